import type { Tree } from '../languages/language.ts';
import { isLine } from '../match/nodes.ts';
import type { MatchSide } from '../match/side.ts';
import { Kind } from '../syntax/kinds.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { Phrase } from './edit.ts';

/** The deleted or the inserted text between two nodes that stayed. */
export interface LooseText {
  readonly phrases: Phrase[];
  /** Optional tokens, and separators that only came or went with a list's member. */
  readonly formatting: Node[];
}

/**
 * Groups the pieces on one side of a gap into phrases. A piece that moved or was copied is left out, and ends a phrase.
 */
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
  // Tokens of two separate statements are two edits, such as the `}` of one new `if` and the `if (` of the next.
  const [one, other] = [tree.enclosing(previous, Role.Statement), tree.enclosing(next, Role.Statement)];
  return one === other || tree.contains(one, other) || tree.contains(other, one);
}

/**
 * Whether a comment mark came or went only because a comment was split or joined, as when a `//` comment is rewrapped
 * onto one more line. The comment on the other side must start with the same mark.
 */
function isRewrappedMark({ tree, partner, otherTree }: MatchSide, node: Node): boolean {
  if (!tree.is(node, Role.Token)) return tree.is(node, Role.Optional);
  const comment = tree.parent[node];
  const keptWord = tree.children(comment).find((word) => tree.is(word, Role.Word) && partner[word] !== NO_NODE);
  if (keptWord === undefined) return false;
  const other = otherTree.parent[partner[keptWord]];
  return otherTree.hash[other + 1] === tree.hash[comment + 1] && !holdsCode(otherTree, other);
}

/**
 * Whether a tool reads some of the comment. Rewrapping then matters: `# type:` and `# ignore` are not `# type: ignore`.
 */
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
  if (!tree.is(node, Role.Optional | Role.Separator)) return false;
  // A word is never formatting, though SQL's `AND` is a separator, and after a syntax error any word may be optional.
  if (/[\p{L}\d]/u.test(tree.text(node))) return false;
  if (tree.is(node, Role.Optional)) return !enclosesWrapper(tree, node, isKept);
  return tree.is(parent, Role.List | Role.Block);
}

/**
 * Whether an optional parenthesis encloses a new or removed wrapper. If `a * b` became `a * (b + c)`, the parentheses
 * belong to the insertion of `+ c`.
 */
function enclosesWrapper(tree: Tree, token: Node, isKept: (node: Node) => boolean): boolean {
  const text = tree.text(token);
  const inner = text === '(' ? tree.nextSibling(token) : text === ')' ? tree.previousSibling(token) : NO_NODE;
  if (inner === NO_NODE || isKept(inner) || tree.is(tree.parent[token], Role.List)) return false;
  return tree.children(inner).some(isKept);
}
