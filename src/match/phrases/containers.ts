import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { linkEqual, linkEqualInOrder } from '../equal.ts';
import type { Matcher } from '../matcher.ts';
import type { MatchSide } from '../side.ts';

/**
 * Unpairs statements that changed their form, such as `return f(x)` and `y = f(x)`. They were paired so that the `f(x)`
 * in them could be. That stays paired, but the edit should say that a `return` went and an assignment came.
 */
export function partRecastStatements({ matching, old, new: now }: Matcher): void {
  const buildOf = (side: MatchSide, node: Node) => {
    if (side.tree.is(node, Role.Declaration)) return 'declaration';
    if (side.features(node).hasOwnBody) return 'compound';
    const children = side.tree.children(node, TRIVIA);
    return `${children.length} parts, ${side.tree.is(children[0], Role.Token) ? 'a keyword' : 'no keyword'} first`;
  };
  for (const before of matching.differing()) {
    const after = old.partner[before];
    if (
      !old.tree.is(before, Role.Statement) ||
      old.tree.kind[before] === now.tree.kind[after] ||
      old.tree.isLeaf(before)
    )
      continue;
    if (buildOf(old, before) === buildOf(now, after)) continue;
    matching.unlink(before);
    // Their optional `;` stays paired, as the expression before it does.
    const [oldEnd, newEnd] = [old.tree.after[before] - 1, now.tree.after[after] - 1];
    if (old.tree.is(oldEnd, Role.Optional) && old.tree.hash[oldEnd] === now.tree.hash[newEnd])
      linkEqual(matching, oldEnd, newEnd);
  }
}

/**
 * Pairs two blocks, with their braces, if one got the other's statements, as when a `while` body became an `else` body.
 */
export function matchBlocks({ matching, old, new: now }: Matcher): void {
  for (const before of old.freeNodes(Role.Block).reverse()) {
    const after = successorOf(old, before);
    if (after === NO_NODE || !now.isFree(after) || old.tree.kind[before] !== now.tree.kind[after]) continue;
    if (old.tree.parent[before] === NO_NODE || now.tree.parent[after] === NO_NODE || successorOf(now, after) !== before)
      continue;
    const bracketsOf = (side: MatchSide, block: Node) =>
      side.tree
        .children(block, TRIVIA | Role.Separator)
        .filter((child) => side.tree.is(child, Role.Token) && side.isFree(child));
    if (!bracketsOf(old, before).length) continue;
    matching.link(before, after);
    linkEqualInOrder(matching, bracketsOf(old, before), bracketsOf(now, after));
  }
}

/**
 * The block that got at least half of this block's statements, if no other block got any. Else `NO_NODE`, as always for
 * the body of a declaration, which is paired only together with its header.
 */
function successorOf(side: MatchSide, block: Node): Node {
  const statements = side.tree.parts(block);
  const kept = statements.filter((node) => !side.isFree(node));
  const blocks = new Set(kept.map((node) => side.otherTree.parent[side.partner[node]]));
  return blocks.size === 1 &&
    2 * kept.length >= statements.length &&
    !side.tree.is(side.tree.parent[block], Role.Declaration)
    ? [...blocks][0]
    : NO_NODE;
}
