import { SIDES } from '../../../collections/sides.ts';
import { DEFAULT_CONTEXT, type DiffViewOptions } from '../options.ts';
import { type Heading, headingOf, linesOfDeclarationAround } from './headings.ts';
import { type FoldRow, isBlankRow, linesOf, numbersIn, type Row } from './row.ts';

/** Rows that are shown together, or that are left out between two such stretches. */
export interface RowHunk {
  readonly rows: readonly Row[];
  readonly isShown: boolean;
  /** Absent where no code is shown, but only the folds of moves. */
  readonly heading?: Heading;
}

/** Reformatted lines that are an edit's only context on one side are shown, up to this many. */
const MAX_WHOLE_CONTEXT_LENGTH = 8;

/** Cuts rows into hunks. Every row is in one, and those that are shown alternate with those that are not. */
export function hunksOf(rows: readonly Row[], options: DiffViewOptions): RowHunk[] {
  const shown = shownRows(rows, options);
  const hunks: RowHunk[] = [];
  for (let start = 0, end = 0; start < rows.length; start = end) {
    end = shown.indexOf(shown[start] ? 0 : 1, start);
    if (end < 0) end = rows.length;
    const own = rows.slice(start, end);
    hunks.push(shown[start] ? { rows: own, isShown: true, heading: headingOf(own) } : { rows: own, isShown: false });
  }
  return hunks;
}

/** Where moved code arrives, whose own rows have hunks of their own. */
export const isArrival = (row: Row): row is FoldRow & { sign: '>' } => row.type === 'fold' && row.sign === '>';

/** Hunks with only one side need only one column. */
export const hasBothSides = (rows: readonly Row[]): boolean =>
  SIDES.every((side) => rows.some((row) => row.type === 'code' && row[side]));

function shownRows(rows: readonly Row[], { context = DEFAULT_CONTEXT, functionContext }: DiffViewOptions): Uint8Array {
  const isBare = (row: Row) => row.type === 'fold' && row.needsNoContext === true;
  const isEdited = (row: Row) => row.type === 'code' && row.items.some((item) => item.isShown && !item.report.column);
  const shown = new Uint8Array(rows.length);
  for (let at = 0; at < rows.length; at++) if (rows[at].isNews) shown[at] = 1;
  for (const step of [1, -1]) {
    let left = 0;
    for (let at = step > 0 ? 0 : rows.length - 1; at >= 0 && at < rows.length; at += step) {
      const row = rows[at];
      if (row.isNews && !isBare(row)) left = context;
      else if (left > 0) {
        shown[at] = 1;
        // A folded edit that falls in the context gets a line of its own.
        if (left > 1 || !isEdited(row)) left--;
      }
    }
  }
  // A note is never parted from its line.
  for (let at = rows.length - 1; at > 0; at--) if (rows[at].type === 'note' && shown[at]) shown[at - 1] = 1;
  trimCutGroups(rows, shown);
  if (functionContext) showDeclarations(rows, shown);
  trimBlankEnds(rows, shown);
  if (context > 0) showLoneRows(rows, shown);
  return shown;
}

/** Shows all rows of each declaration that has news in it. */
function showDeclarations(rows: readonly Row[], shown: Uint8Array): void {
  for (const side of SIDES) {
    const numberAt = (at: number) => numbersIn(rows[at], side).at(0);
    let reached = 0;
    for (const [at, row] of rows.entries()) {
      const line = row.isNews && linesOf(row).find(({ file }) => file.side === side);
      const around = line && line.number > reached && linesOfDeclarationAround(line);
      if (!around) continue;
      for (let up = at; up >= 0 && (numberAt(up) ?? around.first) >= around.first; up--) shown[up] = 1;
      for (let down = at; down < rows.length && (numberAt(down) ?? 0) <= around.last; down++) shown[down] = 1;
      reached = around.last;
    }
  }
}

/** Of three lines that were joined, the last two alone would look deleted. Such context is shown whole or not at all. */
function trimCutGroups(rows: readonly Row[], shown: Uint8Array): void {
  const continues = (row: Row | undefined) => row?.type === 'code' && row.continues === true;
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    while (continues(rows[end])) end++;
    if (end === start + 1 || rows[start].isNews) continue;
    const own = shown.subarray(start, end);
    if (!own.includes(0) || !own.includes(1)) continue;
    const touchesNews = rows[start - 1]?.isNews || rows[end]?.isNews;
    own.fill(touchesNews && own.length <= MAX_WHOLE_CONTEXT_LENGTH ? 1 : 0);
  }
}

/** A heading in place of one row saves nothing. */
function showLoneRows(rows: readonly Row[], shown: Uint8Array): void {
  const isShownCode = (at: number) => shown[at] && rows[at].type === 'code';
  for (let at = 1; at < rows.length - 1; at++) if (isShownCode(at - 1) && isShownCode(at + 1)) shown[at] = 1;
}

/** A blank line at the edge of a hunk tells nothing, unless it came or went. */
function trimBlankEnds(rows: readonly Row[], shown: Uint8Array): void {
  const isIdle = (row: Row) => row.type === 'code' && row.isJoint && !row.isNews && isBlankRow(row);
  for (let at = 0; at < rows.length; at++) if (shown[at] && !shown[at - 1] && isIdle(rows[at])) shown[at] = 0;
  for (let at = rows.length - 1; at >= 0; at--) if (shown[at] && !shown[at + 1] && isIdle(rows[at])) shown[at] = 0;
}
