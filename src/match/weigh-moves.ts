import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { similarity } from './bag.ts';
import { changedFrontiers } from './frontier.ts';
import { MAX_UNDO_ROUNDS } from './limits.ts';
import type { Matcher } from './matcher.ts';
import { groupMoved } from './moves.ts';
import { isLine, lettersIn } from './nodes.ts';
import type { MatchSide } from './side.ts';
import { LINE_LETTERS, SHORT_TOKENS } from './weights.ts';

/**
 * A move must keep this share of its letters on each side. Otherwise the move and the edits inside it take longer to
 * read than a deletion and an insertion.
 */
const MIN_KEPT_SHARE = 1 / 3;

/** Two names are alike if they share this much of their words, as `idleTimeout` and `maxIdleTimeout` do. */
const MIN_NAME_SIMILARITY = 0.5;

/** Unpairs the moved code that reads better as a deletion and an insertion. */
export function undoPoorMoves(matcher: Matcher): void {
  for (let round = 0; round < MAX_UNDO_ROUNDS; round++) {
    const poor = groupMoved(matcher, movedNodes(matcher)).flatMap((group) =>
      isWorthReporting(matcher, group) ? [] : group.filter((node) => !isWorthReporting(matcher, [node])),
    );
    if (!poor.length) return;
    for (const node of poor) undo(matcher, node);
  }
}

/** Undoes only the moves without a name or a value, such as `else {`. Unlike `undoPoorMoves`, it cannot lose a line. */
export function undoTrivialMoves(matcher: Matcher): void {
  for (const group of groupMoved(matcher, movedNodes(matcher))) {
    if (isTrivial(matcher, group[0], group[group.length - 1])) for (const node of group) undo(matcher, node);
  }
}

function movedNodes({ matching }: Matcher): Node[] {
  const moved: Node[] = [];
  for (const { olds, news, staying } of changedFrontiers(matching)) {
    // `staying` ascends, so both sides can be walked together.
    for (let place = 0, at = 0; place < news.length; place++) {
      while (at < olds.length && staying[at] < place) at++;
      if (matching.hasNew(news[place]) && (at === olds.length || staying[at] !== place)) moved.push(news[place]);
    }
  }
  return moved;
}

/** Whether new nodes that moved together are worth reporting as a move. */
function isWorthReporting(matcher: Matcher, group: Node[]): boolean {
  const { matching, old, new: now } = matcher;
  const [first, last] = [group[0], group[group.length - 1]];
  if (now.isFree(first) || now.isFree(last)) return true;
  if (isTrivial(matcher, first, last)) return false;
  if (group.length === 1 && matching.identical[now.partner[first]]) return true;
  if (group.every((node) => isRenamedDeclaration(matcher, node))) return true;
  return !keepsTooLittle(now, first, last) && !keepsTooLittle(old, now.partner[first], now.partner[last]);
}

/**
 * A short declaration such as `int idleTimeout;` is mostly its name, so renaming it would make its move keep too
 * little. The move still counts if the new name is alike and nothing else but keywords changed.
 */
function isRenamedDeclaration({ old, new: now }: Matcher, node: Node): boolean {
  const key = now.tree.is(node, Role.Declaration) && !now.isCompound(node) ? now.tree.keyOf(node) : NO_NODE;
  if (key === NO_NODE || now.isFree(key) || !old.tree.is(now.partner[node], Role.Declaration)) return false;
  const isKept = (leaf: Node) => leaf === key || now.isKept(leaf) || now.tree.is(leaf, Role.Token);
  const isAlike =
    similarity(old.features(now.partner[key]).nameWords, now.features(key).nameWords) >= MIN_NAME_SIMILARITY;
  return isAlike && now.tree.leaves(node).every(isKept) && old.tree.weight[now.partner[node]] === now.tree.weight[node];
}

function keepsTooLittle(side: MatchSide, first: Node, last: Node): boolean {
  const { tree } = side;
  const needed = MIN_KEPT_SHARE * lettersIn(tree, first, last);
  let kept = 0;
  for (let node = first; node < tree.after[last] && kept < needed; node++) {
    if (tree.isLeaf(node) && side.isKept(node)) kept += lettersIn(tree, node);
  }
  return kept < needed;
}

/**
 * Whether moved code has no name or value in it. Code such as `else {` occurs in too many places to say that it came
 * from one of them. The same goes for a short line of text that recurs in its file.
 */
function isTrivial({ old, new: now }: Matcher, first: Node, last: Node): boolean {
  const { tree } = now;
  if (isLine(tree, first))
    return lettersIn(tree, first, last) < LINE_LETTERS && recurs(now, first) && recurs(now, last);
  // Two things may move without a name: a whole statement such as `break`, and a keyword such as `static` that is
  // reordered within its parent.
  if (tree.is(first, Role.Statement) && !now.isCompound(first) && lettersIn(tree, first)) return false;
  const staysInParent = old.partner[old.tree.parent[now.partner[first]]] === tree.parent[first];
  if (staysInParent && tree.isLeaf(first) && lettersIn(tree, first)) return false;
  const isNameOrValue = (leaf: Node) =>
    !tree.is(leaf, Role.Token) && now.isKept(leaf) && (tree.is(leaf, Role.String) || lettersIn(tree, leaf) > 0);
  for (let node = first; node < tree.after[last]; node++) if (tree.isLeaf(node) && isNameOrValue(node)) return false;
  return true;
}

function recurs({ tree }: MatchSide, line: Node): boolean {
  const { root } = tree.fileOf(line);
  const hashes = tree.hash.subarray(root, tree.after[root]);
  return !lettersIn(tree, line) || hashes.indexOf(tree.hash[line]) !== hashes.lastIndexOf(tree.hash[line]);
}

/**
 * Unpairs a moved node and its descendants. Long statements and comments inside it stay paired, and the next round
 * weighs them as moves of their own. So do nodes whose partners lie elsewhere.
 */
function undo(matcher: Matcher, root: Node): void {
  const { matching, old, new: now } = matcher;
  const partner = now.partner[root];
  for (let node = root; node < now.tree.after[root]; node++) {
    if (now.isFree(node)) continue;
    const standsAlone =
      !old.tree.contains(partner, now.partner[node]) ||
      (node !== root && now.tree.weight[node] >= SHORT_TOKENS && now.tree.is(node, Role.Statement | Role.Comment));
    if (standsAlone) node = now.tree.after[node] - 1;
    else matching.unlink(now.partner[node]);
  }
}
