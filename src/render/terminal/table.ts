import { stripVTControlCharacters } from 'node:util';
import { displayWidth } from '../../text/width.ts';

export interface Column {
  readonly title: string;
  readonly align?: 'left' | 'right';
}

const BORDERS =
  'top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid';

/** cli-table3 lays out in quadratic time, so a long table is set in parts of this many rows. */
const ROWS_AT_ONCE = 50;

/** Columns without borders, under a row of titles. Cells are `printable`, and may be painted. Ends with a line end. */
export async function renderTable(columns: readonly Column[], rows: readonly (readonly string[])[]): Promise<string> {
  const { default: Table } = await import('cli-table3');
  const all = [columns.map((column) => column.title), ...rows];
  const layout = {
    chars: { ...Object.fromEntries(BORDERS.split(' ').map((border) => [border, ''])), middle: '  ' },
    style: { 'padding-left': 0, 'padding-right': 0, head: [], border: [], compact: true },
    colAligns: columns.map((column) => column.align ?? 'left'),
    colWidths: columns.map((_, nth) => all.reduce((widest, row) => Math.max(widest, paintedWidth(row[nth])), 1)),
  };
  let text = '';
  for (let from = 0; from < all.length; from += ROWS_AT_ONCE) {
    const table = new Table(layout);
    for (const row of all.slice(from, from + ROWS_AT_ONCE)) table.push([...row]);
    for (const line of table.toString().split('\n')) text += `${line.trimEnd()}\n`;
  }
  return text;
}

/**
 * cli-table3 truncates a cell that it measures as too wide, and it measures some characters wider than `displayWidth`
 * does. So the larger of two measures is taken.
 */
function paintedWidth(cell: string): number {
  const text = stripVTControlCharacters(cell);
  return Math.max(displayWidth(text), text.length);
}
