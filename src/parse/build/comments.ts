import type { CommentStyle } from '../../languages/profile.ts';
import { Kind, kinds, NO_FIELD } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import { isWhiteSpace, LINE_FEED, skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import type { LeafWriter } from './leaf-writer.ts';

export function startsLine(text: string, at: number): boolean {
  while (at > 0 && text.charCodeAt(at - 1) !== LINE_FEED) if (!isWhiteSpace(text.charCodeAt(--at))) return false;
  return true;
}

const styleAt = (text: string, at: number, styles: readonly CommentStyle[]) =>
  styles.find(({ open }) => text.startsWith(open, at));

/**
 * Writes a comment as marks and words. Line comments that stand directly under one another are one comment, whose
 * later marks are optional, so that rewrapping changes nothing. Returns the last of the parser's nodes that it took.
 */
export function writeComments(out: LeafWriter, raw: RawTree, first: Node, styles: readonly CommentStyle[]): Node {
  const { text } = out;
  const start = out.reached;
  const style = styleAt(text, start, styles);
  // A mark with letters, as in a directive, is never mere formatting.
  const mayContinue = style && !style.close && !/\w/.test(style.open) && startsLine(text, start);
  let last = first;
  let end = trimmedEnd(text, start, raw.end[first]);
  for (let next = raw.nextSibling(first); mayContinue && next !== NO_NODE; next = raw.nextSibling(next)) {
    const nextStart = skipWhiteSpace(text, raw.start[next], raw.end[next]);
    if (!raw.is(next, Role.Comment) || styleAt(text, nextStart, styles) !== style) break;
    if (!/^[ \t]*\n[ \t]*$/.test(text.slice(end, nextStart))) break;
    last = next;
    end = trimmedEnd(text, nextStart, raw.end[next]);
  }
  writeComment(out, start, end, styles, raw.kind[first]);
  return last;
}

export function writeComment(
  out: LeafWriter,
  start: number,
  end: number,
  styles: readonly CommentStyle[],
  kind = kinds.id('comment'),
): void {
  const { text } = out;
  const { open = '', close = '', margin = close ? '' : open } = styleAt(text, start, styles) ?? {};
  const bodyStart = Math.min(start + open.length, end);
  const bodyEnd = end - close.length >= bodyStart && text.endsWith(close, end) ? end - close.length : end;
  out.open(kind, NO_FIELD, Role.Comment | Role.Prose, start);
  if (start < bodyStart) out.piece(Kind.commentMark, Role.Token, start, bodyStart);
  let at = skipWhiteSpace(text, bodyStart, bodyEnd);
  while (at < bodyEnd) {
    const isMargin = margin && text.startsWith(margin, at) && at + margin.length <= bodyEnd;
    // A formatter that joins two lines sets their comments two spaces apart.
    if (isMargin && (startsLine(text, at) || (!close && text.startsWith(`  ${margin} `, at - 2)))) {
      out.piece(Kind.commentMark, Role.Optional, at, at + margin.length);
    } else {
      out.wordsUpToBlank(at, bodyEnd);
    }
    at = skipWhiteSpace(text, out.reached, bodyEnd);
  }
  if (bodyEnd < end) out.piece(Kind.commentMark, Role.Token, bodyEnd, end);
  out.closeTightly();
}
