import type { Source } from '../text/source.ts';

/** Both ends are included. */
export interface LineRange {
  readonly first: number;
  last: number;
}

export const lineCountOf = ({ text, lineStarts }: Source): number =>
  lineStarts.length - (lineStarts.at(-1) === text.length ? 1 : 0);

/** The offsets at which a line starts and ends, its line ending included. */
export const lineSpan = ({ text, lineStarts }: Source, line: number) => ({
  start: lineStarts[line - 1],
  end: lineStarts[line] ?? text.length,
});

export const rangeSpan = (source: Source, { first, last }: LineRange) => ({
  start: lineSpan(source, first).start,
  end: lineSpan(source, last).end,
});

/** Sorts the ranges, and joins those that overlap or touch. */
export function joinedRanges<Range extends LineRange>(ranges: readonly Range[]): Range[] {
  const joined: Range[] = [];
  for (const range of ranges.toSorted((one, other) => one.first - other.first)) {
    const last = joined.at(-1);
    if (last && range.first <= last.last + 1) last.last = Math.max(last.last, range.last);
    else joined.push({ ...range });
  }
  return joined;
}
