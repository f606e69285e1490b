import { type Blame, findOrigins, type Origins, type OwnedToken } from './blame.ts';
import { reportCommits } from './commit-reports.ts';
import type { Revision } from './history/history.ts';
import { rangeSpan } from './line-ranges.ts';
import type { BlameReport, RangeReport, TouchReport } from './report.ts';
import { Mark } from './steps/lineage.ts';
import { isSameFile, type Owner, type Touch } from './token-run.ts';

/** Makes the JSON report. Neighbouring tokens with the same owner and the same touches form one range. */
export async function reportBlame(blame: Blame): Promise<BlameReport> {
  const { start, tree, isBoundary } = blame.target;
  const { language, fallback } = tree.files[0];
  const originOf = await findOrigins(blame);
  const named = new Set<Revision>();
  const ranges = blame.lineRanges.flatMap((range) =>
    rangesWithin(blame, rangeSpan(blame.source, range), originOf, named),
  );
  const commits = reportCommits(named, isBoundary);
  return { version: 1, path: start.path, language: language.name, fallback, commits, ranges };
}

/** The ranges within a span of the file. Every commit that they mention is added to `named`. */
function rangesWithin(
  { source, tokens }: Blame,
  span: { start: number; end: number },
  originOf: Origins,
  named: Set<Revision>,
): RangeReport[] {
  const ranges: RangeReport[] = [];
  let open: { first: OwnedToken; touches: TouchReport[] } | undefined;
  const close = (upTo: number) => {
    if (!open) return;
    const { token, owner } = open.first;
    const { path: _, text: __, start, end, ...position } = source.span(Math.max(token.from, span.start), upTo);
    const [commit, { path }] = [owner.revision.id, owner];
    const origin = { path, ...originOf(open.first) };
    ranges.push({ start, end, ...position, commit, origin, ...neighbourOf(owner), touches: open.touches });
  };
  for (const owned of tokens) {
    const { token, owner } = owned;
    if (token.to <= span.start || token.from >= span.end) continue;
    const touches = owned.run.touches.flatMap((touch) => reportTouches(touch, named));
    if (open && isSameOwner(open.first.owner, owner) && areSame(open.touches, touches)) continue;
    close(token.from);
    open = { first: owned, touches };
    named.add(owner.revision);
    if (owner.removedBy) named.add(owner.removedBy);
  }
  close(span.end);
  return ranges;
}

const isSameOwner = (one: Owner, other: Owner): boolean =>
  isSameFile(one, other) && one.removedBy?.id === other.removedBy?.id;

function neighbourOf({ previous, removedBy }: Owner): Pick<RangeReport, 'previous' | 'removedBy'> {
  if (removedBy) return { removedBy: removedBy.id };
  return previous ? { previous: { commit: previous.revision.id, path: previous.path } } : {};
}

export function reportTouches({ marks, new: { revision } }: Touch, named: Set<Revision>): TouchReport[] {
  const touches: TouchReport[] = [];
  if (marks & Mark.Copied) touches.push({ type: 'copy', commit: revision.id });
  else if (marks & (Mark.Moved | Mark.FileRenamed)) touches.push({ type: 'move', commit: revision.id });
  if (marks & Mark.Renamed) touches.push({ type: 'rename', commit: revision.id });
  if (touches.length) named.add(revision);
  return touches;
}

const areSame = (ones: readonly TouchReport[], others: readonly TouchReport[]): boolean =>
  ones.length === others.length &&
  ones.every(({ type, commit }, nth) => type === others[nth].type && commit === others[nth].commit);
