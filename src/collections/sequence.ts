import { diffArrays } from 'diff';
import { groupBy, range } from './arrays.ts';

/** For each item of the old sequence, the index of its partner in the new one, or `UNPAIRED`. */
export type Alignment = Int32Array;

export const UNPAIRED = -1;

type Numbers = ArrayLike<number>;

/** Myers's search is quadratic in the number of differences; this many cost a few milliseconds. */
const MAX_SEARCHED_DIFFERENCES = 300;

/**
 * An anchor is a value that each side has once. The gaps between anchors are searched for anchors of their own, to this
 * depth at most, so that a hostile input cannot make the work quadratic.
 */
const MAX_ANCHOR_ROUNDS = 16;

/** A range of the old sequence and a range of the new one. The ends are exclusive. */
export interface RangePair {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/**
 * Pairs equal numbers in order, as patience diff does: first the common start and end, then the values that occur once
 * on each side, and then the rest by Myers's algorithm.
 */
export function alignEqual(old: Numbers, now: Numbers): Alignment {
  const alignment = unpaired(old.length);
  alignWithin(old, now, whole(old, now), alignment, MAX_ANCHOR_ROUNDS);
  return alignment;
}

function alignWithin(old: Numbers, now: Numbers, ranges: RangePair, alignment: Alignment, rounds: number): void {
  pairCommonEnds(old, now, ranges, alignment);
  const { oldStart, oldEnd, newStart, newEnd } = ranges;
  // Nothing more can pair if a side is empty, or if each has one item: equal ones would have been a common end.
  if ((oldEnd - oldStart) * (newEnd - newStart) <= 1) return;
  const before = solePlacesOf(old, oldStart, oldEnd);
  const after = solePlacesOf(now, newStart, newEnd);
  const oldPlaces = range(oldStart, oldEnd).filter((at) => after.has(old[at]));
  if (!oldPlaces.length) return;
  const anchors = oldPlaces.filter((at) => before.get(old[at]) === at && after.get(old[at]) !== SEVERAL);
  if (rounds && anchors.length) {
    pairInOrder(anchors, (at) => after.get(old[at]) as number, newStart, alignment);
    for (const gap of gapsOf(alignment, ranges)) alignWithin(old, now, gap, alignment, rounds - 1);
    return;
  }
  const newPlaces = range(newStart, newEnd).filter((at) => before.has(now[at]));
  if (pairShortestEdit(old, now, oldPlaces, newPlaces, alignment)) return;
  // Myers's search gave up, so pair the nth old occurrence of each value with its nth new one.
  const occurrences = groupBy(newPlaces.reverse(), (at) => now[at]);
  pairInOrder(oldPlaces, (at) => occurrences.get(old[at])?.pop() ?? UNPAIRED, newStart, alignment);
}

export const unpaired = (length: number): Alignment => new Int32Array(length).fill(UNPAIRED);

/** The same as `Int32Array.from`, which V8 runs many times more slowly. */
export function alignmentOf<Item>(items: readonly Item[], placeOf: (item: Item, at: number) => number): Alignment {
  const alignment = new Int32Array(items.length);
  for (let at = 0; at < items.length; at++) alignment[at] = placeOf(items[at], at);
  return alignment;
}

/** `alignEqual` for texts. */
export function alignEqualTexts(old: readonly string[], now: readonly string[]): Alignment {
  const numbers = new Map<string, number>();
  const numberOf = (text: string) => numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
  const alignment = unpaired(old.length);
  const rest = whole(old, now);
  // Comparing two texts costs less than numbering them.
  pairCommonEnds(old, now, rest, alignment);
  const { oldStart, oldEnd, newStart, newEnd } = rest;
  if ((oldEnd - oldStart) * (newEnd - newStart) <= 1) return alignment;
  const middle = alignEqual(old.slice(oldStart, oldEnd).map(numberOf), now.slice(newStart, newEnd).map(numberOf));
  for (let at = 0; at < middle.length; at++)
    if (middle[at] !== UNPAIRED) alignment[oldStart + at] = newStart + middle[at];
  return alignment;
}

/** The ranges between the pairs of an alignment: the hunks of a diff. One side of a gap may be empty, but not both. */
export function gapsOf(alignment: Alignment, within: RangePair): RangePair[] {
  const gaps: RangePair[] = [];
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

export const whole = (old: ArrayLike<unknown>, now: ArrayLike<unknown>): RangePair => ({
  oldStart: 0,
  oldEnd: old.length,
  newStart: 0,
  newEnd: now.length,
});

/** Removes the pairs that cross others, and keeps the increasing subsequence with the greatest total weight. */
export function keepInOrder(alignment: Alignment, weightOf: (oldPlace: number) => number): void {
  if (isInOrder(alignment)) return;
  let limit = 1;
  for (let at = 0; at < alignment.length; at++) limit = Math.max(limit, alignment[at] + 1);
  const total = new Float64Array(alignment.length);
  const previous = new Int32Array(alignment.length);
  // A Fenwick tree over the new places. For a place, it finds the last pair of the heaviest subsequence before it.
  const heaviest = new Int32Array(limit + 1).fill(UNPAIRED);
  const heavier = (a: number, b: number) => (a === UNPAIRED || (b !== UNPAIRED && total[b] > total[a]) ? b : a);
  let last = UNPAIRED;
  for (let at = 0; at < alignment.length; at++) {
    const place = alignment[at];
    if (place === UNPAIRED) continue;
    let best = UNPAIRED;
    for (let cell = place; cell > 0; cell -= cell & -cell) best = heavier(best, heaviest[cell]);
    previous[at] = best;
    total[at] = weightOf(at) + (best === UNPAIRED ? 0 : total[best]);
    for (let cell = place + 1; cell <= limit; cell += cell & -cell) heaviest[cell] = heavier(heaviest[cell], at);
    last = heavier(last, at);
  }
  for (let at = alignment.length - 1; at >= 0; at--) {
    if (at === last) last = previous[at];
    else alignment[at] = UNPAIRED;
  }
}

function isInOrder(alignment: Alignment): boolean {
  let reached = UNPAIRED;
  for (let at = 0; at < alignment.length; at++) {
    const place = alignment[at];
    if (place === UNPAIRED) continue;
    if (place <= reached) return false;
    reached = place;
  }
  return true;
}

function pairCommonEnds<Item>(
  old: ArrayLike<Item>,
  now: ArrayLike<Item>,
  ranges: RangePair,
  alignment: Alignment,
): void {
  let { oldStart, oldEnd, newStart, newEnd } = ranges;
  while (oldStart < oldEnd && newStart < newEnd && old[oldStart] === now[newStart]) alignment[oldStart++] = newStart++;
  while (oldStart < oldEnd && newStart < newEnd && old[oldEnd - 1] === now[newEnd - 1]) alignment[--oldEnd] = --newEnd;
  ranges.oldStart = oldStart;
  ranges.oldEnd = oldEnd;
  ranges.newStart = newStart;
  ranges.newEnd = newEnd;
}

const SEVERAL = -1;

/** The place of each value, or `SEVERAL`. */
function solePlacesOf(values: Numbers, start: number, end: number): Map<number, number> {
  const places = new Map<number, number>();
  for (let at = start; at < end; at++) places.set(values[at], places.has(values[at]) ? SEVERAL : at);
  return places;
}

/**
 * Adds to `alignment` the largest set of the proposed pairs that do not cross. No partner may lie before `newStart`.
 */
function pairInOrder(oldPlaces: number[], partnerOf: (at: number) => number, newStart: number, alignment: Alignment) {
  const kept = alignmentOf(oldPlaces, (at) => Math.max(UNPAIRED, partnerOf(at) - newStart));
  keepInOrder(kept, () => 1);
  for (let nth = 0; nth < kept.length; nth++)
    if (kept[nth] !== UNPAIRED) alignment[oldPlaces[nth]] = kept[nth] + newStart;
}

/** Pairs by Myers's algorithm. Returns false, and pairs nothing, if there are too many differences. */
function pairShortestEdit(
  old: Numbers,
  now: Numbers,
  oldPlaces: number[],
  newPlaces: number[],
  alignment: Alignment,
): boolean {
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
