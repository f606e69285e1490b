import type { RangePair } from '../../../collections/sequence.ts';
import { isSameCode, isWord, type LineToken, sizeOf } from './tokens.ts';

/** Up to this many characters between two differences, such as `, ` or `.`, are marked along with them. */
const MAX_CRUMB_LENGTH = 3;

/** How far a gap is slid in search of a place where its brackets pair up. */
const MAX_SLIDE = 3;

/** Moves and widens the gaps between paired tokens to what a person would have marked. */
export const tidied = (old: LineToken[], now: LineToken[], gaps: readonly RangePair[]): RangePair[] =>
  joinAcrossCrumbs(old, now, withWholeVersions(now, withPairedBrackets(old, now, gaps)));

/** Whether every bracket that opens in the text closes in it, and no other does. */
export function isBalanced(text: string): boolean {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[()[\]{}]/g)) {
    depth += '([{'.includes(bracket) ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

/**
 * Text that only came or only went can slide over tokens equal to its ends: `[{+a], [+}b]` becomes `{+[a], +}[b]`.
 * It comes to rest on whole lines if it can.
 */
function withPairedBrackets(old: LineToken[], now: LineToken[], gaps: readonly RangePair[]): RangePair[] {
  const slid: RangePair[] = [];
  for (const [nth, gap] of gaps.entries()) {
    const [tokens, start, end] =
      gap.oldStart === gap.oldEnd ? [now, gap.newStart, gap.newEnd] : [old, gap.oldStart, gap.oldEnd];
    const room = {
      left: gap.newStart - (slid.at(-1)?.newEnd ?? -1) - 1,
      right: (gaps[nth + 1]?.newStart ?? now.length + 1) - gap.newEnd - 1,
    };
    const shifts = [0];
    if (gap.oldStart === gap.oldEnd || gap.newStart === gap.newEnd) {
      const isEqual = (by: number) => tokens[start + by].key === tokens[end + by].key;
      for (let by = 1; by <= Math.min(MAX_SLIDE, room.left) && isEqual(-by); by++) shifts.push(-by);
      for (let by = 1; by <= Math.min(MAX_SLIDE, room.right) && isEqual(by - 1); by++) shifts.push(by);
    }
    const pairsUp = (by: number) =>
      isBalanced(
        tokens
          .slice(start + by, end + by)
          .map(({ key }) => key)
          .join(''),
      );
    const startsLine = (at: number) => tokens[at]?.line !== tokens[at - 1]?.line;
    const balanced = shifts.length > 1 ? shifts.filter(pairsUp) : [];
    const by = balanced.find((by) => startsLine(start + by) && startsLine(end + by)) ?? balanced[0] ?? 0;
    slid.push({
      oldStart: gap.oldStart + by,
      oldEnd: gap.oldEnd + by,
      newStart: gap.newStart + by,
      newEnd: gap.newEnd + by,
    });
  }
  return slid;
}

/** `v1.[-77-]{+79+}.1` becomes `[-v1.77.1-]{+v1.79.1+}`: a version is read as one word. */
function withWholeVersions(now: LineToken[], gaps: readonly RangePair[]): RangePair[] {
  const isPart = (token: LineToken | undefined) => token !== undefined && /^(v?\d[\d.]*|\.)$/.test(token.key);
  let reached = 0;
  return gaps.map((gap, nth) => {
    const isExchange = gap.oldStart < gap.oldEnd && gap.newStart < gap.newEnd;
    const joins = (at: number) => isPart(now[at - 1]) && isPart(now[at]) && now[at - 1].end === now[at].start;
    let [start, end] = [gap.newStart, gap.newEnd];
    while (isExchange && start > reached && joins(start)) start--;
    while (isExchange && end < (gaps[nth + 1]?.newStart ?? now.length + 1) - 1 && joins(end)) end++;
    if (end > gap.newEnd && now[end - 1].key === '.') end--;
    if (start < gap.newStart && now[start].key === '.') start++;
    reached = end + 1;
    const [before, after] = [gap.newStart - start, end - gap.newEnd];
    return { oldStart: gap.oldStart - before, oldEnd: gap.oldEnd + after, newStart: start, newEnd: end };
  });
}

/** `f([-a-]{+b+}.[-c-]{+d+})` becomes `f([-a.c-]{+b.d+})` and `{+'+}a{+'+}` becomes `{+'a'+}`, but `{+f(+}x{+)+}` stays. */
function joinAcrossCrumbs(old: LineToken[], now: LineToken[], gaps: readonly RangePair[]): RangePair[] {
  const tokensIn = (gap: RangePair) => old.slice(gap.oldStart, gap.oldEnd).concat(now.slice(gap.newStart, gap.newEnd));
  const isEdit = (gap: RangePair) => !tokensIn(gap).every(isSameCode);
  const isExchange = (gap: RangePair) => gap.oldStart < gap.oldEnd && gap.newStart < gap.newEnd;
  const isQuote = (gap: RangePair) => isEdit(gap) && tokensIn(gap).every(({ key }) => /^['"`:]$/.test(key));
  const joined: RangePair[] = [];
  for (const [nth, gap] of gaps.entries()) {
    const previous = gaps[nth - 1];
    const between = previous ? now.slice(previous.newEnd, gap.newStart) : [];
    const isCrumb =
      previous &&
      sizeOf(between) <= MAX_CRUMB_LENGTH &&
      !between.some((token) => /[()[\]{}]/.test(token.key)) &&
      isEdit(previous) &&
      isEdit(gap) &&
      (between.some(isWord) ? isExchange(previous) && isExchange(gap) : isExchange(previous) || isExchange(gap));
    const isQuoted = between.length === 1 && isQuote(previous) && isQuote(gap);
    if (isCrumb || isQuoted) Object.assign(joined[joined.length - 1], { oldEnd: gap.oldEnd, newEnd: gap.newEnd });
    else joined.push({ ...gap });
  }
  return joined;
}
