import { SIDES } from '../../../collections/sides.ts';
import { Styles } from '../../terminal/palette.ts';
import type { Row } from '../layout/row.ts';
import { type Cell, CodeColumn } from './code-lines.ts';

const DIVIDER = ' │ ';

/** The rows in two columns, old and new, across a screen of `width` cells. */
export function sideRows(rows: readonly Row[], look: CodeColumn['look'], width: number): string[] {
  const [left, right] = SIDES.map((side) => new CodeColumn(look, [side], Math.floor((width - DIVIDER.length) / 2)));
  const divider = left.paint(Styles.faint, DIVIDER.trimEnd());
  const cellOf = (row: Row, column: CodeColumn): Cell => {
    const [side] = column.sides;
    if (row.type === 'note') return row.side === side ? column.note(row) : [];
    if (row.type === 'fold') return row[side] ? column.fold(row) : [];
    return row[side] ? column.code(row[side]) : [];
  };
  return rows.flatMap((row) => {
    const [old, now] = [cellOf(row, left), right.print(cellOf(row, right))];
    return Array.from(
      { length: Math.max(old.length, now.length) },
      (_, nth) => left.filled(old[nth]) + divider + (now[nth] ? ` ${now[nth]}` : ''),
    );
  });
}
