// Puts the statements that were cut from a text back into its tree. Say that only `a` changed among the statements
// `a b c d e`. Then `c d` is cut, and the parser is given `a b e`. The nodes of `c d` are copied from the earlier tree
// to just after those of `b`. The witnesses `b` and `e` must come out as they were, or the splice is given up.

import { lastAtMost } from '../../collections/arrays.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { copyNodes, emptyColumns, SyntaxTree, type TreeColumns } from '../../syntax/tree.ts';
import type { Source } from '../../text/source.ts';
import { hashFromChildren } from '../build/hashes.ts';
import type { Cut } from './cuts.ts';

/** The new text without the cuts. */
export function abridged(text: string, earlier: Tree, cuts: readonly Cut[]): string {
  const starts = [0, ...cuts.map((cut) => earlier.end[cut.last] + cut.shift)];
  return starts
    .map((start, nth) => text.slice(start, cuts[nth] && earlier.end[cuts[nth].before] + cuts[nth].shift))
    .join('');
}

/** The tree of the whole text, given `short`, that of the abridged one. Null if a witness came out otherwise. */
export function spliced(source: Source, short: Tree, earlier: Tree, cuts: readonly Cut[]): Tree | null {
  const seams = Seams.find(short, earlier, cuts);
  if (!seams) return null;
  const columns = emptyColumns(short.size + seams.nodesCut[cuts.length]);
  const spellings = new Map<number, string>();
  for (let nth = 0; nth <= cuts.length; nth++) copyParsedNodes(short, seams, nth, columns, spellings);
  for (const [nth, cut] of cuts.entries()) {
    const at = seams.nextNodes[nth] + seams.nodesCut[nth];
    const parent = seams.renumbered(short.parent[seams.witnesses[nth]]);
    copyCutNodes(earlier, cut, at, parent, columns, spellings);
  }
  for (let node = short.size - 1; node >= 0; node--)
    if (!short.isLeaf(node)) hashFromChildren(columns, seams.renumbered(node));
  const tree = new SyntaxTree(columns, [{ ...short.files[0], source, spellings }]);
  const isSound = cuts.every((cut, nth) => witnessesAgree(earlier, cut, tree, seams.renumbered(seams.witnesses[nth])));
  return isSound ? tree : null;
}

/** The places in the abridged text and its tree where the cuts go back in. Each list has an entry for each cut. */
class Seams {
  readonly offsets: number[] = [];
  /** The statement that ends at the seam, and the first node after it. */
  readonly witnesses: Node[] = [];
  readonly nextNodes: Node[] = [];
  /** How many characters and nodes the cuts before this one took out. A further entry has the totals. */
  readonly charactersCut = [0];
  readonly nodesCut = [0];

  /** Null if the parser ended no statement at one of them. */
  static find(short: Tree, earlier: Tree, cuts: readonly Cut[]): Seams | null {
    const seams = new Seams();
    const { offsets, witnesses, nextNodes, charactersCut, nodesCut } = seams;
    for (const [nth, { before, last, shift }] of cuts.entries()) {
      const offset = earlier.end[before] + shift - charactersCut[nth];
      const witness = counterpartOf(earlier, before, short, offset, witnesses[nth - 1] ?? 0);
      if (witness === NO_NODE) return null;
      offsets.push(offset);
      witnesses.push(witness);
      nextNodes.push(short.after[witness]);
      charactersCut.push(charactersCut[nth] + earlier.end[last] - earlier.end[before]);
      nodesCut.push(nodesCut[nth] + earlier.after[last] - earlier.after[before]);
    }
    return seams;
  }

  /** The number in the whole tree of a node of the abridged one. */
  renumbered(node: Node): Node {
    return node + this.nodesCut[lastAtMost(this.nextNodes, node) + 1];
  }

  /** The offset in the whole text of a node's end. What ends at a seam stays before the cut. */
  shiftedEnd(end: number): number {
    return end + this.charactersCut[lastAtMost(this.offsets, end - 1) + 1];
  }
}

type Spellings = Map<number, string>;

/** Copies the nodes of the abridged tree that start between the seam with this index and the one before it. */
function copyParsedNodes(short: Tree, seams: Seams, nth: number, columns: TreeColumns, spellings: Spellings): void {
  const [first, end] = [seams.nextNodes[nth - 1] ?? 0, seams.nextNodes[nth] ?? short.size];
  const firstCopy = first + seams.nodesCut[nth];
  copyNodes(short, first, end, columns, firstCopy, spellings);
  for (let node = first, copy = firstCopy; node < end; node++, copy++) {
    columns.start[copy] += seams.charactersCut[nth];
    columns.end[copy] = seams.shiftedEnd(short.end[node]);
    columns.parent[copy] = node ? seams.renumbered(short.parent[node]) : NO_NODE;
    columns.after[copy] = seams.renumbered(short.after[node] - 1) + 1;
  }
}

/** Copies a cut's statements from the earlier tree. The first gets the number `at`. */
function copyCutNodes(
  earlier: Tree,
  cut: Cut,
  at: Node,
  parent: Node,
  columns: TreeColumns,
  spellings: Spellings,
): void {
  const [first, end] = [earlier.after[cut.before], earlier.after[cut.last]];
  copyNodes(earlier, first, end, columns, at, spellings);
  for (let copy = at; copy < at + end - first; copy++) {
    columns.start[copy] += cut.shift;
    columns.end[copy] += cut.shift;
    if (columns.parent[copy] < at) columns.parent[copy] = parent;
  }
}

/**
 * The node of the abridged tree that ends at `end`, and whose kind and whose ancestors' kinds are those of `original` in
 * the earlier tree. The search starts at the node `from`.
 */
function counterpartOf(earlier: Tree, original: Node, short: Tree, end: number, from: Node): Node {
  let node = from;
  while (node + 1 < short.size && short.start[node + 1] < end) node++;
  for (; node !== NO_NODE && short.end[node] === end; node = short.parent[node]) {
    let [old, now] = [original, node];
    while (old !== NO_NODE && now !== NO_NODE && earlier.kind[old] === short.kind[now])
      [old, now] = [earlier.parent[old], short.parent[now]];
    if (old === NO_NODE && now === NO_NODE) return node;
  }
  return NO_NODE;
}

/** Whether a cut's two witnesses and all between them are still siblings, with the same code, roles and extent. */
function witnessesAgree(earlier: Tree, { before, after, shift }: Cut, tree: Tree, witness: Node): boolean {
  for (let old = before, now = witness; old <= after; old = earlier.after[old], now = tree.after[now]) {
    const isSame =
      tree.hash[now] === earlier.hash[old] &&
      tree.roles[now] === earlier.roles[old] &&
      tree.end[now] === earlier.end[old] + shift;
    if (!isSame || tree.parent[now] !== tree.parent[witness]) return false;
  }
  return true;
}
