import type { Tree } from '../languages/language.ts';
import { isLine } from '../match/nodes.ts';
import type { MatchSide } from '../match/side.ts';
import { Kind } from '../syntax/kinds.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { Phrase } from './edit.ts';

/** What came or went between two things that stayed. */
export interface LooseText {
  readonly phrases: Phrase[];
  /** Optional tokens, and separators that another edit displaced. */
  readonly formatting: Node[];
}

/** One side of a gap. `pieces` are in order; those that moved, or were copied, part the others. */
export function looseText(
  side: MatchSide,
  pieces: readonly Node[],
  isAccountedFor: (node: Node) => boolean,
): LooseText {
  const { tree } = side;
  const loose: LooseText = { phrases: [], formatting: [] };
  const isFormatting = (node: Node) =>
    tree.is(tree.parent[node], Role.Comment)
      ? !side.commentedOut.has(tree.parent[node]) && isRewrappedMark(side, node)
      : isMerePunctuation(tree, node, isAccountedFor);
  let run: Node[] = [];
  const endRun = () => {
    let [first, last] = [0, run.length - 1];
    while (first <= last && isFormatting(run[first])) loose.formatting.push(run[first++]);
    while (first <= last && isFormatting(run[last])) loose.formatting.push(run[last--]);
    if (first <= last) loose.phrases.push({ first: run[first], last: run[last] });
    run = [];
  };
  for (const piece of pieces) {
    if (run.length && (isAccountedFor(piece) || !belongTogether(tree, run[run.length - 1], piece))) endRun();
    if (!isAccountedFor(piece)) run.push(piece);
  }
  endRun();
  return loose;
}

/** A whole statement or comment is an edit of its own. */
export const isWhole = (tree: Tree, node: Node): boolean => tree.is(node, Role.Statement | Role.Comment);

function belongTogether(tree: Tree, previous: Node, next: Node): boolean {
  const inLine = (node: Node) => isLine(tree, node) || isLine(tree, tree.parent[node]);
  if (inLine(previous) && inLine(next)) return true;
  if (isWhole(tree, previous) || isWhole(tree, next)) return false;
  if (tree.parent[previous] === tree.parent[next]) return true;
  // The end of one wrapper and the start of the next are two edits.
  const [one, other] = [tree.enclosing(previous, Role.Statement), tree.enclosing(next, Role.Statement)];
  return one === other || tree.contains(one, other) || tree.contains(other, one);
}

/** A comment that was split off another, or joined to it, gains or loses marks of the same kind. */
function isRewrappedMark({ tree, partner, otherTree }: MatchSide, node: Node): boolean {
  if (!tree.is(node, Role.Token)) return tree.is(node, Role.Optional);
  const comment = tree.parent[node];
  const keptWord = tree.children(comment).find((word) => tree.is(word, Role.Word) && partner[word] !== NO_NODE);
  if (keptWord === undefined) return false;
  const other = otherTree.parent[partner[keptWord]];
  return otherTree.hash[other + 1] === tree.hash[comment + 1] && !holdsCode(otherTree, other);
}

/** Whether a tool reads some of the comment, so that `# type:` and `# ignore` are not the same as `# type: ignore`. */
function holdsCode(tree: Tree, comment: Node): boolean {
  const { source } = tree.fileOf(comment);
  let body = '';
  for (const leaf of tree.leaves(comment)) {
    const text = source.text.slice(tree.start[comment] + body.length, tree.end[leaf]);
    body += tree.kind[leaf] === Kind.commentMark ? text.replace(/\S/g, ' ') : text;
  }
  return tree.languageOf(comment).codeInComments.some((pattern) => body.search(pattern) >= 0);
}

function isMerePunctuation(tree: Tree, node: Node, isKept: (node: Node) => boolean): boolean {
  const parent = tree.parent[node];
  // In a new or removed wrapper, even optional tokens are part of what was written.
  if (!isKept(parent)) return false;
  if (tree.kind[node] === Kind.escapedLayout) return true;
  // Error recovery may put anything in the place of an optional token.
  if (tree.is(node, Role.Optional)) return !/[\p{L}\d]/u.test(tree.text(node)) && !enclosesWrapper(tree, node, isKept);
  return tree.is(node, Role.Separator) && tree.is(parent, Role.List | Role.Block);
}

/** The parentheses of `a * (b + c)`, which was `a * b`, came with the sum. */
function enclosesWrapper(tree: Tree, token: Node, isKept: (node: Node) => boolean): boolean {
  const text = tree.text(token);
  const inner = text === '(' ? tree.nextSibling(token) : text === ')' ? tree.previousSibling(token) : NO_NODE;
  if (inner === NO_NODE || isKept(inner) || tree.is(tree.parent[token], Role.List)) return false;
  return tree.children(inner).some(isKept);
}
