import { SEQUENCE } from '../weights.ts';

/** Item `at` of the first sequence is aligned with item `place` of the second, and that scores `gain`. */
export interface AlignedItem {
  readonly at: number;
  readonly place: number;
  readonly gain: number;
}

interface Scoring {
  /** Undefined where the two cannot be aligned. */
  gain(at: number, place: number): number | undefined;
  /** Whether the second place comes after the first in one piece of code. */
  continues(place: number, next: number): boolean;
}

interface Path extends AlignedItem {
  readonly total: number;
  readonly before?: Path;
}

/**
 * How many items and places back the previous pair may lie for a bonus: directly before, or with one skipped on a side.
 */
const NEAR = [
  [1, 1],
  [1, 2],
  [2, 1],
] as const;

/**
 * The alignment with the highest total score, by Viterbi's algorithm. Unlike in a diff, it may jump back and use a
 * place again. Items may be left out, and a pair that follows on the previous one gets a bonus.
 */
export function bestPath(items: number, places: number, scoring: Scoring): AlignedItem[] {
  let best: Path | undefined;
  const rows: (Path | undefined)[][] = [];
  for (let at = 0; at < items; at++) {
    const earlier = best;
    rows[at] = [];
    for (let place = 0; place < places; place++) {
      const gain = scoring.gain(at, place);
      if (gain === undefined) continue;
      let path: Path = { at, place, gain, total: gain + (earlier?.total ?? 0), before: earlier };
      for (const [itemsBack, placesBack] of NEAR) {
        const before = rows[at - itemsBack]?.[place - placesBack];
        if (!before || !scoring.continues(before.place, place)) continue;
        const bonus = itemsBack === placesBack ? SEQUENCE.next : SEQUENCE.nextButOne;
        if (before.total + gain + bonus > path.total)
          path = { at, place, gain: gain + bonus, total: before.total + gain + bonus, before };
      }
      rows[at][place] = path;
      if (path.total > (best?.total ?? 0)) best = path;
    }
  }
  const steps: AlignedItem[] = [];
  for (let path = best; path; path = path.before) steps.push(path);
  return steps.reverse();
}
