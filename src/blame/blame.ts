import type { Entry } from '../git/repository.ts';
import { groupBy } from '../text/sequence.ts';
import type { Position, Source } from '../text/source.ts';
import { reportCommits } from './commit-reports.ts';
import type { Revision } from './history/history.ts';
import { findLineRanges, type LineRange, lineSpan } from './line-ranges.ts';
import type { BlameReport, RangeReport, TouchReport } from './report.ts';
import { Mark } from './steps/lineage.ts';
import type { Steps } from './steps/steps.ts';
import type { Subject } from './subject.ts';
import { type Token, tokensOf } from './tokens.ts';
import { type Passage, type Stop, Trail, Walk } from './walk.ts';

const READ_AT_ONCE = 32;

export class OwnedToken extends Trail {
  /** Where it stood in its owner. */
  origin!: Position;

  constructor(readonly token: Token) {
    super(token.start);
  }
}

/** The report, with what views need besides. */
export interface Blame {
  readonly subject: Subject;
  readonly report: BlameReport;
  readonly lineRanges: readonly LineRange[];
  /** Those that reach into the lines asked for, in order. */
  readonly tokens: readonly OwnedToken[];
}

/** `lines` are written as for git's `-L`. */
export async function blame(subject: Subject, lines: readonly string[] = []): Promise<Blame> {
  const { start, tree, steps, walking, isBoundary } = subject;
  const { source, language, fallback } = tree.files[0];
  const lineRanges = findLineRanges(tree, lines);
  const spans = lineRanges.map(({ first, last }) => ({
    start: lineSpan(source, first).start,
    end: lineSpan(source, last).end,
  }));
  const tokens = tokensOf(tree)
    .filter(({ from, to }) => spans.some((span) => from < span.end && to > span.start))
    .map((token) => new OwnedToken(token));
  await new Walk(steps, walking).follow(start, tokens);
  await findOrigins(steps, tokens);

  const named = new Set<Revision>();
  const ranges = spans.flatMap((span) => rangesWithin(source, span, tokens, named));
  const commits = reportCommits(named, isBoundary);
  const report: BlameReport = { version: 1, path: start.path, language: language.name, fallback, commits, ranges };
  return { subject, report, lineRanges, tokens };
}

/** The text at a stop that a token has passed. */
export async function sourceAt({ history, files }: Steps, { revision, path }: Stop): Promise<Source> {
  return (await files.source((await history.file(revision, path)) as Entry)) as Source;
}

async function findOrigins(steps: Steps, tokens: readonly OwnedToken[]): Promise<void> {
  const groups = [...groupBy(tokens, (token) => token.owner)];
  for (let at = 0; at < groups.length; at += READ_AT_ONCE) {
    const located = groups.slice(at, at + READ_AT_ONCE).map(async ([owner, owned]) => {
      const source = await sourceAt(steps, owner);
      for (const token of owned) token.origin = source.positionAt(token.offset);
    });
    await Promise.all(located);
  }
}

/** Adds to `named` the commits that the ranges name. */
function rangesWithin(
  source: Source,
  span: { start: number; end: number },
  tokens: readonly OwnedToken[],
  named: Set<Revision>,
): RangeReport[] {
  const ranges: RangeReport[] = [];
  let open: { first: OwnedToken; touches: TouchReport[] } | undefined;
  const close = (upTo: number) => {
    if (!open) return;
    const { token, owner, origin } = open.first;
    const { path: _, text: __, start, end, ...position } = source.span(Math.max(token.from, span.start), upTo);
    const [commit, { path }] = [owner.revision.id, owner];
    ranges.push({ start, end, ...position, commit, origin: { path, ...origin }, touches: open.touches });
  };
  for (const owned of tokens) {
    const { token, owner } = owned;
    if (token.to <= span.start || token.from >= span.end) continue;
    const touches = owned.touches?.flatMap((passage) => reportTouches(passage, named)) ?? [];
    if (open && isSameStop(open.first.owner, owner) && areSame(open.touches, touches)) continue;
    close(token.from);
    open = { first: owned, touches };
    named.add(owner.revision);
  }
  close(span.end);
  return ranges;
}

function reportTouches({ marks, new: { revision } }: Passage, named: Set<Revision>): TouchReport[] {
  const touches: TouchReport[] = [];
  if (marks & Mark.Copied) touches.push({ type: 'copy', commit: revision.id });
  else if (marks & (Mark.Moved | Mark.FileRenamed)) touches.push({ type: 'move', commit: revision.id });
  if (marks & Mark.Renamed) touches.push({ type: 'rename', commit: revision.id });
  if (touches.length) named.add(revision);
  return touches;
}

export const isSameStop = (one: Stop, other: Stop): boolean =>
  one.revision.id === other.revision.id && one.path === other.path;

const areSame = (ones: readonly TouchReport[], others: readonly TouchReport[]): boolean =>
  ones.length === others.length &&
  ones.every(({ type, commit }, nth) => type === others[nth].type && commit === others[nth].commit);
