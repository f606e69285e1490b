import { keepInOrder, UNPAIRED } from '../../collections/sequence.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import { type Hunk, hunksBetween } from '../../text/hunks.ts';
import type { Comparison } from '../comparison.ts';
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

/** The hunk with the white space before and after it, which the two versions share. */
function widened({ oldStart, oldEnd, newStart, newEnd }: Hunk, old: string): Hunk {
  const before = oldStart - trimmedEnd(old, 0, oldStart);
  const after = skipWhiteSpace(old, oldEnd, old.length) - oldEnd;
  return { oldStart: oldStart - before, oldEnd: oldEnd + after, newStart: newStart - before, newEnd: newEnd + after };
}

/** What a hunk does, as one edit from the end of the token before it to the start of the token after it. */
export function editOf(hunk: Hunk, old: string, now: string): TextEdit {
  const { oldStart, oldEnd, newStart, newEnd } = widened(hunk, old);
  return { start: oldStart, end: oldEnd, text: now.slice(newStart, newEnd) };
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

  const whole = widened(hunk, old);
  const next = { start: whole.oldEnd, newStart: whole.newEnd, end: 0, newEnd: 0 };
  let previous = { end: whole.oldStart, newEnd: whole.newStart };
  const edits: TextEdit[] = [];
  for (const token of [...same.filter((_, at) => order[at] !== UNPAIRED), next]) {
    const text = now.text.slice(previous.newEnd, token.newStart);
    if (text !== old.slice(previous.end, token.start)) edits.push({ start: previous.end, end: token.start, text });
    previous = token;
  }
  return edits;
}

/**
 * The lines that start inside a string of the new files, and so must keep their indentation. Code may follow on a
 * string's last line, so that one is cut after its first visible character.
 */
export function stringLinesOf({ matching: { new: tree } }: Comparison): Set<string> {
  const lines = new Set<string>();
  for (let node = 0; node < tree.size; node++) {
    if (!tree.is(node, Role.String)) continue;
    for (const line of tree
      .text(node)
      .split(/(?<=\n)/)
      .slice(1))
      lines.add(line.endsWith('\n') ? line : line.replace(/(?<=\S).*/s, ''));
  }
  return lines;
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
