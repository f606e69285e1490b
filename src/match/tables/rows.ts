import { append, groupBy, range } from '../../collections/arrays.ts';
import { mix } from '../../collections/hash.ts';
import { type Alignment, alignEqual, gapsOf, keepInOrder, UNPAIRED, whole } from '../../collections/sequence.ts';
import type { Table } from './table.ts';

/** A value that more unpaired rows have than this is too common to propose any of them as a partner. */
const MAX_ROWS_WITH_VALUE = 4;

/** For each old row, the new one. Rows are compared in the columns that both versions have. */
export function matchRows(old: Table, now: Table, columns: Alignment): Alignment {
  const shared = range(0, old.width).filter((column) => columns[column] !== UNPAIRED);
  const valuesOf = (table: Table, places: readonly number[]) =>
    table.cells.map((cells, row) => {
      // A title above the header does not follow the columns, so all its cells count.
      const own = row < table.header ? range(0, cells.length) : places;
      return own.map((column) => table.valueAt(row, column));
    });
  const olds = valuesOf(old, shared);
  const news = valuesOf(
    now,
    shared.map((column) => columns[column]),
  );
  const hashOf = (values: number[]) =>
    values.reduce((hash, value, nth) => (value ? mix(mix(hash, nth), value) : hash), 0);
  const [oldHashes, newHashes] = [olds.map(hashOf), news.map(hashOf)];

  const rows = alignEqual(oldHashes, newHashes);
  const isTaken = new Uint8Array(news.length);
  for (const row of rows) if (row !== UNPAIRED) isTaken[row] = 1;
  const pair = (before: number, after: number) => {
    if (rows[before] !== UNPAIRED || isTaken[after]) return;
    rows[before] = after;
    isTaken[after] = 1;
  };
  const freeOlds = () => range(0, olds.length).filter((row) => rows[row] === UNPAIRED);
  const freeNews = () => range(0, news.length).filter((row) => !isTaken[row]);

  const equals = groupBy(freeNews().reverse(), (row) => newHashes[row]);
  for (const row of freeOlds()) {
    const partner = olds[row].some(Boolean) ? equals.get(oldHashes[row])?.pop() : undefined;
    if (partner !== undefined) pair(row, partner);
  }

  const key = keyColumn(olds.slice(old.header + 1), news.slice(now.header + 1));
  const likeness = (before: number, after: number) => likenessOf(olds[before], news[after], key);
  const scored = pairsWithRareValue(olds, news, freeOlds(), freeNews()).map(([before, after]) => ({
    before,
    after,
    score: likeness(before, after),
  }));
  for (const { before, after, score } of scored.sort((one, other) => other.score - one.score)) {
    if (score >= MIN_ROW_LIKENESS) pair(before, after);
  }
  if (old.header >= 0 && now.header >= 0 && likeness(old.header, now.header) > 0) pair(old.header, now.header);

  const inOrder = rows.slice();
  keepInOrder(inOrder, () => 1);
  for (const { oldStart, oldEnd, newStart, newEnd } of gapsOf(inOrder, whole(olds, news))) {
    for (let [before, after] = [oldStart, newStart]; before < oldEnd && after < newEnd; before++, after++) {
      const isTitle = before < old.header && after < now.header;
      if (isTitle || likeness(before, after) >= MIN_ROW_LIKENESS) pair(before, after);
    }
  }
  return rows;
}

/** Two rows need this likeness to be paired. */
const MIN_ROW_LIKENESS = 0.5;

/** The share of their filled cells in which two rows agree. Those with the same key are alike whatever else changed. */
function likenessOf(old: readonly number[], now: readonly number[], key: number): number {
  const filled = old.filter((value, nth) => value || now[nth]).length;
  const equal = old.filter((value, nth) => value && value === now[nth]).length;
  const share = filled && equal / filled;
  if (key < 0) return share;
  // Rows with different keys must agree in more than half of their cells, since unrelated rows often share half, such
  // as a country and a currency. A quarter of a cell is taken off to tip that balance.
  return old[key] === now[key] ? Math.max(MIN_ROW_LIKENESS, share) : share - 1 / (4 * filled || 1);
}

/** The first column whose values are unique and never empty in both versions, such as an id. -1 if there is none. */
function keyColumn(olds: readonly number[][], news: readonly number[][]): number {
  const isUnique = (rows: readonly number[][], column: number) => {
    const filled = rows.filter((values) => values.some(Boolean));
    return new Set(filled.map((values) => values[column]).filter(Boolean)).size === filled.length;
  };
  return (olds[0] ?? []).findIndex((_, column) => isUnique(olds, column) && isUnique(news, column));
}

function pairsWithRareValue(olds: number[][], news: number[][], oldRows: number[], newRows: number[]): number[][] {
  const rowsWith = new Map<number, number[]>();
  for (const row of newRows) {
    for (const [column, value] of news[row].entries()) if (value) append(rowsWith, mix(column, value), row);
  }
  return oldRows.flatMap((row) => {
    const candidates = olds[row].flatMap((value, column) => {
      const found = (value && rowsWith.get(mix(column, value))) || [];
      return found.length <= MAX_ROWS_WITH_VALUE ? found : [];
    });
    return [...new Set(candidates)].map((candidate) => [row, candidate]);
  });
}
