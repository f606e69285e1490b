import type { Side } from '../../../collections/sides.ts';
import type { Item } from '../review.ts';
import type { FileLines, MarkedFile, Remark } from './marked-file.ts';
import type { MovedBlock } from './region.ts';

/** Gone, new, left, arrived, nested deeper, nested less deep, reformatted, or as it was. */
export type Sign = '-' | '+' | '<' | '>' | '»' | '«' | 'f' | ' ';

/** Text of a line that the other version lacks. It is empty where the other version only added text. */
export interface Highlight {
  readonly start: number;
  readonly end: number;
  /** The edit that it is part of, where there is one. */
  readonly item?: Item;
  /** The white space is what changed. */
  readonly showsBlanks?: boolean;
}

/** A few words at the end of a line, on the code that starts there. */
export interface Label {
  readonly text: string;
  readonly item?: Item;
}

export interface Line {
  readonly file: MarkedFile;
  readonly number: number;
  readonly sign: Sign;
  /** In order, and apart. */
  readonly highlights: readonly Highlight[];
  /** Nothing of it is in the other version, so the sign says all. */
  readonly isWhole?: boolean;
  readonly label?: Label;
}

interface RowBase {
  /** It is shown for its own sake. Other rows are shown only as context. */
  readonly isNews: boolean;
  /** The edits that it tells of, be they folded or not. */
  readonly items: readonly Item[];
}

export interface CodeRow extends RowBase, Partial<Record<Side, Line>> {
  readonly type: 'code';
  /** One row of text can stand for both lines. Their highlights then correspond, the nth to the nth. */
  readonly isJoint: boolean;
  /** It makes sense only together with the row above, as the lines of a call that were joined into one. */
  readonly continues?: boolean;
}

/** Words about the row above. */
export interface NoteRow extends RowBase, Remark {
  readonly type: 'note';
  readonly side: Side;
}

/** Stands for lines of one side or of both, and says what they are. */
export interface FoldRow extends RowBase, Partial<Record<Side, FileLines>> {
  readonly type: 'fold';
  readonly sign: Sign;
  readonly text: string;
  /** The rows that it stands for. Where moved code arrives, they compare it with its old text. */
  readonly rows: readonly Row[];
  readonly block?: MovedBlock;
  /** Its neighbours tell nothing, as with a function that may stand anywhere in its file. */
  readonly needsNoContext?: boolean;
}

/** What `inline`, `side` and the page share. The old lines of a file's rows are in order, and so are the new. */
export type Row = CodeRow | NoteRow | FoldRow;

export function linesOf(row: Row): Line[] {
  if (row.type !== 'code') return [];
  if (row.old) return row.new ? [row.old, row.new] : [row.old];
  return row.new ? [row.new] : [];
}

const isBlankOrAbsent = (line: Line | undefined): boolean => !line || line.file.isBlank(line.number);

export const isBlankRow = (row: Row): boolean =>
  row.type === 'code' && isBlankOrAbsent(row.old) && isBlankOrAbsent(row.new);

/** A row with a line of one side only. Rows are many, and are quickest to work with if all have the same fields. */
export function oneSidedRow(line: Line, isNews: boolean, items: readonly Item[], continues = false): CodeRow {
  const isOld = line.file.side === 'old';
  return {
    type: 'code',
    old: isOld ? line : undefined,
    new: isOld ? undefined : line,
    isJoint: false,
    isNews,
    items,
    continues,
  };
}

export function twoSidedRow(old: Line | undefined, now: Line | undefined, like: Omit<CodeRow, 'type' | Side>): CodeRow {
  const { isJoint, isNews, items, continues = false } = like;
  return { type: 'code', old, new: now, isJoint, isNews, items, continues };
}

export const NO_HIGHLIGHTS: readonly Highlight[] = [];

export function lineAt(
  file: MarkedFile,
  number: number,
  sign: Sign,
  highlights: readonly Highlight[] = NO_HIGHLIGHTS,
  isWhole = false,
): Line {
  return { file, number, sign, highlights, isWhole };
}

/** Whether the row is one line that both versions have, but for its formatting and nesting. */
export const isUnedited = (row: CodeRow): boolean => row.isJoint && row.new?.highlights.length === 0;

/** The numbers of a row's line on one side, or of the first and the last that it stands for. */
export function numbersIn(row: Row, side: Side): number[] {
  if (row.type === 'code') return row[side] ? [row[side].number] : [];
  return row.type === 'fold' && row[side] ? [row[side].first, row[side].last] : [];
}

export const isRenested = ({ new: line, isNews }: CodeRow): boolean =>
  isNews && (line?.sign === '»' || line?.sign === '«');
