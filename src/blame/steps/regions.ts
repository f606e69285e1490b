import { withoutWhiteSpace } from '../../text/characters.ts';
import { type Hunk, hunksBetween } from '../../text/hunks.ts';
import type { Extent } from '../excerpts/extents.ts';

/**
 * A hunk of the line diff, widened by the equal lines around it that the line diff may have paired wrongly. Inside a
 * region the matcher decides where tokens came from; outside, the line diff does.
 */
export type Region = Hunk;

/**
 * Two hunks with fewer equal characters between them form one region: lines such as `}` and `return null;` may be equal
 * by chance.
 */
const MIN_KEPT_LENGTH = 60;

/** A shorter file is one region, since parsing it whole takes no longer than cutting an excerpt from it. */
const SHORT_FILE_LENGTH = 1000;

/** Larger than any offset in a string. */
const PAST_ANY_OFFSET = 2 ** 30 - 1;

export const WHOLE_FILE: Region = { oldStart: 0, oldEnd: PAST_ANY_OFFSET, newStart: 0, newEnd: PAST_ANY_OFFSET };

export const extentOf = (region: Region, side: 'old' | 'new', text: string): Extent =>
  side === 'old'
    ? { start: region.oldStart, end: Math.min(region.oldEnd, text.length) }
    : { start: region.newStart, end: Math.min(region.newEnd, text.length) };

export const textsOf = (old: string, now: string, region: Region): [old: string, now: string] => [
  old.slice(region.oldStart, region.oldEnd),
  now.slice(region.newStart, region.newEnd),
];

/**
 * The regions in which two versions of a file differ. Tokens outside them pass to the old version without being parsed.
 */
export function regionsBetween(old: string, now: string): Region[] {
  if (now.length < SHORT_FILE_LENGTH || !old) return [WHOLE_FILE];
  const regions: Region[] = [];
  const hunks = hunksBetween(old, now);
  for (const [nth, hunk] of hunks.entries()) {
    const [floor, ceiling] = [hunks[nth - 1]?.newEnd ?? 0, hunks[nth + 1]?.newStart ?? now.length];
    const before = Math.min(hunk.newStart - floor, slideOf(old, now, hunk, repeatedBefore));
    const slide = slideOf(old, now, hunk, repeatedAfter);
    const after = Math.min(ceiling - hunk.newEnd, slide + wordlessLinesAt(now, hunk.newEnd + slide));
    const last = regions.at(-1);
    const [oldEnd, newEnd] = [hunk.oldEnd + after, hunk.newEnd + after];
    if (last && mayBeEqualByChance(now.slice(last.newEnd, hunk.newStart - before)))
      Object.assign(last, { oldEnd, newEnd });
    else regions.push({ oldStart: hunk.oldStart - before, oldEnd, newStart: hunk.newStart - before, newEnd });
  }
  return regions;
}

const mayBeEqualByChance = (text: string): boolean =>
  text.length < 10 * MIN_KEPT_LENGTH && withoutWhiteSpace(text).length < MIN_KEPT_LENGTH;

const WORDLESS_LINES = /(?:[^\w\x80-\uffff\n]*\n){0,20}/y;

/**
 * The length of the lines at `at` that have only punctuation. They join the region: the `}` after a hunk may close a
 * function that moved there, though the line diff pairs it with another function's.
 */
function wordlessLinesAt(text: string, at: number): number {
  WORDLESS_LINES.lastIndex = at;
  const lines = WORDLESS_LINES.exec(text)?.[0] ?? '';
  return lines.trim() ? lines.length : 0;
}

type Repeated = (text: string, start: number, end: number) => number;

/**
 * How far a hunk could slide and still be a correct line diff. If a new method ends in `}`, as the one before it does,
 * the hunk could just as well begin a line earlier.
 */
const slideOf = (old: string, now: string, hunk: Hunk, repeated: Repeated): number =>
  Math.max(repeated(old, hunk.oldStart, hunk.oldEnd), repeated(now, hunk.newStart, hunk.newEnd));

/** The length of the whole lines before `start` that are also the last lines before `end`. */
const repeatedBefore: Repeated = (text, start, end) => {
  let lines = 0;
  for (let back = 1; start < end && back <= start && text[start - back] === text[end - back]; back++) {
    if (back === start || text[start - back - 1] === '\n') lines = back;
  }
  return lines;
};

/** The length of the whole lines after `end` that are also the first lines after `start`. */
const repeatedAfter: Repeated = (text, start, end) => {
  let lines = 0;
  for (let on = 0; start < end && end + on < text.length && text[start + on] === text[end + on]; on++) {
    if (text[end + on] === '\n') lines = on + 1;
  }
  return lines;
};
