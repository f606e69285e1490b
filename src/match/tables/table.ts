import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';

/** The header is looked for among this many rows, which is more than any title has. */
const MAX_HEADER_ROWS = 20;

/** A header may have some numbers, such as years. A row in which this share of the cells are numbers is data. */
const MAX_NUMBERS_IN_HEADER = 0.5;

const NUMBER = /^\s*[-+$€£]?\d[\d\s.,:/%-]*$/;

/** One file's tree as rows and columns. Both count from 0. */
export class Table {
  readonly rows: readonly Node[];
  /** For each row, the leaf in each column; `NO_NODE` where the cell is empty. */
  readonly cells: readonly Node[][];
  readonly width: number;
  /** The row that names the columns, or -1. The rows above it are titles. */
  readonly header: number;

  constructor(
    readonly tree: Tree,
    root: Node,
  ) {
    this.rows = tree.children(root).filter((node) => tree.is(node, Role.Statement));
    this.cells = this.rows.map((row) => cellsOf(tree, row));
    this.width = this.cells.reduce((widest, cells) => Math.max(widest, cells.length), 0);
    this.header = this.#findHeader();
  }

  /** The hash of a cell's value; 0 if it is empty or absent. */
  valueAt(row: number, column: number): number {
    const cell = this.cells[row]?.[column] ?? NO_NODE;
    return cell === NO_NODE || this.tree.is(cell, Role.Optional) ? 0 : this.tree.hash[cell];
  }

  textAt(row: number, column: number): string {
    return this.valueAt(row, column) ? this.tree.spelling(this.cells[row][column]).trim() : '';
  }

  /** A column's name in the header, or else its number, counted from 1. */
  nameOf(column: number): string {
    return this.textAt(this.header, column) || String(column + 1);
  }

  /**
   * The header is the first row with more than half as many filled cells as the fullest, unless it is mostly numbers.
   * Empty cells do not count, since a spreadsheet pads a title with them.
   */
  #findHeader(): number {
    const texts = this.cells
      .slice(0, MAX_HEADER_ROWS)
      .map((cells, row) => cells.map((_, column) => this.textAt(row, column)).filter(Boolean));
    const fullest = Math.max(...texts.map((row) => row.length));
    const first = texts.findIndex((row) => row.length > fullest / 2);
    const numbers = texts[first]?.filter((text) => NUMBER.test(text)) ?? [];
    return first >= 0 && numbers.length < MAX_NUMBERS_IN_HEADER * texts[first].length ? first : -1;
  }
}

function cellsOf(tree: Tree, row: Node): Node[] {
  const cells = [NO_NODE];
  for (let leaf = row + 1; leaf < tree.after[row]; leaf++) {
    if (tree.is(leaf, Role.Token)) cells.push(NO_NODE);
    else cells[cells.length - 1] = leaf;
  }
  return cells;
}
