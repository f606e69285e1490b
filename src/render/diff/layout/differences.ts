import { type Alignment, alignEqualTexts, gapsOf, type Stretch, UNPAIRED, whole } from '../../../text/sequence.ts';
import type { Side } from './marked-file.ts';
import type { Token } from './tokens.ts';

/** Tokens that took the place of others, between two that stayed. Either side may be empty. */
export interface Difference extends Record<Side, readonly Token[]> {
  /** The tokens that stayed on each side of it, where there are any. */
  readonly before?: Record<Side, Token>;
  readonly after?: Record<Side, Token>;
}

/** Up to this many characters between two differences, such as `, ` or `.`, are marked along with them. */
const LONGEST_CRUMB = 3;

/** Marks are drawn where this share of the shorter version stays, or where one word took another's place. */
const LEAST_KEPT_OF_SHORTER = 0.5;

/** Unless text was only put around the rest, a share of the longer version must stay too: more for each edit. */
const leastKeptOfLonger = (edits: number): number => Math.min(0.2 + 0.1 * edits, 0.7);

/** What stays must average this many characters for each difference after the first two, or it is mere confetti. */
const LEAST_KEPT_PER_DIFFERENCE = 8;

/** In longer text, such as encoded data, only the characters that differ are marked: clipping could lose them. */
export const LONGEST_WHOLE_DIFFERENCE = 200;

export const sizeOf = (tokens: readonly Token[]): number =>
  tokens.reduce((sum, token) => sum + token.end - token.start, 0);

/** Formatting and renamed names differ in text, but the code is the same. */
export const isSameCode = ({ mark }: Token): boolean =>
  mark?.item.edit.type === 'format' || mark?.item.edit.type === 'rename';

const tokensIn = (difference: Difference): Token[] => [...difference.old, ...difference.new];

/** Two runs of tokens, compared. */
export interface TokenDiff {
  readonly differences: readonly Difference[];
  /** How many characters stay, and what share that is of the longer run. */
  readonly kept: number;
  readonly share: number;
}

/**
 * What differs between two runs of tokens, of which `alignment` pairs some. Gives nothing where marking it would be
 * harder to read than the whole old lines and the whole new ones.
 */
export function diffTokens(old: Token[], now: Token[], alignment: Alignment): TokenDiff | undefined {
  const matched = gapsAround(old, now, alignment);
  // The matching knows which of two equal tokens is the new one, but a plain diff may keep more.
  const plain = matched.length > 1 ? gapsAround(old, now, new Int32Array(old.length).fill(UNPAIRED)) : matched;
  const gaps = tokenCountOf(plain) < tokenCountOf(matched) ? plain : matched;
  const differences = joinAcrossCrumbs(old, now, withWholeVersions(now, gaps)).map(
    ({ oldStart, oldEnd, newStart, newEnd }): Difference => ({
      old: old.slice(oldStart, oldEnd),
      new: now.slice(newStart, newEnd),
      before: oldStart > 0 ? { old: old[oldStart - 1], new: now[newStart - 1] } : undefined,
      after: oldEnd < old.length ? { old: old[oldEnd], new: now[newEnd] } : undefined,
    }),
  );
  return weigh(old, now, differences);
}

const tokenCountOf = (gaps: readonly Stretch[]): number =>
  gaps.reduce((sum, gap) => sum + gap.oldEnd - gap.oldStart + gap.newEnd - gap.newStart, 0);

/** What is left between the pairs of an alignment, once it has been filled up with equal tokens. */
function gapsAround(old: Token[], now: Token[], alignment: Alignment): Stretch[] {
  const keys = (tokens: Token[], start: number, end: number) => tokens.slice(start, end).map((token) => token.key);
  for (const { oldStart, oldEnd, newStart, newEnd } of gapsOf(alignment, whole(old, now))) {
    if (oldStart === oldEnd || newStart === newEnd) continue;
    alignEqualTexts(keys(old, oldStart, oldEnd), keys(now, newStart, newEnd)).forEach((place, nth) => {
      if (place !== UNPAIRED) alignment[oldStart + nth] = newStart + place;
    });
  }
  return gapsOf(alignment, whole(old, now));
}

