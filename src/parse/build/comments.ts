import type { CommentStyle } from '../../languages/profile.ts';
import { Kind, NO_FIELD } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import { isWhiteSpace, LINE_FEED, skipWhiteSpace, skipWord, trimmedEnd } from '../../text/characters.ts';
import type { LeafWriter } from './leaf-writer.ts';

export function startsLine(text: string, at: number): boolean {
  while (at > 0 && text.charCodeAt(at - 1) !== LINE_FEED) if (!isWhiteSpace(text.charCodeAt(--at))) return false;
  return true;
}

/**
 * Writes a comment as marks and words. Line comments that stand directly under one another are one comment, whose
 * later marks are optional, so that rewrapping changes nothing. Returns the last of the parser's nodes that it took.
 */
export function writeComment(out: LeafWriter, raw: RawTree, first: Node, styles: readonly CommentStyle[]): Node {
  const { text } = out;
  const startOf = (node: Node) => skipWhiteSpace(text, Math.max(raw.start[node], out.reached), raw.end[node]);
  const styleOf = (node: Node) => styles.find(({ open }) => text.startsWith(open, startOf(node)));
  const style = styleOf(first);
  const mayContinue = style && !style.close && startsLine(text, startOf(first));
  out.open(raw.kind[first], NO_FIELD, Role.Comment | Role.Prose, startOf(first));
  let node = first;
  for (;;) {
    const start = startOf(node);
    const end = trimmedEnd(text, start, raw.end[node]);
    if (style)
      out.piece(Kind.commentMark, node === first ? Role.Token : Role.Optional, start, start + style.open.length);
    if (style?.close) writeEnclosed(out, end, style.close, style.margin);
    else out.words(end);

    const next = mayContinue ? raw.nextSibling(node) : NO_NODE;
    if (next === NO_NODE || !raw.is(next, Role.Comment) || styleOf(next) !== style) break;
    if (!/^[ \t\r]*\n[ \t]*$/.test(text.slice(end, startOf(next)))) break;
    node = next;
  }
  out.closeTightly();
  return node;
}

function writeEnclosed(out: LeafWriter, end: number, close: string, margin: string | undefined): void {
  const { text } = out;
  const isClosed = end - close.length >= out.reached && text.endsWith(close, end);
  const bodyEnd = isClosed ? end - close.length : end;
  for (
    let at = skipWhiteSpace(text, out.reached, bodyEnd);
    at < bodyEnd;
    at = skipWhiteSpace(text, out.reached, bodyEnd)
  ) {
    if (margin && text.startsWith(margin, at) && at + margin.length <= bodyEnd && startsLine(text, at)) {
      out.piece(Kind.commentMark, Role.Optional, at, at + margin.length);
    } else {
      out.piece(Kind.word, Role.Word, at, skipWord(text, at, bodyEnd));
    }
  }
  if (isClosed) out.piece(Kind.commentMark, Role.Token, bodyEnd, end);
}
