import type { Blame, Origins, OwnedToken } from './blame.ts';
import { lineSpan } from './line-ranges.ts';
import { isPunctuation } from './punctuation.ts';

export interface BlamedLine {
  readonly number: number;
  readonly start: number;
  /** Past its line end. */
  readonly end: number;
  /** The tokens that count for its owner. A blank line has the token with which it goes. */
  readonly tokens: readonly OwnedToken[];
  /** The token that gives the line its owner: the newest or, in a reverse blame, the first to go. */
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
      const deciding = counted.reduce((one, other) => ((isReverse ? -1 : 1) * lead(other, one) > 0 ? other : one));
      lines.push({ number, start, end, tokens: counted, deciding });
    }
  }
  return lines;
}

/** Above zero if the first is newer. Commits of a rebase share their second, and then the one met first is newer. */
export const lead = ({ run: one }: OwnedToken, { run: other }: OwnedToken): number =>
  one.time - other.time || other.depth - one.depth;

/** The line's number in the owner of one of its tokens. */
export function originLine({ source }: Blame, originOf: Origins, line: BlamedLine, owned: OwnedToken): number {
  return Math.max(1, originOf(owned).line + line.number - source.lineAt(owned.token.start));
}
