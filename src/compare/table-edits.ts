import { lastAtMost } from '../collections/arrays.ts';
import { UNPAIRED } from '../collections/sequence.ts';
import type { Side } from '../collections/sides.ts';
import type { Edit } from '../edits/edit.ts';
import { phraseOf } from '../edits/order.ts';
import type { Matching } from '../match/matching.ts';
import type { TablePair } from '../match/tables/table-pair.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { ColumnChange } from './report.ts';

/** What the report adds to an edit inside a row of a table. */
export interface CellFacts {
  symbol?: string;
  column?: ColumnChange;
}

/** Returns a function that gives the facts for each edit. */
export function cellFactsFinder(matching: Matching): (edit: Edit) => CellFacts | undefined {
  const changes = new Map(matching.tables.map((pair) => [pair, columnChanges(pair)]));
  return (edit) => {
    const side = phraseOf(edit, 'new') ? 'new' : 'old';
    const tree = matching[side];
    const first = phraseOf(edit, side)?.first ?? NO_NODE;
    const pair = matching.tables.find(({ roots }) => tree.parent[tree.parent[first]] === roots[side]);
    const changed = pair && changes.get(pair);
    if (!changed || edit.type === 'format') return undefined;
    const table = pair[side];
    const row = lastAtMost(table.rows, first);
    const own = columnsOf(pair, edit, side);
    const all = [
      ...own.map((column) => changed[side][column]),
      ...(edit.type === 'replace' ? columnsOf(pair, edit, 'old').map((column) => changed.old[column]) : []),
    ];
    if (all.length && all.every(Boolean) && row >= table.header) return { column: all[0] };
    // Two kinds of edit lie outside the changed column and are still due to it. When two columns swap, the move in a
    // row may be that of the other cell. And an empty cell that comes or goes shows only as a separator.
    const cause = edit.type === 'move' ? changed.new.find((each) => each?.type === 'move') : undefined;
    const column = cause ?? (own.length ? undefined : (changed.new.find(Boolean) ?? changed.old.find(Boolean)));
    if (column) return { column };
    if (table.header < 0 || row <= table.header || own.length !== 1) return undefined;
    // A cell is named `ROW.COLUMN`. The row's name is its cell in the old table's first column, wherever that column is
    // now.
    const naming = side === 'old' ? 0 : pair.columns[0];
    return { symbol: [own[0] !== naming && table.textAt(row, naming), table.nameOf(own[0])].filter(Boolean).join('.') };
  };
}

/** The columns of the filled cells in one side of an edit. */
function columnsOf(pair: TablePair, edit: Edit, side: Side): number[] {
  const { tree, rows, cells } = pair[side];
  const phrase = phraseOf(edit, side);
  if (!phrase) return [];
  const isInEdit = (cell: Node) => phrase.first <= cell && cell <= phrase.last && !tree.is(cell, Role.Optional);
  return (cells[lastAtMost(rows, phrase.first)] ?? []).flatMap((cell, column) => (isInEdit(cell) ? column : []));
}

/** For each column of each side, what happened to it. Neighbours to which the same happened share one change. */
function columnChanges(pair: TablePair): Record<Side, (ColumnChange | undefined)[]> {
  const newTypes = new Array<ColumnChange['type'] | undefined>(pair.new.width).fill('insert');
  pair.columns.forEach((after, before) => {
    if (after !== UNPAIRED) newTypes[after] = pair.staying[before] === UNPAIRED ? 'move' : undefined;
  });
  const oldTypes = Array.from(pair.columns, (after) => (after === UNPAIRED ? 'delete' : undefined));
  const changesOf = (side: Side, types: typeof newTypes) => {
    const table = pair[side];
    let change: ColumnChange | undefined;
    return types.map((type, column) => {
      // One row with more cells than the header has makes no column.
      const isColumn = table.header < 0 || column < table.cells[table.header].length;
      if (!type || !isColumn) change = undefined;
      else if (change?.type === type) change.names.push(table.nameOf(column));
      else change = { type, names: [table.nameOf(column)], position: column + 1 };
      return change;
    });
  };
  return { old: changesOf('old', oldTypes), new: changesOf('new', newTypes) };
}
