import { Styles } from '../../terminal/palette.ts';
import { lineViewOf } from '../layout/line-view.ts';
import type { Row } from '../layout/rows.ts';
import { type Cell, Column } from './code-lines.ts';

const DIVIDER = ' │ ';

/** The rows in two columns, old and new, across the width of `whole`. */
export function sideRows(rows: readonly Row[], whole: Column, width: number): string[] {
  const half = new Column(whole.color, whole.digits, Math.floor((width - DIVIDER.length) / 2));
  const divider = half.paint(Styles.faint, DIVIDER.trimEnd());
  const lines: string[] = [];
  const add = (left: Cell, right: Cell) => {
    const printed = half.print(right);
    for (let nth = 0; nth < Math.max(left.length, right.length); nth++) {
      lines.push(half.filled(left[nth]) + divider + (printed[nth] ? ` ${printed[nth]}` : ''));
    }
  };
  for (const row of rows) {
    if (row.type === 'code') {
      add(
        row.old ? half.code(row, lineViewOf(row, row.old)) : [],
        row.new ? half.code(row, lineViewOf(row, row.new)) : [],
      );
    } else if (row.isFolded) for (const line of whole.print(whole.note(row))) lines.push(line);
    else if (row.side === 'old') add(half.note(row), []);
    else add([], half.note(row));
  }
  return lines;
}
