import type { Entry } from '../git/repository.ts';
import { groupBy } from '../text/sequence.ts';
import type { Position, Source } from '../text/source.ts';
import { findLineRanges, type LineRange, rangeSpan } from './line-ranges.ts';
import type { Subject } from './subject.ts';
import { type Token, tokensOf } from './tokens.ts';
import { Trail, Walk } from './walk.ts';

const READ_AT_ONCE = 32;

export class OwnedToken extends Trail {
  constructor(readonly token: Token) {
    super(token.start);
  }
}

export interface Blame {
  readonly subject: Subject;
  readonly source: Source;
  readonly lineRanges: readonly LineRange[];
  /** Those that reach into the lines asked for, in order. */
  readonly tokens: readonly OwnedToken[];
}

/** Finds the owner of every token. `lines` are written as for git's `-L`. */
export async function blame(subject: Subject, lines: readonly string[] = []): Promise<Blame> {
  const { start, tree, steps, walking } = subject;
  const { source } = tree.files[0];
  const lineRanges = findLineRanges(tree, lines);
  const spans = lineRanges.map((range) => rangeSpan(source, range));
  const tokens = tokensOf(tree)
    .filter(({ from, to }) => spans.some((span) => from < span.end && to > span.start))
    .map((token) => new OwnedToken(token));
  await new Walk(steps, walking).follow(start, tokens);
  return { subject, source, lineRanges, tokens };
}

export type Origins = (token: OwnedToken) => Position;

/** Where the tokens stood in their owners. It takes every owner's version of the file, so not all views ask. */
export async function findOrigins({ subject, tokens }: Blame): Promise<Origins> {
  const { history, files } = subject.steps;
  const origins = new Map<OwnedToken, Position>();
  const groups = [...groupBy(tokens, (token) => token.owner)];
  for (let at = 0; at < groups.length; at += READ_AT_ONCE) {
    const found = groups.slice(at, at + READ_AT_ONCE).map(async ([{ revision, path }, owned]) => {
      const source = (await files.source((await history.file(revision, path)) as Entry)) as Source;
      for (const token of owned) origins.set(token, source.positionAt(token.offset));
    });
    await Promise.all(found);
  }
  return (token) => origins.get(token) as Position;
}
