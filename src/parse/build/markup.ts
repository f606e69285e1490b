import { Kind } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import type { LeafWriter } from './leaf-writer.ts';

/** Writes the text between an element's children. */
export function writeMarkupText(out: LeafWriter, end: number): void {
  const { text, reached: start } = out;
  const wordsStart = skipWhiteSpace(text, start, end);
  const wordsEnd = trimmedEnd(text, wordsStart, end);
  const writeEdge = (from: number, to: number) => {
    if (from < to && !text.slice(from, to).includes('\n')) writeMarkupSpace(out, from, to);
  };
  writeEdge(start, wordsStart);
  if (wordsStart < wordsEnd) {
    // Between two words there is a space anyway.
    const last = out.size - 1;
    if (out.roles[last] & Role.Space && out.roles[last - 1] & Role.Word && out.parent[last - 1] === out.current) {
      out.roles[last] |= Role.Optional;
    }
    out.words(wordsEnd);
    writeEdge(wordsEnd, end);
  }
  out.reached = end;
}

/** One space, however it is written. Several in a row count as one. */
export function writeMarkupSpace(out: LeafWriter, start: number, end: number): void {
  const isRepeated = out.roles[out.size - 1] & Role.Space && out.parent[out.size - 1] === out.current;
  const leaf = out.piece(Kind.space, Role.Space | (isRepeated ? Role.Optional : 0), start, end);
  out.respell(leaf, () => ' ');
}
