import type { Entry } from '../git/repository.ts';
import { groupBy } from '../text/sequence.ts';
import type { Position, Source } from '../text/source.ts';
import { findLineRanges, type LineRange, rangeSpan } from './line-ranges.ts';
import type { Subject } from './subject.ts';
import { type Token, tokensOf } from './tokens.ts';
import type { Owner, Trail } from './trail.ts';
import { Walk } from './walk.ts';

const READ_AT_ONCE = 32;

export interface OwnedToken {
  readonly token: Token;
  readonly trail: Trail;
  readonly owner: Owner;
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
  const sought = tokensOf(tree).filter(({ from, to }) => spans.some((span) => from < span.end && to > span.start));
  const trails = await new Walk(steps, walking).follow(
    start,
    sought.map((token) => token.start),
  );
  const tokens = sought.map((token, nth) => ({ token, trail: trails[nth], owner: trails[nth].owner }));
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
      for (const each of owned) origins.set(each, source.positionAt(each.token.start + each.trail.shift));
    });
    await Promise.all(found);
  }
  return (token) => origins.get(token) as Position;
}