/** `v1.[-77-]{+79+}.1` becomes `[-v1.77.1-]{+v1.79.1+}`: a version is read as one word. */
function withWholeVersions(now: Token[], gaps: readonly Stretch[]): Stretch[] {
  const isPart = (token: Token | undefined) => token !== undefined && /^(v?\d[\d.]*|\.)$/.test(token.key);
  let reached = 0;
  return gaps.map((gap, nth) => {
    const isExchange = gap.oldStart < gap.oldEnd && gap.newStart < gap.newEnd;
    const joins = (at: number) => isPart(now[at - 1]) && isPart(now[at]) && now[at - 1].end === now[at].start;
    let [start, end] = [gap.newStart, gap.newEnd];
    while (isExchange && start > reached && joins(start)) start--;
    while (isExchange && end < (gaps[nth + 1]?.newStart ?? now.length + 1) - 1 && joins(end)) end++;
    if (end > gap.newEnd && now[end - 1].key === '.') end--;
    reached = end + 1;
    const [before, after] = [gap.newStart - start, end - gap.newEnd];
    return { oldStart: gap.oldStart - before, oldEnd: gap.oldEnd + after, newStart: start, newEnd: end };
  });
}

/** `f([-a-]{+b+}.[-c-]{+d+})` becomes `f([-a.c-]{+b.d+})`, but `{+f(+}x{+)+}` stays. */
function joinAcrossCrumbs(old: Token[], now: Token[], gaps: readonly Stretch[]): Stretch[] {
  const isEdit = (gap: Stretch) =>
    !old.slice(gap.oldStart, gap.oldEnd).concat(now.slice(gap.newStart, gap.newEnd)).every(isSameCode);
  const isExchange = (gap: Stretch) => gap.oldStart < gap.oldEnd && gap.newStart < gap.newEnd;
  const joined: Stretch[] = [];
  for (const [nth, gap] of gaps.entries()) {
    const previous = gaps[nth - 1];
    const between = previous ? now.slice(previous.newEnd, gap.newStart) : [];
    const isCrumb =
      previous &&
      sizeOf(between) <= LONGEST_CRUMB &&
      !between.some((token) => /[()[\]{}]/.test(token.key)) &&
      isEdit(previous) &&
      isEdit(gap) &&
      (between.some((token) => /[\p{L}\p{N}]/u.test(token.key))
        ? isExchange(previous) && isExchange(gap)
        : isExchange(previous) || isExchange(gap));
    if (isCrumb) Object.assign(joined[joined.length - 1], { oldEnd: gap.oldEnd, newEnd: gap.newEnd });
    else joined.push({ ...gap });
  }
  return joined;
}

/** How many characters two very long tokens have in common at their ends. */
function sharedInLongTokens({ old, new: now }: Difference): number {
  const [before, after] = [old, now].map((tokens) => (tokens.length === 1 ? tokens[0].key : ''));
  const most = Math.min(before.length, after.length);
  if (most <= LONGEST_WHOLE_DIFFERENCE) return 0;
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return head + tail;
}

function weigh(old: Token[], now: Token[], differences: readonly Difference[]): TokenDiff | undefined {
  const edits = differences.filter((difference) => !tokensIn(difference).every(isSameCode));
  const shared = edits.reduce((sum, edit) => sum + sharedInLongTokens(edit), 0);
  const lost = (side: Side) =>
    sizeOf(edits.flatMap((edit) => edit[side]).filter((token) => !isSameCode(token))) - shared;
  const kept = Math.min(sizeOf(old) - lost('old'), sizeOf(now) - lost('new'));
  const [shorter, longer] = [kept + lost('old'), kept + lost('new')].sort((a, b) => a - b);
  const share = edits.length > 0 ? kept / longer : 1;
  const isWrapped = kept === shorter && edits.length <= 2;
  const isOneWord = edits.length === 1 && edits[0].old.length === 1 && edits[0].new.length === 1;
  const isLegible =
    kept > 0 &&
    (isOneWord || kept >= LEAST_KEPT_OF_SHORTER * shorter) &&
    (isWrapped || share >= leastKeptOfLonger(edits.length)) &&
    kept >= LEAST_KEPT_PER_DIFFERENCE * (edits.length - 2);
  return isLegible || edits.length === 0 ? { differences, kept, share } : undefined;
}
