import { lastAtMost } from '../../collections/arrays.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { copyNodes, emptyColumns, SyntaxTree } from '../../syntax/tree.ts';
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

/** The tree of the whole text, from that of the abridged one and the cuts; null if a witness came out otherwise. */
export function spliced(source: Source, short: Tree, earlier: Tree, cuts: readonly Cut[]): Tree | null {
  // For each cut its place in the short tree, and how much was cut before it.
  const [offsets, places, lengths, sizes] = [[] as number[], [] as Node[], [0], [0]];
  const witnesses: Node[] = [];
  for (const [nth, { before, last, shift }] of cuts.entries()) {
    offsets.push(earlier.end[before] + shift - lengths[nth]);
    witnesses.push(counterpartOf(earlier, before, short, offsets[nth], witnesses[nth - 1] ?? 0));
    if (witnesses[nth] === NO_NODE) return null;
    places.push(short.after[witnesses[nth]]);
    lengths.push(lengths[nth] + earlier.end[last] - earlier.end[before]);
    sizes.push(sizes[nth] + earlier.after[last] - earlier.after[before]);
  }
  const renumbered = (node: Node) => node + sizes[lastAtMost(places, node) + 1];
  const columns = emptyColumns(short.size + sizes[cuts.length]);
  const spellings = new Map<number, string>();
  for (let nth = 0; nth <= cuts.length; nth++) {
    const [from, to] = [places[nth - 1] ?? 0, places[nth] ?? short.size];
    copyNodes(short, from, to, columns, from + sizes[nth], spellings);
    for (let node = from, at = from + sizes[nth]; node < to; node++, at++) {
      columns.start[at] += lengths[nth];
      columns.end[at] += lengths[lastAtMost(offsets, short.end[node] - 1) + 1];
      columns.parent[at] = node ? renumbered(short.parent[node]) : NO_NODE;
      columns.after[at] = renumbered(short.after[node] - 1) + 1;
    }
    if (nth === cuts.length) break;
    const { before, last, shift } = cuts[nth];
    const [first, end, at] = [earlier.after[before], earlier.after[last], to + sizes[nth]];
    copyNodes(earlier, first, end, columns, at, spellings);
    const parent = renumbered(short.parent[witnesses[nth]]);
    for (let node = at; node < at + end - first; node++) {
      columns.start[node] += shift;
      columns.end[node] += shift;
      if (columns.parent[node] < at) columns.parent[node] = parent;
    }
  }
  for (let node = short.size - 1; node >= 0; node--)
    if (!short.isLeaf(node)) hashFromChildren(columns, renumbered(node));
  const tree = new SyntaxTree(columns, [{ ...short.files[0], source, spellings }]);
  return cuts.every((cut, nth) => standsAsBefore(earlier, cut, tree, renumbered(witnesses[nth]))) ? tree : null;
}

/** The node that ends at the offset, within nodes of the same kinds as the earlier one. It is not before `from`. */
function counterpartOf(earlier: Tree, original: Node, short: Tree, end: number, from: Node): Node {
  let node = from;
  while (node + 1 < short.size && short.start[node + 1] < end) node++;
  for (; node !== NO_NODE && short.end[node] === end; node = short.parent[node]) {
    let [a, b] = [original, node];
    while (a !== NO_NODE && b !== NO_NODE && earlier.kind[a] === short.kind[b])
      [a, b] = [earlier.parent[a], short.parent[b]];
    if (a === NO_NODE && b === NO_NODE) return node;
  }
  return NO_NODE;
}

function standsAsBefore(earlier: Tree, { before, after, shift }: Cut, tree: Tree, witness: Node): boolean {
  for (let a = before, b = witness; a <= after; a = earlier.after[a], b = tree.after[b]) {
    const isSame =
      tree.hash[b] === earlier.hash[a] && tree.roles[b] === earlier.roles[a] && tree.end[b] === earlier.end[a] + shift;
    if (!isSame || tree.parent[b] !== tree.parent[witness]) return false;
  }
  return true;
}
