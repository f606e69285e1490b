import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import type { MatchSide, MatchSides } from './side.ts';
import { isFiller } from './tokens/atoms.ts';

/** Groups moved nodes, given by their new side. Nodes that are neighbours on both sides form one move. */
export function groupMoved(sides: MatchSides, moved: readonly Node[]): Node[][] {
  const groups: Node[][] = [];
  const latestIn = new Map<Node, Node[]>();
  for (const node of moved.toSorted((a, b) => a - b)) {
    const holder = sides.new.pairedAncestor(node);
    const group = latestIn.get(holder);
    if (group && followsOnBothSides(sides, group[group.length - 1], node)) group.push(node);
    else {
      groups.push([node]);
      latestIn.set(holder, groups[groups.length - 1]);
    }
  }
  return groups;
}

function followsOnBothSides({ old, new: now }: MatchSides, previous: Node, next: Node): boolean {
  const [oldPrevious, oldNext] = [now.partner[previous], now.partner[next]];
  if (nextKeptSibling(now, previous) === next && nextKeptSibling(old, oldPrevious) === oldNext) return true;
  // Tokens with different parents may form one move. Statements may not, or the move would hide a change of nesting.
  if (now.tree.is(previous, Role.Statement) && now.tree.is(next, Role.Statement)) return false;
  return isNextToken(now, previous, next) && isNextToken(old, oldPrevious, oldNext);
}

/** The next sibling, looking past the punctuation, white space and comments that came or went. */
function nextKeptSibling(side: MatchSide, node: Node): Node {
  const { tree } = side;
  const isPassed = (sibling: Node) =>
    tree.is(sibling, TRIVIA | Role.Separator | Role.Space) && side.isWhollyFree(sibling);
  let next = tree.nextSibling(node);
  while (next !== NO_NODE && isPassed(next)) next = tree.nextSibling(next);
  return next;
}

function isNextToken(side: MatchSide, previous: Node, next: Node): boolean {
  const { tree } = side;
  let between = tree.after[side.recut.get(previous) ?? previous];
  while (between < next && side.isFree(between) && (!tree.isLeaf(between) || isFiller(tree, between))) between++;
  return between === next && side.pairedAncestor(previous) === side.pairedAncestor(next);
}
