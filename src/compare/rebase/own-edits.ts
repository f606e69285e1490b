import { skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import { type Hunk, hunksBetween } from '../../text/hunks.ts';
import { keepInOrder, UNPAIRED } from '../../text/sequence.ts';
import type { TokenMap } from './token-map.ts';

/** Text that takes the place of a range. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The hunks of a line diff, joined where only blank lines part them, so that no white space belongs to two. */
export function joinedHunks(old: string, now: string): Hunk[] {
  const hunks: Hunk[] = [];
  for (const hunk of hunksBetween(old, now)) {
    const last = hunks.at(-1);
    if (last && skipWhiteSpace(old, last.oldEnd, hunk.oldStart) === hunk.oldStart)
      Object.assign(last, { oldEnd: hunk.oldEnd, newEnd: hunk.newEnd });
    else hunks.push({ ...hunk });
  }
  return hunks;
}

/** What a hunk does, token by token. Each edit runs from the end of a token that stays to the start of the next. */
export function editsIn(hunk: Hunk, old: string, now: { path: string; text: string }, map: TokenMap): TextEdit[] {
  const same = map.tokens
    .slice(map.indexFrom(hunk.oldStart), map.indexFrom(hunk.oldEnd))
    .filter(({ start, end, newPath, newStart, newEnd }) => {
      const isInside = newPath === now.path && newStart >= hunk.newStart && newEnd <= hunk.newEnd && end <= hunk.oldEnd;
      return isInside && old.slice(start, end) === now.text.slice(newStart, newEnd);
    });
  const order = Int32Array.from(same, ({ newStart }) => newStart - hunk.newStart);
  keepInOrder(order, (at) => same[at].end - same[at].start);

  const blanksBefore = hunk.oldStart - trimmedEnd(old, 0, hunk.oldStart);
  const blanksAfter = skipWhiteSpace(old, hunk.oldEnd, old.length) - hunk.oldEnd;
  const next = { start: hunk.oldEnd + blanksAfter, newStart: hunk.newEnd + blanksAfter, end: 0, newEnd: 0 };
  let previous = { end: hunk.oldStart - blanksBefore, newEnd: hunk.newStart - blanksBefore };
  const edits: TextEdit[] = [];
  for (const token of [...same.filter((_, at) => order[at] !== UNPAIRED), next]) {
    const text = now.text.slice(previous.newEnd, token.newStart);
    if (text !== old.slice(previous.end, token.start)) edits.push({ start: previous.end, end: token.start, text });
    previous = token;
  }
  return edits;
}

/** Edits that overlap do so in white space, or at a conflict. The earlier one then takes what they share. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let [result, at] = ['', 0];
  for (const edit of edits.toSorted((one, other) => one.start - other.start)) {
    result += text.slice(at, Math.max(at, edit.start)) + edit.text;
    at = Math.max(at, edit.end);
  }
  return result + text.slice(at);
}
