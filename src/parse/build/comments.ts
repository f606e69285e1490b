import type { Language } from '../../languages/language.ts';
import { Kind, kinds, NO_FIELD } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import { blank, isWhiteSpace, LINE_FEED, skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import { exactSpacesIn } from './code-in-prose.ts';
import type { LeafWriter } from './leaf-writer.ts';

export function startsLine(text: string, at: number): boolean {
  while (at > 0 && text.charCodeAt(at - 1) !== LINE_FEED) if (!isWhiteSpace(text.charCodeAt(--at))) return false;
  return true;
}

const styleAt = (text: string, at: number, { profile }: Language) =>
  profile.commentStyles?.find(({ open }) => text.startsWith(open, at));

/**
 * Writes a comment as marks and words. Line comments that stand directly under one another are one comment, whose
 * later marks are optional, so that rewrapping changes nothing. Returns the last of the parser's nodes that it took.
 */
export function writeComments(out: LeafWriter, raw: RawTree, first: Node, language: Language): Node {
  const { text } = out;
  const start = out.reached;
  const style = styleAt(text, start, language);
  // A mark with letters, as in a directive, is never mere formatting.
  const mayContinue = style && !style.close && !/\w/.test(style.open) && !style.isDirective && startsLine(text, start);
  let last = first;
  let end = trimmedEnd(text, start, raw.end[first]);
  for (let next = raw.nextSibling(first); mayContinue && next !== NO_NODE; next = raw.nextSibling(next)) {
    const nextStart = skipWhiteSpace(text, raw.start[next], raw.end[next]);
    if (!raw.is(next, Role.Comment) || styleAt(text, nextStart, language) !== style) break;
    if (!/^[ \t]*\n[ \t]*$/.test(text.slice(end, nextStart))) break;
    last = next;
    end = trimmedEnd(text, nextStart, raw.end[next]);
  }
  writeComment(out, start, end, language, raw.kind[first]);
  return last;
}

export function writeComment(
  out: LeafWriter,
  start: number,
  end: number,
  language: Language,
  kind = kinds.id('comment'),
): void {
  const { text } = out;
  const { open = '', close = '', margin = close ? '' : open, isDirective } = styleAt(text, start, language) ?? {};
  const bodyStart = Math.min(start + open.length, end);
  const bodyEnd = end - close.length >= bodyStart && text.endsWith(close, end) ? end - close.length : end;
  out.open(kind, NO_FIELD, Role.Comment | Role.Prose, start);
  if (start < bodyStart) out.piece(Kind.commentMark, Role.Token, start, bodyStart);
  out.reached = bodyStart;
  if (isDirective) out.exactWords(bodyEnd);
  else writeBody(out, bodyEnd, margin, marginsIn(text, bodyStart, bodyEnd, margin, !close), language);
  if (bodyEnd < end) out.piece(Kind.commentMark, Role.Token, bodyEnd, end);
  out.closeTightly();
}

/** Where the marks stand that only continue a comment. */
function marginsIn(text: string, start: number, end: number, margin: string, endsWithLine: boolean): number[] {
  const body = text.slice(start, end);
  const found: number[] = [];
  for (let at = margin ? body.indexOf(margin) : -1; at >= 0; at = body.indexOf(margin, at + margin.length)) {
    // A formatter that joins two lines sets their comments two spaces apart.
    const isJoint = endsWithLine && at >= 2 && body.startsWith(`  ${margin} `, at - 2);
    if (isJoint || startsLine(text, start + at)) found.push(start + at);
  }
  return found;
}

function writeBody(out: LeafWriter, end: number, margin: string, margins: number[], language: Language): void {
  const start = out.reached;
  const pieces = [start, ...margins.map((at) => at + margin.length)].map((from, nth) =>
    out.text.slice(from, margins[nth] ?? end),
  );
  // The first line gets the indentation and the blanked mark that the later ones have.
  const lead = margins.length
    ? out.text.slice(out.text.lastIndexOf('\n', start - 1) + 1, start).replace(/\S/g, ' ')
    : '';
  const exact = exactSpacesIn(lead + pieces.join(blank(margin)), start - lead.length, language.codeInComments);
  for (const at of margins) {
    out.words(at, exact);
    out.piece(Kind.commentMark, Role.Optional, at, at + margin.length);
  }
  out.words(end, exact);
}
