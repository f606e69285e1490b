import type { Tree } from '../languages/language.ts';
import { kinds } from '../syntax/kinds.ts';
import type { Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { countLetters } from '../text/characters.ts';

/**
 * A hash of the node's kind. The kind's number would not do, since it depends on which grammars a thread has loaded.
 */
export const kindHashOf = (tree: Tree, node: Node): number => kinds.hashes[tree.kind[node]];

/**
 * Whether the node is a line of plain text. Its line end is an ordinary leaf, so that words can move to the next line.
 */
export function isLine(tree: Tree, node: Node): boolean {
  return tree.is(node, Role.Prose) && tree.is(node, Role.Statement) && tree.is(tree.after[node] - 1, Role.Space);
}

export const isInComment = (tree: Tree, leaf: Node): boolean => tree.is(tree.parent[leaf], Role.Comment);

export const lettersIn = (tree: Tree, first: Node, last = first): number =>
  countLetters(tree.fileOf(first).source.text, tree.start[first], tree.end[last]);

/** The leaves from the start of one node to the end of another. */
export function leavesBetween(tree: Tree, first: Node, last: Node): Node[] {
  const leaves: Node[] = [];
  for (let node = first; node < tree.after[last]; node++) if (tree.isLeaf(node)) leaves.push(node);
  return leaves;
}
