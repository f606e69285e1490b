import { groupBy, range } from '../../collections/arrays.ts';
import { DisjointSets } from '../../collections/disjoint-sets.ts';
import type { FileChange } from '../comparison.ts';
import { sizeOf } from '../parsed-change.ts';
import { linksAmong } from './links.ts';

/**
 * In a release nearly every file shares a line with some other, and all would end in one group. So a link joins two
 * groups only if their bytes are at most this many times its weight: one statement links 450 kB, and five lines 4 MB.
 * The largest file does not count, since it cannot be split anyway.
 */
const BYTES_PER_WEIGHT = 150_000;

/** Divides the files into groups that must be compared together. Each group lists indexes into `changes`, in order. */
export function relatedFileGroups(
  changes: readonly FileChange[],
  staysAlone: (place: number) => boolean,
  effort: number,
): number[][] {
  const sets = new DisjointSets(changes.length);
  const sizes = changes.map(sizeOf);
  const largest = [...sizes];
  for (const { from, to, weight, isSure } of linksAmong(changes)) {
    if (staysAlone(from) || staysAlone(to)) continue;
    const [one, other] = [sets.rootOf(from), sets.rootOf(to)];
    const largestOfBoth = Math.max(largest[one], largest[other]);
    const bytes = sizes[one] + sizes[other] - largestOfBoth;
    if (one === other || (!isSure && bytes > BYTES_PER_WEIGHT * weight * effort)) continue;
    largest[one] = largestOfBoth;
    sets.join(one, other);
    sizes[one] += sizes[other];
  }
  return [...groupBy(range(0, changes.length), (file) => sets.rootOf(file)).values()];
}
