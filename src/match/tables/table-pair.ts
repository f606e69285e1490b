import { range } from '../../collections/arrays.ts';
import { type Alignment, alignmentOf, keepInOrder, UNPAIRED } from '../../collections/sequence.ts';
import type { Tree } from '../../languages/language.ts';
import { Kind } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { linkEqual } from '../equal.ts';
import type { Matching, NodePair } from '../matching.ts';
import { matchColumns } from './columns.ts';
import { matchRows } from './rows.ts';
import { Table } from './table.ts';

/** A file that was left unparsed is a leaf that is no row. */
export const isTable = (tree: Tree, root: Node): boolean =>
  tree.languageOf(root).profile.parser.type === 'table' && tree.kind[root] !== Kind.unparsedFile;

/** Two versions of a table. A cell is paired with the one in the same row and column, whatever their values. */
export class TablePair {
  readonly old: Table;
  readonly new: Table;
  /** For each old column, the new one. */
  readonly columns: Alignment;
  /** As `columns`, without those that moved. */
  readonly staying: Alignment;

  constructor(
    readonly matching: Matching,
    readonly roots: NodePair,
  ) {
    this.old = new Table(matching.old, roots.old);
    this.new = new Table(matching.new, roots.new);
    this.columns = matchColumns(this.old, this.new);
    this.staying = this.columns.slice();
    keepInOrder(this.staying, () => 1);
  }

  linkRows(): void {
    this.matching.link(this.roots.old, this.roots.new);
    matchRows(this.old, this.new, this.columns).forEach((after, before) => {
      if (after !== UNPAIRED) this.#linkRow(before, after);
    });
  }

  /**
   * The general passes find rows that went to other files. They also pair any cells that are equal or in each other's
   * place, which would hide that a value went to another column, and so their pairs within this table are made anew.
   */
  relinkCells(): void {
    const { matching } = this;
    const { old, new: now, toNew, toOld } = matching;
    const newRows = new Map(this.new.rows.map((node, row) => [node, row]));
    const changed = range(0, this.old.rows.length).filter((row) => !matching.identical[this.old.rows[row]]);
    for (const row of changed) {
      for (const leaf of old.leaves(this.old.rows[row])) {
        if (now.contains(this.roots.new, toNew[leaf])) matching.unlink(leaf);
      }
    }
    for (const row of changed) {
      const partner = newRows.get(toNew[this.old.rows[row]]);
      if (partner === undefined) continue;
      for (const leaf of old.leaves(this.old.rows[row])) matching.unlink(leaf);
      for (const leaf of now.leaves(this.new.rows[partner])) if (toOld[leaf] !== NO_NODE) matching.unlink(toOld[leaf]);
      this.#linkRow(row, partner);
    }
  }

  #linkRow(before: number, after: number): void {
    const { matching } = this;
    const [oldRow, newRow] = [this.old.rows[before], this.new.rows[after]];
    if (matching.old.text(oldRow) === matching.new.text(newRow)) linkEqual(matching, oldRow, newRow);
    if (matching.identical[oldRow]) return;
    matching.link(oldRow, newRow);
    const [oldCells, newCells] = [this.old.cells[before], this.new.cells[after]];
    const isTitle = before < this.old.header && after < this.new.header;
    const isEqual = matching.old.hash[oldRow] === matching.new.hash[newRow];
    const inPlace = isTitle || isEqual ? alignmentOf(oldCells, (_, column) => column) : undefined;
    const separatorsOf = (tree: Tree, row: Node) => tree.children(row).filter((leaf) => tree.is(leaf, Role.Token));
    const [oldSeparators, newSeparators] = [separatorsOf(matching.old, oldRow), separatorsOf(matching.new, newRow)];
    const link = (old = NO_NODE, now = NO_NODE) => {
      if (old !== NO_NODE && now !== NO_NODE && matching.areFree(old, now)) matching.link(old, now);
    };
    for (let column = 0; column < oldCells.length; column++) {
      link(oldCells[column], newCells[(inPlace ?? this.columns)[column]]);
      // A column that stays keeps the separator after it.
      link(oldSeparators[column], newSeparators[(inPlace ?? this.staying)[column]]);
    }
  }
}
