import { isSeen, type Piece, piecesOf, wholeLineMarking } from './pieces.ts';
import type { CodeRow, Line } from './rows.ts';
import type { MarkKind } from './sheet.ts';

/** One side of a row, with all that decides its look. */
export interface LineView {
  readonly line: Line;
  readonly pieces: readonly Piece[];
  /** The line is gone or new as a whole, so its sign says all and its text needs no marks. */
  readonly isWhole: boolean;
  /** `-` or `+` for a line with edits, `r` for renames alone, `f` for formatting alone, else a space. */
  readonly sign: string;
  /** `<` or `>` for moved code, `c` for a copy, else a space. */
  readonly moveSign: string;
}

export function lineViewOf(row: CodeRow, line: Line): LineView {
  const pieces = piecesOf(line);
  const isOld = line.sheet.side === 'old';
  const has = (kind: MarkKind) => line.sheet.marksOn(line.number).some((mark) => mark.marking.kind === kind);
  let sign = ' ';
  if (has('changed')) sign = isOld ? '-' : '+';
  else if (has('renamed')) sign = 'r';
  else if (has('format') || row.showsLayout) sign = 'f';
  let moveSign = ' ';
  if (row.relocation?.isShown && row.relocation.edit.type === 'copy') moveSign = 'c';
  else if (row.relocation?.isShown || has('moved')) moveSign = isOld ? '<' : '>';
  return { line, pieces, sign, moveSign, isWhole: wholeLineMarking(line, pieces) !== undefined };
}

export const hasSeenMarks = (view: LineView): boolean => view.isWhole || view.pieces.some(isSeen);
