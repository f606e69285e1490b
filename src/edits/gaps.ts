import type { Tree } from '../languages/language.ts';
import { isLine } from '../match/side.ts';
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
export function looseText(tree: Tree, pieces: readonly Node[], isAccountedFor: (node: Node) => boolean): LooseText {
  const loose: LooseText = { phrases: [], formatting: [] };
  const isFormatting = (node: Node) => isMerePunctuation(tree, node, isAccountedFor);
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

/** A whole statement or comment is inserted or deleted, never replaced. */
export const isWhole = (tree: Tree, node: Node): boolean => tree.is(node, Role.Statement | Role.Comment);

function belongTogether(tree: Tree, previous: Node, next: Node): boolean {
  const inLine = (node: Node) => isLine(tree, node) || isLine(tree, tree.parent[node]);
  if (inLine(previous) && inLine(next)) return true;
  if (isWhole(tree, previous) || isWhole(tree, next)) return false;
  return (
    tree.parent[previous] === tree.parent[next] ||
    tree.enclosing(previous, Role.Statement) === tree.enclosing(next, Role.Statement)
  );
}

function isMerePunctuation(tree: Tree, node: Node, isKept: (node: Node) => boolean): boolean {
  const parent = tree.parent[node];
  if (tree.is(parent, Role.Comment)) return tree.is(node, Role.Optional);
  // In a new or removed wrapper, even optional tokens are part of what was written.
  if (!isKept(parent)) return false;
  if (tree.is(node, Role.Optional)) return !enclosesWrapper(tree, node, isKept);
  return tree.is(node, Role.Separator) && tree.is(parent, Role.List | Role.Block);
}

/** The parentheses of `a * (b + c)`, which was `a * b`, came with the sum. */
function enclosesWrapper(tree: Tree, token: Node, isKept: (node: Node) => boolean): boolean {
  const text = tree.text(token);
  const inner = text === '(' ? tree.nextSibling(token) : text === ')' ? tree.previousSibling(token) : NO_NODE;
  if (inner === NO_NODE || isKept(inner) || tree.is(tree.parent[token], Role.List)) return false;
  return tree.children(inner).some(isKept);
}
