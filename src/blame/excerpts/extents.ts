/** A piece of a text: the offsets from `start` up to but not including `end`. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export const overlap = (one: Extent, other: Extent): boolean => one.start < other.end && other.start < one.end;

/** The extents in order, each grown by `margin` at both ends to whole lines, and joined where they then meet. */
export function widened(text: string, extents: readonly Extent[], margin: number): Extent[] {
  const joined: Extent[] = [];
  for (const each of extents.toSorted((one, other) => one.start - other.start)) {
    const start = each.start > margin ? text.lastIndexOf('\n', each.start - margin - 1) + 1 : 0;
    const end = text.indexOf('\n', each.end + margin - 1) + 1 || text.length;
    const last = joined.at(-1);
    if (last && start <= last.end) joined[joined.length - 1] = { start: last.start, end: Math.max(last.end, end) };
    else joined.push({ start, end });
  }
  return joined;
}

/** What is left of `whole` without the extents, which are in order. */
export function without(whole: Extent, extents: readonly Extent[]): Extent[] {
  const inside = extents.filter((each) => each.start <= whole.end && each.end >= whole.start);
  return [...inside, undefined]
    .map((next, nth) => ({ start: inside[nth - 1]?.end ?? whole.start, end: next?.start ?? whole.end }))
    .filter(({ start, end }) => start < end);
}
