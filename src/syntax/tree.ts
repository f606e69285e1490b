import { lastAtMost } from '../collections/arrays.ts';
import type { Source, Span } from '../text/source.ts';
import { type Columns, NO_NODE, type Node, Outline } from './outline.ts';
import type { SyntaxFault } from './raw-tree.ts';
import { Role } from './roles.ts';

export interface TreeColumns extends Columns {
  /** Equal for code that differs only in layout, spelling, optional tokens and comments. */
  readonly hash: Int32Array;
  /** Like `hash`, but ignoring which names are used: `a + b` and `x + y` have the same shape. */
  readonly shape: Int32Array;
  /** The number of leaves that count in `hash`. */
  readonly weight: Int32Array;
}

export interface TreeFile<Language> {
  readonly source: Source;
  readonly language: Language;
  readonly root: Node;
  readonly faults: readonly SyntaxFault[];
  /** Why all or part of the file is compared as plain text. Null if all of it was parsed. */
  readonly fallback: string | null;
  /** The canonical spelling of each leaf whose own text differs from it. The key is `leaf - root`. */
  readonly spellings: ReadonlyMap<number, string>;
  /** The subtrees in other languages, which may nest. The key is the subtree's root minus `root`. */
  readonly regions?: ReadonlyMap<number, EmbeddedRegion<Language>>;
}

export interface EmbeddedRegion<Language> {
  readonly language: Language;
  /**
   * The root of all the code that shares names with this region: the region's own root, or for the cells of a notebook,
   * an ancestor. `NO_NODE` for a fragment whose names cannot be resolved. In `TreeFile.regions` it is relative to the
   * file's root.
   */
  readonly program: Node;
  /** The code is an example in a document, so its names are unrelated to those of other files. */
  readonly isExample?: boolean;
}

/**
 * The syntax of one file, or of all files on one side of a change. Every character that is not layout lies in
 * exactly one leaf. Offsets count within the node's own file.
 */
export class SyntaxTree<Language> extends Outline implements TreeColumns {
  readonly hash: Int32Array;
  readonly shape: Int32Array;
  readonly weight: Int32Array;
  readonly files: readonly TreeFile<Language>[];
  readonly #roots: Node[];
  /** The index of the file that `fileOf` found last. The next call nearly always wants the same one. */
  #latestFile = 0;

  constructor(columns: TreeColumns, files: readonly TreeFile<Language>[]) {
    super(columns);
    this.hash = columns.hash;
    this.shape = columns.shape;
    this.weight = columns.weight;
    // Copy the files field by field. Objects made by spreading get many hidden classes, which V8 reads slowly.
    this.files = files.map(
      ({ source, language, root, faults, fallback, spellings, regions }) =>
        ({ source, language, root, faults, fallback, spellings, regions }) satisfies Record<
          keyof TreeFile<Language>,
          unknown
        >,
    );
    this.#roots = files.map((file) => file.root);
  }

