import { trimmedEnd } from '../../../text/characters.ts';
import { type SyntaxClass, syntaxStretches } from '../../syntax.ts';
import { withVisibleBlanks } from '../../visible.ts';
import { grouped, wholeCharacterAt } from '../../wording.ts';
import { isSeen, type Piece, textOf } from './pieces.ts';
import type { Marking, Side } from './sheet.ts';

/** Text to show, and how. It may still hold tabs and control characters. */
export interface Segment {
  readonly text: string;
  readonly side?: Side;
  readonly marking?: Marking;
  readonly syntax?: SyntaxClass;
  /** It stands for text that is left out. */
  readonly isElision?: boolean;
}

export interface SegmentOptions {
  /** A longer line is clipped around its edits. */
  readonly longest: number;
  readonly withSyntax: boolean;
  readonly showsTrailingBlanks?: boolean;
}

/** What is kept on each side of an edit in a line that is too long. */
const EDIT_MARGIN = 24;

/** An edit is shown in full up to the length of a long paragraph. */
const LONGEST_EDIT = 2000;

const ELISION: Segment = { text: '…', isElision: true };

/** The pieces of a line as they are shown. Work is done only for what is not clipped. */
export function segmentsOf(pieces: readonly Piece[], options: SegmentOptions): Segment[] {
  const segments: Segment[] = [];
  const add = (piece: Piece, start: number, end: number) => {
    const { text } = piece.sheet.source;
    addPiece(segments, { ...piece, start: wholeCharacterAt(text, start), end: wholeCharacterAt(text, end) }, options);
  };
  const isLong = pieces.reduce((sum, piece) => sum + piece.end - piece.start, 0) > options.longest;
  const stretches = withoutIgnored(pieces);
  for (const [nth, piece] of stretches.entries()) {
    const { start, end } = piece;
    let head = nth === 0 ? 0 : EDIT_MARGIN;
    let tail = nth === stretches.length - 1 ? 0 : EDIT_MARGIN;
    if (piece.marking) [head, tail] = [LONGEST_EDIT / 2, LONGEST_EDIT / 2];
    else if (stretches.length === 1) head = options.longest;
    if (!isLong || end - start <= head + tail + EDIT_MARGIN) {
      add(piece, start, end);
      continue;
    }
    add(piece, start, start + head);
    segments.push(
      piece.marking ? { ...ELISION, text: `… ${grouped(end - start - head - tail)} characters …` } : ELISION,
    );
    add(piece, end - tail, end);
  }
  return options.showsTrailingBlanks ? withTrailingBlanks(segments) : segments;
}

/** Differences that the reader does not see are plain text, and one with the plain text around them. */
function withoutIgnored(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces) {
    const last = result[result.length - 1];
    if (isSeen(piece)) result.push(piece);
    else if (last && !last.marking && last.sheet === piece.sheet && last.end === piece.start) {
      result[result.length - 1] = { ...last, end: piece.end };
    } else result.push({ ...piece, marking: undefined });
  }
  return result;
}

function addPiece(segments: Segment[], piece: Piece, options: SegmentOptions): void {
  const { sheet, start, end, marking } = piece;
  if (start >= end) return;
  if (marking) {
    const text = textOf(piece);
    const endsInBlank = trimmedEnd(text, 0, text.length) < text.length;
    const marked = { text: marking.showsBlanks ? withVisibleBlanks(text) : text, side: sheet.side, marking };
    segments.push(endsInBlank && !marking.showsBlanks ? withTrailingBlanks([marked])[0] : marked);
    return;
  }
  let at = start;
  for (const stretch of options.withSyntax ? syntaxStretches(sheet.tree, sheet.file, start, end) : []) {
    if (stretch.start > at) segments.push({ text: sheet.source.text.slice(at, stretch.start) });
    segments.push({ text: sheet.source.text.slice(stretch.start, stretch.end), syntax: stretch.syntax });
    at = stretch.end;
  }
  if (at < end) segments.push({ text: sheet.source.text.slice(at, end) });
}

function withTrailingBlanks(segments: Segment[]): Segment[] {
  const last = segments[segments.length - 1];
  if (!last) return segments;
  const end = trimmedEnd(last.text, 0, last.text.length);
  return segments.with(-1, { ...last, text: last.text.slice(0, end) + withVisibleBlanks(last.text.slice(end)) });
}
