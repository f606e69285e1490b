import { range } from '../../collections/arrays.ts';
import { alignmentOf, UNPAIRED } from '../../collections/sequence.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { linkEqual } from '../equal.ts';
import type { Matching } from '../matching.ts';
import { matchRows } from './rows.ts';

import type { TablePair } from './table-pair.ts';

/** Pairs the rows of two tables, and each cell with the one in the same row and column, whatever their values. */
export function linkRows(matching: Matching, table: TablePair): void {
  matching.link(table.roots.old, table.roots.new);
  matchRows(table.old, table.new, table.columns).forEach((after, before) => {
    if (after !== UNPAIRED) linkRow(matching, table, before, after);
  });
}

/**
 * Pairs the cells of changed rows anew, after the general passes. Those are needed to find rows that went to other
 * files, but they also pair equal cells of different columns, which would hide that a value changed its column.
 */
export function relinkCells(matching: Matching, table: TablePair): void {
  const { old, new: now, toNew, toOld } = matching;
  const newRows = new Map(table.new.rows.map((node, row) => [node, row]));
  const changed = range(0, table.old.rows.length).filter((row) => !matching.identical[table.old.rows[row]]);
  for (const row of changed) {
    for (const leaf of old.leaves(table.old.rows[row])) {
      if (now.contains(table.roots.new, toNew[leaf])) matching.unlink(leaf);
    }
  }
  for (const row of changed) {
    const partner = newRows.get(toNew[table.old.rows[row]]);
    if (partner === undefined) continue;
    for (const leaf of old.leaves(table.old.rows[row])) matching.unlink(leaf);
    for (const leaf of now.leaves(table.new.rows[partner])) if (toOld[leaf] !== NO_NODE) matching.unlink(toOld[leaf]);
    linkRow(matching, table, row, partner);
  }
}

function linkRow(matching: Matching, table: TablePair, before: number, after: number): void {
  const [oldRow, newRow] = [table.old.rows[before], table.new.rows[after]];
  if (matching.old.text(oldRow) === matching.new.text(newRow)) linkEqual(matching, oldRow, newRow);
  if (matching.identical[oldRow]) return;
  matching.link(oldRow, newRow);
  const [oldCells, newCells] = [table.old.cells[before], table.new.cells[after]];
  const isTitle = before < table.old.header && after < table.new.header;
  const isEqual = matching.old.hash[oldRow] === matching.new.hash[newRow];
  const inPlace = isTitle || isEqual ? alignmentOf(oldCells, (_, column) => column) : undefined;
  const separatorsOf = (tree: Tree, row: Node) => tree.children(row).filter((leaf) => tree.is(leaf, Role.Token));
  const [oldSeparators, newSeparators] = [separatorsOf(matching.old, oldRow), separatorsOf(matching.new, newRow)];
  const link = (old = NO_NODE, now = NO_NODE) => {
    if (old !== NO_NODE && now !== NO_NODE && matching.areFree(old, now)) matching.link(old, now);
  };
  for (let column = 0; column < oldCells.length; column++) {
    link(oldCells[column], newCells[(inPlace ?? table.columns)[column]]);
    // A column that stays keeps the separator after it.
    link(oldSeparators[column], newSeparators[(inPlace ?? table.staying)[column]]);
  }
}
