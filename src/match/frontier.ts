import { lastAtMost } from '../collections/arrays.ts';
import { type Alignment, alignmentOf, keepInOrder, UNPAIRED } from '../collections/sequence.ts';
import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import { MAX_READ_NODES } from './limits.ts';
import type { Matching } from './matching.ts';
import { isInComment } from './nodes.ts';

/**
 * The contents of an old and a new node that are paired, as two lists that can be diffed. Each list has the outermost
 * paired descendants, and the largest subtrees in which nothing is paired.
 *
 * A wrapper that only one side has is looked through. If `{ a(); }` became `{ if (x) { a(); } }`, the new list has
 * `if`, `(x)`, `{`, `a();` and `}` between the outer braces, so `a();` is seen to stay.
 */
export interface Frontier {
  readonly olds: Node[];
  readonly news: Node[];
  /** For each of `olds` that stays in place, its index in `news`. The other paired nodes moved. */
  readonly staying: Alignment;
}

/**
 * The costs of calling a node moved. When a comment and code change places, the comment should be the one that moved. A
 * keyword or a bracket should never be.
 */
const COMMENT_WEIGHT = 1e-3;
const TOKEN_WEIGHT = 1e8;

/**
 * For an added or a deleted file, the missing side is `NO_NODE`. `taken` holds new nodes that have no partner but are
 * explained already, as copies are. They are listed as paired nodes are.
 */
export function frontierOf(matching: Matching, old: Node, now: Node, taken?: ReadonlySet<Node>): Frontier {
  const { toNew, toOld, recut } = matching;
  const before = piecesOf(matching.old, old, toNew, recut.old);
  const after = piecesOf(matching.new, now, toOld, recut.new, taken);
  // Both lists are sorted, so binary search finds a partner.
  const staying = alignmentOf(before.nodes, (node, at) => {
    const place = toNew[node] === NO_NODE ? UNPAIRED : lastAtMost(after.nodes, toNew[node]);
    if (place === UNPAIRED || after.nodes[place] !== toNew[node]) return UNPAIRED;
    if (before.indents[at] === after.indents[place]) return place;
    // A change of indentation is a move, unless the code was commented out or in: then the comment marks show it.
    return isInComment(matching.old, node) !== isInComment(matching.new, toNew[node]) ? place : UNPAIRED;
  });
  keepInOrder(staying, (at) => costOfMoving(matching, before.nodes[at]));
  return { olds: before.nodes, news: after.nodes, staying };
}

/** When paired nodes changed their order, those with the least total cost are said to have moved. */
function costOfMoving(matching: Matching, node: Node): number {
  const tree = matching.old;
  if (tree.is(node, Role.Comment | Role.Optional | Role.Separator | Role.Space)) return COMMENT_WEIGHT;
  if (tree.is(node, Role.Token) && !isInComment(tree, node) && matching.hasOld(tree.parent[node])) return TOKEN_WEIGHT;
  return isInComment(tree, node) ? COMMENT_WEIGHT : keptLength(matching, node);
}

/**
 * The characters of a node that its partner keeps. Counting all would let a long statement that was mostly rewritten
 * stay, and an unchanged one move.
 */
function keptLength({ old, new: now, toNew, identical }: Matching, node: Node): number {
  let length = old.end[node] - old.start[node];
  if (identical[node] || old.after[node] - node > MAX_READ_NODES) return length;
  for (const leaf of old.leaves(node, TRIVIA)) {
    if (toNew[leaf] === NO_NODE || old.hash[leaf] !== now.hash[toNew[leaf]]) length -= old.end[leaf] - old.start[leaf];
  }
  return Math.max(1, length);
}

/**
 * One side of a frontier. For each node, `indents` counts the unpaired blocks around it that have no closing bracket,
 * as in Python. Entering or leaving such a block has to be a move, since no inserted token shows where it ends.
 */
function piecesOf(tree: Tree, root: Node, partner: Int32Array, recut: Map<Node, Node>, taken?: ReadonlySet<Node>) {
  const nodes: Node[] = [];
  const indents: number[] = [];
  const blockEnds: Node[] = [];
  const end = root === NO_NODE ? 0 : tree.after[root];
  let nextPaired = root;
  for (let node = root + 1; node < end; ) {
    nextPaired = Math.max(nextPaired, node);
    while (nextPaired < end && partner[nextPaired] === NO_NODE && !taken?.has(nextPaired)) nextPaired++;
    while (blockEnds.length && blockEnds[blockEnds.length - 1] <= node) blockEnds.pop();
    if (nextPaired > node && nextPaired < tree.after[node]) {
      if (isOpenEnded(tree, node)) blockEnds.push(tree.after[node]);
      node++;
    } else {
      nodes.push(node);
      indents.push(blockEnds.length);
      node = tree.after[(recut.size && recut.get(node)) || node];
    }
  }
  return { nodes, indents };
}

function isOpenEnded(tree: Tree, node: Node): boolean {
  const last = tree.after[node] - 1;
  return tree.is(node, Role.Block) && !(tree.parent[last] === node && tree.is(last, Role.Token));
}

/** Whether the children of a pair are each other's partners, one by one. Then nothing in it came, went or moved. */
function isInStep({ old, new: now, toNew, identical, recut }: Matching, before: Node): boolean {
  let b = toNew[before] + 1;
  for (let a = before + 1; a < old.after[before]; a = old.after[a], b = now.after[b]) {
    if (toNew[a] !== b || recut.old.has(a)) return false;
    // An edited comment may have taken in code.
    if (old.roles[a] & Role.Comment && !identical[a]) return false;
  }
  return b === now.after[toNew[before]];
}

/** The frontier of each pair in which something came, went or moved, and of each new file. */
export function changedFrontiers(matching: Matching): Frontier[] {
  const frontiers: Frontier[] = [];
  for (const node of matching.differing()) {
    if (!matching.old.isLeaf(node) && !isInStep(matching, node))
      frontiers.push(frontierOf(matching, node, matching.toNew[node]));
  }
  for (const { root } of matching.new.files)
    if (!matching.hasNew(root)) frontiers.push(frontierOf(matching, NO_NODE, root));
  return frontiers;
}
