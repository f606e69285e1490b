import type { Blame, Origins, OwnedToken } from './blame.ts';
import { lineSpan } from './line-ranges.ts';

export interface BlamedLine {
  readonly number: number;
  readonly start: number;
  /** Past its line end. */
  readonly end: number;
  /** Those that stand on it or, for a blank line, the one with which it goes. */
  readonly tokens: readonly OwnedToken[];
}

export function linesOf({ source, lineRanges, tokens }: Blame): BlamedLine[] {
  const lines: BlamedLine[] = [];
  let first = 0;
  for (const range of lineRanges) {
    for (let number = range.first; number <= range.last; number++) {
      const { start, end } = lineSpan(source, number);
      while (tokens[first].token.to <= start) first++;
      let after = first + 1;
      while (after < tokens.length && tokens[after].token.from < end) after++;
      lines.push({ number, start, end, tokens: tokens.slice(first, after) });
    }
  }
  return lines;
}

/** The line's number in the owner of one of its tokens. */
export function originLine({ source }: Blame, originOf: Origins, line: BlamedLine, owned: OwnedToken): number {
  return Math.max(1, originOf(owned).line + line.number - source.lineAt(owned.token.start));
}
