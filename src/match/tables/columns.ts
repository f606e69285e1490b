import { groupBy, range } from '../../collections/arrays.ts';
import { type Alignment, alignEqual, gapsOf, keepInOrder, UNPAIRED, unpaired } from '../../collections/sequence.ts';
import type { Table } from './table.ts';

/** To compare two columns, this many values of the old one are looked up in the new one. */
const MAX_SAMPLE_VALUES = 50;

/**
 * If the names leave more pairs of columns than this, their values are not compared, and only their positions count.
 */
const MAX_COMPARED_COLUMNS = 40_000;

/**
 * For each old column, its new index. Columns are paired by their names, then by their values, then by their positions.
 */
export function matchColumns(old: Table, now: Table): Alignment {
  const columns = unpaired(old.width);
  if (keepsMostRows(old, now)) return columns.map((_, column) => (column < now.width ? column : UNPAIRED));
  const isTaken = new Uint8Array(now.width);
  const pair = (before: number, after: number) => {
    if (columns[before] !== UNPAIRED || isTaken[after]) return;
    columns[before] = after;
    isTaken[after] = 1;
  };
  const free = () => ({
    olds: range(0, old.width).filter((column) => columns[column] === UNPAIRED),
    news: range(0, now.width).filter((column) => !isTaken[column]),
  });

  const named = groupBy(free().news, (column) => now.textAt(now.header, column));
  named.delete('');
  for (const column of free().olds) {
    const partner = named.get(old.textAt(old.header, column))?.shift();
    if (partner !== undefined) pair(column, partner);
  }
  const hasNames = isTaken.includes(1);
  for (const [before, after] of pairsByValues(old, now, free())) pair(before, after);

  // Pair the rest by position, unless both have names: with another name and other values, a column was replaced.
  const isNamed = (table: Table, column: number) => hasNames && table.valueAt(table.header, column) !== 0;
  const inOrder = columns.slice();
  keepInOrder(inOrder, () => 1);
  for (const gap of gapsOf(inOrder, { oldStart: 0, oldEnd: old.width, newStart: 0, newEnd: now.width })) {
    const olds = range(gap.oldStart, gap.oldEnd).filter((column) => columns[column] === UNPAIRED);
    const news = range(gap.newStart, gap.newEnd).filter((column) => !isTaken[column]);
    for (const [nth, column] of olds.slice(0, news.length).entries()) {
      if (!isNamed(old, column) || !isNamed(now, news[nth])) pair(column, news[nth]);
    }
  }
  return columns;
}

/** Whether more than half of the rows are unchanged. If so, no column has moved, even if the header changed. */
function keepsMostRows(old: Table, now: Table): boolean {
  const [olds, news] = [old, now].map(({ rows, tree, header }) => rows.slice(header + 1).map((row) => tree.hash[row]));
  const kept = alignEqual(olds, news).filter((place) => place !== UNPAIRED).length;
  return kept > Math.min(olds.length, news.length) / 2;
}

/** Columns that share at least half of their values: first those that share the most, then the nearest. */
function pairsByValues(old: Table, now: Table, { olds, news }: { olds: number[]; news: number[] }): number[][] {
  if (!olds.length || olds.length * news.length > MAX_COMPARED_COLUMNS) return [];
  const valuesOf = (table: Table, column: number) =>
    range(table.header + 1, table.rows.length).map((row) => table.valueAt(row, column));
  const newValues = news.map((column) => valuesOf(now, column));
  const newSets = newValues.map((values) => new Set(values));
  const found: { pair: number[]; score: number }[] = [];
  for (const before of olds) {
    const values = valuesOf(old, before);
    const step = Math.ceil(values.length / MAX_SAMPLE_VALUES);
    const sample = range(0, values.length).filter((row) => row % step === 0);
    for (const [nth, after] of news.entries()) {
      const shared = sample.filter((row) => newSets[nth].has(values[row])).length;
      // All columns of `yes` and `no` share their values, so also count the values that are in the same row.
      const inPlace = sample.filter((row) => newValues[nth][row] === values[row]).length;
      if (shared && shared >= sample.length / 2) found.push({ pair: [before, after], score: shared + inPlace });
    }
  }
  const distance = ([before, after]: number[]) => Math.abs(before - after);
  return found
    .sort((one, other) => other.score - one.score || distance(one.pair) - distance(other.pair))
    .map(({ pair }) => pair);
}
