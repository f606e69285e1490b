import { type Alignment, keepInOrder } from '../../collections/sequence.ts';
import type { Side } from '../../collections/sides.ts';
import type { Tree } from '../../languages/language.ts';
import { Kind } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import { matchColumns } from './columns.ts';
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
    trees: Readonly<Record<Side, Tree>>,
    readonly roots: Readonly<Record<Side, Node>>,
  ) {
    this.old = new Table(trees.old, roots.old);
    this.new = new Table(trees.new, roots.new);
    this.columns = matchColumns(this.old, this.new);
    this.staying = this.columns.slice();
    keepInOrder(this.staying, () => 1);
  }
}
