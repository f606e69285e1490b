import type { Side } from '../../../collections/sides.ts';
import { isUnedited, type Row } from '../layout/row.ts';
import type { Cell, CodeColumn } from './code-lines.ts';

/** Fewer joint rows than this would only chop up the old and the new lines around them. */
const MIN_JOINT_AMID_REWRITE = 3;

/** The rows in one column. As in any diff, the old lines of a changed stretch come before all of its new ones. */
export function inlineRows(rows: readonly Row[], column: CodeColumn): string[] {
  const split = rowsToSplit(rows);
  const printed: string[] = [];
  let heldBack: string[] = [];
  const print = (cell: Cell, to = printed) => {
    for (const line of column.print(cell)) to.push(line);
  };
  const add = (side: Side, cell: Cell) => print(cell, side === 'old' ? printed : heldBack);
  const release = () => {
    for (const line of heldBack) printed.push(line);
    heldBack = [];
  };
  for (let nth = 0; nth < rows.length; nth++) {
    const row = rows[nth];
    if (nth > 0 && isReformatted(row) !== isReformatted(rows[nth - 1])) release();
    if (row.type === 'note') add(row.side, column.note(row));
    else if (isOneRow(row) && !split.has(row)) {
      release();
      if (row.type === 'fold') print(column.fold(row));
      else if (row.new) print(column.code(row.new, row.old));
    } else if (row.type === 'fold') add(row.old ? 'old' : 'new', column.fold(row));
    else {
      if (row.old) add('old', column.code(row.old));
      if (row.new) add('new', column.code(row.new));
    }
  }
  release();
  return printed;
}

const isOneRow = (row: Row): boolean =>
  row.type === 'code' ? row.isJoint : row.type === 'fold' && row.old !== undefined && row.new !== undefined;

const isReformatted = (row: Row): boolean => row.type === 'code' && (row.old?.sign === 'f' || row.new?.sign === 'f');

const isJointEdit = (row: Row): boolean => row.type === 'code' && row.isJoint && !isUnedited(row);

/** The joint rows that are better shown as an old line and a new one, since their neighbours are. */
function rowsToSplit(all: readonly Row[]): Set<Row> {
  const rows = all.filter((row) => row.type !== 'note');
  const split = new Set<Row>();
  const signsFrom = (from: number, step: number) => {
    const signs: (string | undefined)[] = [];
    for (let at = from, row = rows[at]; row?.type === 'code' && !row.isJoint; at += step, row = rows[at]) {
      signs.push(row.old?.sign, row.new?.sign);
    }
    return signs;
  };
  for (let start = 0, end = 0; start < rows.length; start = end + 1) {
    for (end = start; end < rows.length && isJointEdit(rows[end]); ) end++;
    if (end === start || end - start >= MIN_JOINT_AMID_REWRITE) continue;
    const signs = signsFrom(start - 1, -1).concat(signsFrom(end, 1));
    if (signs.includes('-') && signs.includes('+')) for (const row of rows.slice(start, end)) split.add(row);
  }
  return split;
}
