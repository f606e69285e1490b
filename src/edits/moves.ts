import type { Tree } from '../languages/language.ts';
import type { Matching } from '../match/matching.ts';
import { groupMoved } from '../match/moves.ts';
import { type MatchSide, sidesOf } from '../match/side.ts';
import { Kind } from '../syntax/kinds.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import { hasLineEnd, withoutWhiteSpace } from '../text/characters.ts';
import type { Format, Move, Phrase } from './edit.ts';

/** The moves of the given new nodes. Neighbours that move together are one move. */
export function movesOf(matching: Matching, moved: readonly Node[]): (Move | Format)[] {
  const sides = sidesOf(matching);
  return groupMoved(sides, moved).map((group) => {
    const olds = group.map((node) => matching.toOld[node]);
    const isLayout = group.length === 1 && isOnlyLayout(matching, olds[0], group[0]);
    return { type: isLayout ? 'format' : 'move', old: phraseOver(sides.old, olds), new: phraseOver(sides.new, group) };
  });
}

function phraseOver({ tree, recut }: MatchSide, nodes: readonly Node[]): Phrase {
  let [first, last] = [nodes[0], nodes[nodes.length - 1]];
  last = recut.get(last) ?? last;
  if (tree.parent[first] === tree.parent[last]) return { first, last };
  while (!tree.isLeaf(first)) first++;
  return { first, last: tree.after[last] - 1 };
}

/**
 * Whether a move is only formatting: that of an optional token or separator, or of a comment that stays with its
 * statement.
 */
function isOnlyLayout(matching: Matching, before: Node, after: Node): boolean {
  const { old, new: now, toNew } = matching;
  if (old.is(before, Role.Optional | Role.Separator) && old.isLeaf(before)) return old.text(before) === now.text(after);
  if (!old.is(before, Role.Comment) || withoutWhiteSpace(old.text(before)) !== withoutWhiteSpace(now.text(after)))
    return false;
  const host = hostOf(old, before);
  return (host !== NO_NODE && toNew[host] === hostOf(now, after)) || standsAmongSameTokens(matching, before, after);
}

/**
 * Whether a comment is still between the same two tokens. A parser may put a comment at the end of a block inside the
 * block in one version and after it in the other, although nothing moved.
 */
function standsAmongSameTokens({ old, new: now, toNew }: Matching, before: Node, after: Node): boolean {
  const previousLeaf = (tree: Tree, node: Node) => {
    let leaf = node - 1;
    while (leaf > 0 && (!tree.isLeaf(leaf) || tree.is(leaf, Role.Optional))) leaf--;
    return leaf;
  };
  const isSameLine = (trailedStatement(old, before) === NO_NODE) === (trailedStatement(now, after) === NO_NODE);
  return (
    isSameLine &&
    toNew[previousLeaf(old, before)] === previousLeaf(now, after) &&
    toNew[old.after[before]] === now.after[after]
  );
}

/** The statement that a comment stands in, or whose line it ends. `NO_NODE` for a comment between statements. */
function hostOf(tree: Tree, comment: Node): Node {
  const trailed = trailedStatement(tree, comment);
  if (trailed !== NO_NODE) return trailed;
  const previous = tree.previousSibling(comment, TRIVIA);
  const followsStatement = previous !== NO_NODE && tree.is(previous, Role.Statement);
  return tree.is(tree.parent[comment], Role.Block) && followsStatement
    ? NO_NODE
    : tree.enclosing(comment, Role.Statement);
}

/** The statement that a comment follows on the same line, as in `x = 1  # note`, or `NO_NODE`. */
export function trailedStatement(tree: Tree, comment: Node): Node {
  const previous = tree.previousSibling(comment, Role.Optional | Role.Separator);
  if (previous === NO_NODE || !tree.is(previous, Role.Statement)) return NO_NODE;
  // In a notebook, a line break of the code may be an escaped `\n`, with no line end in the file.
  if (tree.kind[comment - 1] === Kind.escapedLayout) return NO_NODE;
  const between = tree.fileOf(comment).source.text.slice(tree.end[previous], tree.start[comment]);
  return hasLineEnd(between) ? NO_NODE : previous;
}
