import { triplesOf } from '../../text/triples.ts';
import type { Extent } from '../excerpts/extents.ts';

/*
 * A triple is the hash of three words in a row. Triples are rare enough to show that two texts may share code, and
 * survive any reformatting. They only choose which files are worth parsing: the matcher decides what moved.
 */

/** The wanted triples that the `old` texts have more often than the `now` ones. */
export function findTriples(
  wanted: ReadonlySet<number>,
  old: readonly Int32Array[],
  now: readonly Int32Array[] = [],
): Set<number> {
  const counts = new Map<number, number>();
  for (const triples of old)
    for (const triple of triples) if (wanted.has(triple)) counts.set(triple, (counts.get(triple) ?? 0) + 1);
  for (const triples of counts.size ? now : []) {
    for (const triple of triples) {
      const count = counts.get(triple);
      if (count === 1) counts.delete(triple);
      else if (count) counts.set(triple, count - 1);
    }
  }
  return new Set(counts.keys());
}

/** The runs of at least `least` consecutive triples that are all among the `found` ones, as indexes into `triples`. */
function runsIn(triples: Int32Array, found: ReadonlySet<number>, least: number): Extent[] {
  const runs: Extent[] = [];
  for (let [start, end] = [0, 0]; found.size && start < triples.length; start = ++end) {
    while (end < triples.length && found.has(triples[end])) end++;
    if (end - start >= least) runs.push({ start, end });
  }
  return runs;
}

/** The `found` triples that are part of a run of at least `least` such triples in one of the texts. */
export function runsAmong(texts: readonly Int32Array[], found: ReadonlySet<number>, least: number): number[] {
  const inRuns = new Set<number>();
  for (const triples of texts) {
    for (const { start, end } of runsIn(triples, found, least)) {
      for (let nth = start; nth < end; nth++) inRuns.add(triples[nth]);
    }
  }
  return [...inRuns];
}

/** Words in a row that another text has too. */
export interface SharedWords extends Extent {
  readonly triples: Int32Array;
}

/** The triples of a piece of a text, with the offsets of their words. */
export class PlacedTriples {
  readonly triples: Int32Array;
  readonly #wordEnds: number[] = [];

  constructor(
    text: string,
    private readonly piece: Extent,
  ) {
    this.triples = triplesOf(text.slice(piece.start, piece.end), this.#wordEnds);
  }

  /** The places in the text where at least `least` consecutive triples are among the `found` ones. */
  find(found: ReadonlySet<number>, least: number): SharedWords[] {
    return runsIn(this.triples, found, least).map(({ start, end }) => ({
      start: this.piece.start + this.#wordEnds[start] - 1,
      end: this.piece.start + this.#wordEnds[end + 1],
      triples: this.triples.subarray(start, end),
    }));
  }
}

/** The triples sorted, and each only once. */
export const distinct = (triples: Int32Array): Int32Array =>
  triples.toSorted().filter((triple, nth, all) => nth === 0 || triple !== all[nth - 1]);

/** The share of the larger text that the two have in common, from 0 to 1. Both arrays must come from `distinct`. */
export function resemblance(one: Int32Array, other: Int32Array): number {
  let shared = 0;
  for (let [a, b] = [0, 0]; a < one.length && b < other.length; ) {
    const difference = one[a] - other[b];
    if (difference === 0) shared++;
    if (difference <= 0) a++;
    if (difference >= 0) b++;
  }
  return shared / Math.max(1, one.length, other.length);
}
