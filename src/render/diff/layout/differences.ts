import { flatMap } from '../../../collections/arrays.ts';
import {
  type Alignment,
  alignEqualTexts,
  gapsOf,
  type RangePair,
  UNPAIRED,
  unpaired,
  whole,
} from '../../../collections/sequence.ts';
import type { Side } from '../../../collections/sides.ts';
import { tidied } from './tidy-gaps.ts';
import { isSameCode, isWord, type LineToken, sizeOf } from './tokens.ts';

/** Tokens that took the place of others, between two that stayed. Either side may be empty. */
export interface TokenDifference extends Record<Side, readonly LineToken[]> {
  /** The tokens that stayed on each side of it, where there are any. */
  readonly before?: Record<Side, LineToken>;
  readonly after?: Record<Side, LineToken>;
}

/** Marks are drawn where this share of the shorter version stays, or where one word took another's place. */
const MIN_KEPT_OF_SHORTER = 0.5;

/** Unless text was only put around the rest, a share of the longer version must stay too: more for each edit. */
const leastKeptOfLonger = (edits: number): number => Math.min(0.2 + 0.1 * edits, 0.7);

/** What stays must average this many characters for each difference after the first two, or it is mere confetti. */
const MIN_KEPT_PER_DIFFERENCE = 8;

/** In longer text, such as encoded data, only the characters that differ are marked: clipping could lose them. */
export const MAX_WHOLE_DIFFERENCE_LENGTH = 200;

/** Two runs of tokens, compared. */
export interface TokenDiff {
  readonly differences: readonly TokenDifference[];
  /** How many characters stay, and what share that is of the longer run. */
  readonly kept: number;
  readonly share: number;
  /** One run is the other with text put into it, in one place or two. */
  readonly isWrapped: boolean;
}

/**
 * What differs between two runs of tokens, of which `alignment` pairs some. Gives nothing where marking it would be
 * harder to read than the whole old lines and the whole new ones.
 */
export function diffTokens(old: LineToken[], now: LineToken[], alignment: Alignment): TokenDiff | undefined {
  const matched = gapsAround(old, now, alignment);
  // The matching knows which of two equal tokens is the new one, but a plain diff may keep more.
  const plain = matched.length > 1 ? gapsAround(old, now, unpaired(old.length)) : matched;
  const gaps = tokenCountOf(plain) < tokenCountOf(matched) ? plain : matched;
  const differences = tidied(old, now, gaps).map(
    ({ oldStart, oldEnd, newStart, newEnd }): TokenDifference => ({
      old: old.slice(oldStart, oldEnd),
      new: now.slice(newStart, newEnd),
      before: oldStart > 0 ? { old: old[oldStart - 1], new: now[newStart - 1] } : undefined,
      after: oldEnd < old.length ? { old: old[oldEnd], new: now[newEnd] } : undefined,
    }),
  );
  return weigh(old, now, differences);
}

const tokenCountOf = (gaps: readonly RangePair[]): number =>
  gaps.reduce((sum, gap) => sum + gap.oldEnd - gap.oldStart + gap.newEnd - gap.newStart, 0);

/** What is left between the pairs of an alignment, once it has been filled up with equal tokens. */
function gapsAround(old: LineToken[], now: LineToken[], alignment: Alignment): RangePair[] {
  const keys = (tokens: LineToken[], start: number, end: number) => tokens.slice(start, end).map((token) => token.key);
  for (const { oldStart, oldEnd, newStart, newEnd } of gapsOf(alignment, whole(old, now))) {
    if (oldStart === oldEnd || newStart === newEnd) continue;
    alignEqualTexts(keys(old, oldStart, oldEnd), keys(now, newStart, newEnd)).forEach((place, nth) => {
      if (place !== UNPAIRED) alignment[oldStart + nth] = newStart + place;
    });
  }
  return gapsOf(alignment, whole(old, now));
}

/** How many characters two very long tokens have in common at their ends. */
function sharedInLongTokens({ old, new: now }: TokenDifference): number {
  if (old.length !== 1 || now.length !== 1) return 0;
  const before = old[0].key;
  const after = now[0].key;
  const most = Math.min(before.length, after.length);
  if (most <= MAX_WHOLE_DIFFERENCE_LENGTH) return 0;
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return head + tail;
}

function weigh(old: LineToken[], now: LineToken[], differences: readonly TokenDifference[]): TokenDiff | undefined {
  const edits = differences.filter(
    (difference) => !difference.old.every(isSameCode) || !difference.new.every(isSameCode),
  );
  const shared = edits.reduce((sum, edit) => sum + sharedInLongTokens(edit), 0);
  const lostOn = (side: Side) =>
    sizeOf(flatMap(edits, (edit) => edit[side]).filter((token) => !isSameCode(token))) - shared;
  const lost = { old: lostOn('old'), new: lostOn('new') };
  const kept = Math.min(sizeOf(old) - lost.old, sizeOf(now) - lost.new);
  const shorter = kept + Math.min(lost.old, lost.new);
  const longer = kept + Math.max(lost.old, lost.new);
  const share = edits.length > 0 ? kept / longer : 1;
  const isWrapped = kept === shorter && edits.length <= 2;
  const isOneWord = edits.length === 1 && edits[0].old.length === 1 && edits[0].new.length === 1;
  const added = new Set(flatMap(edits, (edit) => edit.new));
  const keepsWord = now.some((token) => !added.has(token) && isWord(token));
  const isLegible =
    (keepsWord || kept > MAX_WHOLE_DIFFERENCE_LENGTH) &&
    (isOneWord || kept >= MIN_KEPT_OF_SHORTER * shorter) &&
    (isWrapped || share >= leastKeptOfLonger(edits.length)) &&
    kept >= MIN_KEPT_PER_DIFFERENCE * (edits.length - 2);
  return isLegible || edits.length === 0 ? { differences, kept, share, isWrapped } : undefined;
}
