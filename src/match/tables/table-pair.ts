import { type Alignment, keepInOrder } from '../../collections/sequence.ts';
import type { Side } from '../../collections/sides.ts';
import type { Tree } from '../../languages/language.ts';
import { Kind } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import { matchColumns } from './columns.ts';
import { Table } from './table.ts';

/** Whether the file was parsed as a table. An unparsed CSV file is a single leaf, and has no rows. */
export const isTable = (tree: Tree, root: Node): boolean =>
  tree.languageOf(root).profile.parser.type === 'table' && tree.kind[root] !== Kind.unparsedFile;

/** Two versions of a table, and which old column is which new one. */
export class TablePair {
  readonly old: Table;
  readonly new: Table;
  /** For each old column, the new one. */
  readonly columns: Alignment;
  /** The same as `columns`, but `UNPAIRED` for the columns that moved. */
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
