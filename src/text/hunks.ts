import { alignEqualTexts, gapsOf, type RangePair, whole } from '../collections/sequence.ts';

/** Whole lines of the old text, and those that stand in their place in the new. Its numbers are offsets. */
export type Hunk = RangePair;

/** A piece of text with fewer characters is diffed line by line at once, which is cheaper than searching it. */
const MIN_SEARCHED_LENGTH = 2000;

/**
 * A probe is a sample of the new text that is searched for in the old. At about three lines it is seldom found twice,
 * and still fits between two changes.
 */
const PROBE_LENGTH = 100;

/** Where probes are taken, as fractions of the piece's length. */
const PROBE_PLACES = [1 / 2, 1 / 4, 3 / 4, 3 / 8, 5 / 8];

/** Comparing slices with `===` is far quicker than a loop over characters. These are the slices' lengths. */
const STRIDES = [4096, 256, 16, 1];

/**
 * A line diff whose time depends mostly on the size of the change. It skips unchanged text by searching and comparing
 * strings, and splits only the rest into lines.
 */
export function hunksBetween(old: string, now: string): Hunk[] {
  const hunks: Hunk[] = [];
  const pending = [whole(old, now)];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const piece = withoutCommonEnds(old, now, next);
    const [oldLength, newLength] = [piece.oldEnd - piece.oldStart, piece.newEnd - piece.newStart];
    if (!oldLength || !newLength) {
      if (oldLength || newLength) hunks.push(piece);
      continue;
    }
    const anchor = Math.min(oldLength, newLength) < MIN_SEARCHED_LENGTH ? undefined : findAnchor(old, now, piece);
    if (!anchor) for (const hunk of hunksByLines(old, now, piece)) hunks.push(hunk);
    else {
      pending.push({ ...piece, oldStart: anchor.old, newStart: anchor.new });
      pending.push({ ...piece, oldEnd: anchor.old, newEnd: anchor.new });
    }
  }
  return hunks;
}

function commonLength(limit: number, isEqual: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of STRIDES) while (length + stride <= limit && isEqual(length, length + stride)) length += stride;
  return length;
}

const commonHead = (old: string, now: string): number =>
  commonLength(Math.min(old.length, now.length), (from, to) => old.slice(from, to) === now.slice(from, to));

const commonTail = (old: string, now: string): number =>
  commonLength(
    Math.min(old.length, now.length),
    (from, to) => old.slice(old.length - to, old.length - from) === now.slice(now.length - to, now.length - from),
  );

const startsLine = (text: string, at: number): boolean => at === 0 || text[at - 1] === '\n';

function withoutCommonEnds(oldText: string, newText: string, { oldStart, oldEnd, newStart, newEnd }: Hunk): Hunk {
  let [old, now] = [oldText.slice(oldStart, oldEnd), newText.slice(newStart, newEnd)];
  const equal = commonHead(old, now);
  const head = equal === old.length && equal === now.length ? equal : equal && old.lastIndexOf('\n', equal - 1) + 1;
  [old, now] = [old.slice(head), now.slice(head)];
  let tail = commonTail(old, now);
  if (!startsLine(old, old.length - tail) || !startsLine(now, now.length - tail)) {
    tail = old.length - (old.indexOf('\n', old.length - tail) + 1 || old.length);
  }
  return { oldStart: oldStart + head, oldEnd: oldEnd - tail, newStart: newStart + head, newEnd: newEnd - tail };
}

/** The start of a line that is the same line in both texts, or undefined if a few tries find none. */
function findAnchor(oldText: string, newText: string, piece: Hunk): { old: number; new: number } | undefined {
  const [old, now] = [oldText.slice(piece.oldStart, piece.oldEnd), newText.slice(piece.newStart, piece.newEnd)];
  for (const share of PROBE_PLACES) {
    const lineEnd = now.indexOf('\n', Math.floor(share * now.length));
    const probe = now.slice(lineEnd, lineEnd + PROBE_LENGTH);
    const found = lineEnd < 0 || probe.length < PROBE_LENGTH ? -1 : old.indexOf(probe);
    if (found < 0 || old.includes(probe, found + 1) || now.indexOf(probe) < lineEnd) continue;
    // The probe may lie in code that moved. All the text that it moved across would then be called deleted and
    // inserted, so the anchor is taken only if the equal text around it is longer than that.
    const [shift, growth] = [lineEnd - found, now.length - old.length];
    const givenUp = Math.max(Math.min(0, growth) - shift, shift - Math.max(0, growth));
    const kept = () =>
      commonHead(old.slice(found), now.slice(lineEnd)) + commonTail(old.slice(0, found), now.slice(0, lineEnd));
    if (givenUp <= 0 || givenUp < kept()) return { old: piece.oldStart + found + 1, new: piece.newStart + lineEnd + 1 };
  }
  return undefined;
}

function hunksByLines(old: string, now: string, piece: Hunk): Hunk[] {
  const [oldLines, oldStarts] = linesBetween(old, piece.oldStart, piece.oldEnd);
  const [newLines, newStarts] = linesBetween(now, piece.newStart, piece.newEnd);
  return gapsOf(alignEqualTexts(oldLines, newLines), whole(oldLines, newLines)).map((gap) => ({
    oldStart: oldStarts[gap.oldStart],
    oldEnd: oldStarts[gap.oldEnd],
    newStart: newStarts[gap.newStart],
    newEnd: newStarts[gap.newEnd],
  }));
}

/** The lines with their line ends, and the offset of each. `starts` has one more entry, which is `end`. */
function linesBetween(text: string, start: number, end: number): [lines: string[], starts: number[]] {
  const lines: string[] = [];
  const starts = [start];
  for (let at = start; at < end; ) {
    const next = Math.min(text.indexOf('\n', at) + 1 || end, end);
    lines.push(text.slice(at, next));
    starts.push(next);
    at = next;
  }
  return [lines, starts];
}
