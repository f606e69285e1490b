import { insertedAt, type Lineage, Mark, type Stretch } from './lineage.ts';

/**
 * Next to a change, equal text may still be other code: a new function can begin as the old one did. Further off, the
 * matcher has nothing to add.
 */
const GUARD_LINES = 20;
const BLOCK = 256;

/**
 * What can be said without parsing: the two versions begin and end alike. All between is given as inserted.
 * Where the tokens sought lie in those ends, which is usual for a few lines of a long file, this settles the step.
 */
export function commonEnds(path: string, old: string, now: string): Lineage {
  const shorter = Math.min(old.length, now.length);
  const head = commonLength(shorter, (from, to) => old.slice(from, to) === now.slice(from, to));
  const tail = commonLength(
    shorter - head,
    (from, to) => old.slice(old.length - to, old.length - from) === now.slice(now.length - to, now.length - from),
  );
  let [start, end] = [head, now.length - tail];
  for (let line = 0; line <= GUARD_LINES; line++) {
    start = start > 0 ? Math.max(0, now.lastIndexOf('\n', start - 1)) : 0;
    end = now.indexOf('\n', end) + 1 || now.length;
  }
  const stretches = [insertedAt(start)];
  if (start > 0) stretches.unshift({ start: 0, marks: 0, file: 0, from: 0 });
  if (end < now.length) stretches.push({ start: end, marks: 0, file: 0, from: end + old.length - now.length });
  return { predecessor: path, paths: [path], stretches, newNames: [] };
}

/** The full lineage yields to the ends, so that a token's fate never depends on which of the two was asked. */
export function withEnds(full: Lineage, { stretches: ends }: Lineage): Lineage {
  const middle = ends.findIndex((stretch) => stretch.marks === Mark.Inserted);
  if (middle < 0) return full;
  const [{ start }, end] = [ends[middle], ends[middle + 1]?.start ?? Number.POSITIVE_INFINITY];
  const first = full.stretches.findLast((stretch) => stretch.start <= start) as Stretch;
  const stretches = [
    ...ends.slice(0, middle),
    { ...first, start, from: first.from + start - first.start },
    ...full.stretches.filter((stretch) => stretch.start > start && stretch.start < end),
    ...ends.slice(middle + 1),
  ];
  return { ...full, stretches };
}

function commonLength(limit: number, isEqual: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of [BLOCK, 1])
    while (length + stride <= limit && isEqual(length, length + stride)) length += stride;
  return length;
}
