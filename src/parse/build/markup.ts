import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import type { LeafWriter } from './leaf-writer.ts';

/** Text between an element's children, whose lines are trimmed and joined. White space within a line is exact. */
export function writeJoinedText(out: LeafWriter, end: number): void {
  const wordsStart = skipWhiteSpace(out.text, out.reached, end);
  const wordsEnd = trimmedEnd(out.text, wordsStart, end);
  const writeEdge = (to: number) => {
    const space = out.text.slice(out.reached, to);
    if (space && !space.includes('\n')) out.space(out.reached, to);
    out.reached = to;
  };
  writeEdge(wordsStart);
  if (wordsStart === wordsEnd) return;
  dropSpaceAfterWord(out);
  out.exactWords(wordsEnd, (space) => (space.includes('\n') ? ' ' : space));
  writeEdge(end);
}

/** Text between an element's children, in which any white space is one space. At an edge it may be none. */
export function writeFlowingText(out: LeafWriter, end: number, spacesStart: boolean, spacesEnd: boolean): void {
  const wordsStart = skipWhiteSpace(out.text, out.reached, end);
  const wordsEnd = trimmedEnd(out.text, wordsStart, end);
  const hasWords = wordsStart < wordsEnd;
  if (out.reached < wordsStart && spacesStart && (hasWords || spacesEnd)) out.space(out.reached, wordsStart, ' ');
  if (hasWords) {
    out.words(wordsEnd);
    if (wordsEnd < end && spacesEnd) out.space(wordsEnd, end, ' ');
  }
  out.reached = end;
}

/** A single space between two words has no leaf, so one that is written as JSX's `{' '}` is made optional. */
function dropSpaceAfterWord(out: LeafWriter): void {
  const last = out.size - 1;
  if (!(out.roles[last] & Role.Space) || out.spellingOf(last) !== ' ') return;
  if (out.roles[last - 1] & Role.Word && out.parent[last - 1] === out.current) out.roles[last] |= Role.Optional;
}