  fileOf(node: Node): TreeFile<Language> {
    if (this.files.length === 1) return this.files[0];
    const root = this.#roots[this.#latestFile];
    if (!(root <= node && node < this.after[root])) this.#latestFile = lastAtMost(this.#roots, node);
    return this.files[this.#latestFile];
  }

  /** The innermost embedded region around the node. Outside any, the whole file, described as a region. */
  regionOf(node: Node): EmbeddedRegion<Language> & { readonly root: Node } {
    const { root, language, regions } = this.fileOf(node);
    for (let outer = node; regions?.size && outer > root; outer = this.parent[outer]) {
      const region = regions.get(outer - root);
      if (region)
        return { ...region, root: outer, program: region.program === NO_NODE ? NO_NODE : region.program + root };
    }
    return { root, language, program: root };
  }

  languageOf(node: Node): Language {
    return this.regionOf(node).language;
  }

  text(node: Node): string {
    return this.fileOf(node).source.text.slice(this.start[node], this.end[node]);
  }

  /** A leaf's canonical text, which is the same for all ways of writing it, such as `'a'` and `"a"`. */
  spelling(leaf: Node): string {
    const file = this.fileOf(leaf);
    return file.spellings.get(leaf - file.root) ?? file.source.text.slice(this.start[leaf], this.end[leaf]);
  }

  line(node: Node): number {
    return this.fileOf(node).source.lineAt(this.start[node]);
  }

  span(first: Node, last = first): Span {
    return this.fileOf(first).source.span(this.start[first], this.end[last]);
  }

  /** The node that names a declaration or a list member, or `NO_NODE`. */
  keyOf(node: Node): Node {
    const end = Math.min(this.after[node], node + MAX_KEY_SEARCH_NODES);
    for (let inner = node + 1; inner < end; ) {
      if (this.is(inner, Role.Key)) return inner;
      inner = this.is(inner, Role.Block | Role.List | Role.Statement | Role.Comment) ? this.after[inner] : inner + 1;
    }
    return NO_NODE;
  }
}

/** A key comes early in the node that it names, so the search need not cross all of a huge expression. */
const MAX_KEY_SEARCH_NODES = 2000;

/** One tree that holds the files of all the given trees, in order. */
export function joinTrees<Language>(trees: readonly SyntaxTree<Language>[]): SyntaxTree<Language> {
  if (trees.length === 1) return trees[0];
  const size = trees.reduce((sum, tree) => sum + tree.size, 0);
  const columns = emptyColumns(size);
  const files: TreeFile<Language>[] = [];
  let base = 0;
  for (const tree of trees) {
    copyNodes(tree, 0, tree.size, columns, base);
    for (const file of tree.files) files.push({ ...file, root: file.root + base });
    base += tree.size;
  }
  return new SyntaxTree(columns, files);
}

export function emptyColumns(size: number): TreeColumns {
  return {
    kind: new Uint16Array(size),
    field: new Uint16Array(size),
    roles: new Uint16Array(size),
    start: new Int32Array(size),
    end: new Int32Array(size),
    parent: new Int32Array(size),
    after: new Int32Array(size),
    hash: new Int32Array(size),
    shape: new Int32Array(size),
    weight: new Int32Array(size),
  };
}

type Column = Int32Array | Uint16Array;

/** Applies `convert` to each column of a tree. */
export function columnsOf(tree: TreeColumns, convert: (column: Column) => Column): TreeColumns {
  const names = Object.keys(NO_COLUMNS) as (keyof TreeColumns)[];
  return Object.fromEntries(names.map((name) => [name, convert(tree[name])])) as unknown as TreeColumns;
}

const NO_COLUMNS = emptyColumns(0);

/**
 * Copies the nodes from `from` up to `end` into `to`, starting at `at`. `parent` and `after` are shifted by the same
 * distance, so a caller must reset a parent that was not copied. If the nodes lie in one file, `spellings` can be given
 * to receive their canonical spellings.
 */
export function copyNodes(
  tree: SyntaxTree<unknown>,
  from: Node,
  end: Node,
  to: TreeColumns,
  at: Node,
  spellings?: Map<number, string>,
): void {
  for (const name of Object.keys(to) as (keyof TreeColumns)[]) to[name].set(tree[name].subarray(from, end), at);
  const shift = at - from;
  if (shift) renumber(to, at, end + shift, shift);
  if (!spellings) return;
  const { root, spellings: known } = tree.fileOf(from);
  if (known.size < end - from) {
    for (const [leaf, spelling] of known)
      if (leaf + root >= from && leaf + root < end) spellings.set(leaf + root + shift, spelling);
    return;
  }
  for (let node = from; node < end; node++) {
    const spelling = known.get(node - root);
    if (spelling !== undefined) spellings.set(node + shift, spelling);
  }
}

function renumber({ after, parent }: TreeColumns, from: Node, end: Node, shift: number): void {
  for (let node = from; node < end; node++) {
    after[node] += shift;
    if (parent[node] !== NO_NODE) parent[node] += shift;
  }
}
