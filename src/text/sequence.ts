import { diffArrays } from 'diff';

/** For each item of the first sequence, its place in the second, or `UNPAIRED`. */
export type Alignment = Int32Array;

export const UNPAIRED = -1;

/** Myers's search is quadratic in the number of differences; this many cost a few milliseconds. */
const MAX_SEARCHED_DIFFERENCES = 300;

/** Anchors split a stretch into smaller ones with anchors of their own; the bound keeps a hostile input linear. */
const MAX_ANCHOR_ROUNDS = 16;

/** Half-open ranges of two sequences. */
export interface Stretch {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** Pairs equal numbers in order: common ends first, then those that occur once on each side, then the rest. */
export function alignEqual(old: ArrayLike<number>, now: ArrayLike<number>): Alignment {
  const alignment = new Int32Array(old.length).fill(UNPAIRED);
  let stretches: Stretch[] = [{ oldStart: 0, oldEnd: old.length, newStart: 0, newEnd: now.length }];
  for (let round = 0; stretches.length; round++) {
    stretches = stretches.flatMap((stretch) => {
      pairCommonEnds(old, now, stretch, alignment);
      if (stretch.oldStart === stretch.oldEnd || stretch.newStart === stretch.newEnd) return [];
      const before = placesOf(old, stretch.oldStart, stretch.oldEnd);
      const after = placesOf(now, stretch.newStart, stretch.newEnd);
      if (round < MAX_ANCHOR_ROUNDS && pairByOccurrence(before, after, 1, alignment)) return gapsOf(alignment, stretch);
      const oldPlaces = range(stretch.oldStart, stretch.oldEnd).filter((at) => after.has(old[at]));
      const newPlaces = range(stretch.newStart, stretch.newEnd).filter((at) => before.has(now[at]));
      if (!pairShortestEdit(old, now, oldPlaces, newPlaces, alignment)) {
        pairByOccurrence(before, after, Number.POSITIVE_INFINITY, alignment);
      }
      return [];
    });
  }
  return alignment;
}

/** `alignEqual` for texts. */
export function alignEqualTexts(old: readonly string[], now: readonly string[]): Alignment {
  const numbers = new Map<string, number>();
  const numberOf = (text: string) => numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
  return alignEqual(old.map(numberOf), now.map(numberOf));
}

/** The stretches between the pairs of an alignment, but for those that are empty on both sides. */
export function gapsOf(alignment: Alignment, within: Stretch): Stretch[] {
  const gaps: Stretch[] = [];
  let { oldStart, newStart } = within;
  for (let at = within.oldStart; at <= within.oldEnd; at++) {
    const newEnd = at === within.oldEnd ? within.newEnd : alignment[at];
    if (newEnd === UNPAIRED) continue;
    if (oldStart < at || newStart < newEnd) gaps.push({ oldStart, oldEnd: at, newStart, newEnd });
    oldStart = at + 1;
    newStart = newEnd + 1;
  }
  return gaps;
}

export const whole = (old: ArrayLike<unknown>, now: ArrayLike<unknown>): Stretch => ({
  oldStart: 0,
  oldEnd: old.length,
  newStart: 0,
  newEnd: now.length,
});

/** Unpairs all but the heaviest set of pairs that is in order on both sides. */
export function keepInOrder(alignment: Alignment, weightOf: (oldPlace: number) => number): void {
  if (isInOrder(alignment)) return;
  const limit = alignment.reduce((largest, place) => Math.max(largest, place), 0) + 1;
  const total = new Float64Array(alignment.length);
  const previous = new Int32Array(alignment.length);
  // A Fenwick tree over new places: the end of the heaviest run below each.
  const heaviest = new Int32Array(limit + 1).fill(UNPAIRED);
  const heavier = (a: number, b: number) => (a === UNPAIRED || (b !== UNPAIRED && total[b] > total[a]) ? b : a);
  let last = UNPAIRED;
  alignment.forEach((place, at) => {
    if (place === UNPAIRED) return;
    let best = UNPAIRED;
    for (let cell = place; cell > 0; cell -= cell & -cell) best = heavier(best, heaviest[cell]);
    previous[at] = best;
    total[at] = weightOf(at) + (best === UNPAIRED ? 0 : total[best]);
    for (let cell = place + 1; cell <= limit; cell += cell & -cell) heaviest[cell] = heavier(heaviest[cell], at);
    last = heavier(last, at);
  });
  for (let at = alignment.length - 1; at >= 0; at--) {
    if (at === last) last = previous[at];
    else alignment[at] = UNPAIRED;
  }
}

function isInOrder(alignment: Alignment): boolean {
  let reached = UNPAIRED;
  for (const place of alignment) {
    if (place === UNPAIRED) continue;
    if (place <= reached) return false;
    reached = place;
  }
  return true;
}

function pairCommonEnds(old: ArrayLike<number>, now: ArrayLike<number>, stretch: Stretch, alignment: Alignment): void {
  const isOpen = () => stretch.oldStart < stretch.oldEnd && stretch.newStart < stretch.newEnd;
  while (isOpen() && old[stretch.oldStart] === now[stretch.newStart])
    alignment[stretch.oldStart++] = stretch.newStart++;
  while (isOpen() && old[stretch.oldEnd - 1] === now[stretch.newEnd - 1])
    alignment[--stretch.oldEnd] = --stretch.newEnd;
}

export function range(start: number, end: number): number[] {
  const numbers: number[] = [];
  for (let at = start; at < end; at++) numbers.push(at);
  return numbers;
}

/** Items by their key, each group in the order given. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

type Places = Map<number, number[]>;

const placesOf = (values: ArrayLike<number>, start: number, end: number): Places =>
  groupBy(range(start, end), (at) => values[at]);

/** Pairs the nth occurrence of a value with its nth on the other side, for values that occur at most `most` times. */
function pairByOccurrence(before: Places, after: Places, most: number, alignment: Alignment): boolean {
  const pairs: [number, number][] = [];
  for (const [value, oldPlaces] of before) {
    const newPlaces = after.get(value);
    if (!newPlaces || oldPlaces.length > most || newPlaces.length > most) continue;
    for (let nth = 0; nth < oldPlaces.length && nth < newPlaces.length; nth++)
      pairs.push([oldPlaces[nth], newPlaces[nth]]);
  }
  pairs.sort((a, b) => a[0] - b[0]);
  const first = pairs.reduce((least, pair) => Math.min(least, pair[1]), Number.POSITIVE_INFINITY);
  const kept = Int32Array.from(pairs, (pair) => pair[1] - first);
  keepInOrder(kept, () => 1);
  pairs.forEach(([oldPlace, newPlace], nth) => {
    if (kept[nth] !== UNPAIRED) alignment[oldPlace] = newPlace;
  });
  return pairs.length > 0;
}

function pairShortestEdit(
  old: ArrayLike<number>,
  now: ArrayLike<number>,
  oldPlaces: number[],
  newPlaces: number[],
  alignment: Alignment,
): boolean {
  if (!oldPlaces.length) return true;
  const parts = diffArrays(
    oldPlaces.map((at) => old[at]),
    newPlaces.map((at) => now[at]),
    { maxEditLength: MAX_SEARCHED_DIFFERENCES },
  );
  let oldAt = 0;
  let newAt = 0;
  for (const { added, removed, count } of parts ?? []) {
    for (let nth = 0; !added && !removed && nth < count; nth++)
      alignment[oldPlaces[oldAt + nth]] = newPlaces[newAt + nth];
    if (!added) oldAt += count;
    if (!removed) newAt += count;
  }
  return parts !== undefined;
}
