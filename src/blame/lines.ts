import type { Blame, Origins, OwnedToken } from './blame.ts';
import { lineSpan } from './line-ranges.ts';
import { isPunctuation } from './punctuation.ts';

export interface BlamedLine {
  readonly number: number;
  readonly start: number;
  /** The offset after its line ending. */
  readonly end: number;
  /** The tokens that can decide its owner. A blank line has the token to which its white space belongs. */
  readonly tokens: readonly OwnedToken[];
  /** The token that gives the line its owner: the newest or, in a reverse blame, the first to be removed. */
  readonly deciding: OwnedToken;
}

export function linesOf({ target, source, lineRanges, tokens, isReverse }: Blame): BlamedLine[] {
  const lines: BlamedLine[] = [];
  let first = 0;
  for (const range of lineRanges) {
    for (let number = range.first; number <= range.last; number++) {
      const { start, end } = lineSpan(source, number);
      while (tokens[first].token.to <= start) first++;
      let after = first + 1;
      while (after < tokens.length && tokens[after].token.from < end) after++;
      const all = tokens.slice(first, after);
      const substantial = all.filter(({ token }) => !isPunctuation(target.tree, token));
      const counted = substantial.length ? substantial : all;
      const deciding = counted.reduce((one, other) =>
        (isReverse ? -1 : 1) * compareRecency(other, one) > 0 ? other : one,
      );
      lines.push({ number, start, end, tokens: counted, deciding });
    }
  }
  return lines;
}

/**
 * Positive if the first token is newer. The commits of a rebase often have the same timestamp, and then the token that
 * passed fewer commits on the way to its owner is the newer.
 */
export const compareRecency = ({ run: one }: OwnedToken, { run: other }: OwnedToken): number =>
  one.time - other.time || other.depth - one.depth;

/** The number that the line had in the commit that owns the given token. */
export function originLine({ source }: Blame, originOf: Origins, line: BlamedLine, owned: OwnedToken): number {
  return Math.max(1, originOf(owned).line + line.number - source.lineAt(owned.token.start));
}
