import { flatMap } from '../../../collections/arrays.ts';
import type { Side } from '../../../collections/sides.ts';
import { trimmedEnd } from '../../../text/characters.ts';
import { grouped, wholeCharacterAt } from '../../../text/wording.ts';
import { type SyntaxClass, syntaxStretches } from '../../syntax.ts';
import type { MarkedFile } from './marked-file.ts';
import type { Highlight, Line } from './row.ts';

/** A stretch of a line that is highlighted, or that is not. */
export interface Piece {
  readonly file: MarkedFile;
  readonly start: number;
  readonly end: number;
  readonly highlight?: Highlight;
}

/** Text to show, and how. It may still hold tabs and control characters. */
export interface StyledText {
  readonly text: string;
  readonly side: Side;
  readonly highlight?: Highlight;
  readonly syntax?: SyntaxClass;
  /** The text that this stands for, where a long line is clipped. */
  readonly elided?: string;
  /** It is white space that the reader must be able to see. */
  readonly showsBlanks?: boolean;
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
const MAX_EDIT_LENGTH = 2000;

/** The line, cut where its highlights begin and end. With `old`, what that lost stands before each of them. */
export function piecesOf({ file, number, highlights }: Line, old?: Line): Piece[] {
  const pieces: Piece[] = [];
  let at = file.startOf(number);
  for (let nth = 0; nth < highlights.length; nth++) {
    const highlight = highlights[nth];
    const gone = old?.highlights[nth];
    if (highlight.start === highlight.end && !gone) continue;
    pieces.push({ file, start: at, end: highlight.start });
    if (gone) pieces.push({ file: old.file, start: gone.start, end: gone.end, highlight: gone });
    pieces.push({ file, start: highlight.start, end: highlight.end, highlight });
    at = highlight.end;
  }
  pieces.push({ file, start: at, end: file.endOf(number) });
  return pieces.filter(({ start, end }) => start < end);
}

/** The pieces of a line as they are shown. Work is done only for what is not clipped. */
export function segmentsOf(line: Line, pieces: readonly Piece[], options: SegmentOptions): StyledText[] {
  const isLong = pieces.reduce((sum, piece) => sum + piece.end - piece.start, 0) > options.longest;
  const segments = flatMap(pieces, (piece, nth) => {
    if (!isLong) return segmentsOfPiece(piece, options);
    const { file, start, end } = piece;
    const isEdit = piece.highlight !== undefined || line.isWhole === true;
    let [head, tail] = [nth === 0 ? 0 : EDIT_MARGIN, nth === pieces.length - 1 ? 0 : EDIT_MARGIN];
    if (isEdit) [head, tail] = [MAX_EDIT_LENGTH / 2, MAX_EDIT_LENGTH / 2];
    else if (pieces.length === 1) head = options.longest;
    if (end - start <= head + tail + EDIT_MARGIN) return segmentsOfPiece(piece, options);
    const [from, to] = [start + head, end - tail].map((offset) => wholeCharacterAt(file.source.text, offset));
    const text = isEdit ? `… ${grouped(to - from)} characters …` : '…';
    return [
      ...segmentsOfPiece({ ...piece, end: from }, options),
      { text, side: file.side, elided: file.source.text.slice(from, to) },
      ...segmentsOfPiece({ ...piece, start: to }, options),
    ];
  });
  return options.showsTrailingBlanks || segments.at(-1)?.highlight ? withTrailingBlanks(segments) : segments;
}

function segmentsOfPiece({ file, start, end, highlight }: Piece, options: SegmentOptions): StyledText[] {
  const { side } = file;
  const { text } = file.source;
  if (start >= end) return [];
  if (highlight) return [{ text: text.slice(start, end), side, highlight, showsBlanks: highlight.showsBlanks }];
  const segments: StyledText[] = [];
  let at = start;
  for (const stretch of options.withSyntax ? syntaxStretches(file.tree, file.parsed, start, end) : []) {
    if (stretch.start > at) segments.push({ text: text.slice(at, stretch.start), side });
    segments.push({ text: text.slice(stretch.start, stretch.end), side, syntax: stretch.syntax });
    at = stretch.end;
  }
  if (at < end) segments.push({ text: text.slice(at, end), side });
  return segments;
}

function withTrailingBlanks(segments: StyledText[]): StyledText[] {
  const last = segments.at(-1);
  const end = last ? trimmedEnd(last.text, 0, last.text.length) : 0;
  if (!last || end === last.text.length) return segments;
  if (last.highlight || end === 0) return segments.with(-1, { ...last, showsBlanks: true });
  const blanks = { ...last, text: last.text.slice(end), showsBlanks: true };
  return [...segments.slice(0, -1), { ...last, text: last.text.slice(0, end) }, blanks];
}
