import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import { mix } from '../text/hash.ts';
import { gapsOf, whole } from '../text/sequence.ts';
import { isTelling } from './bag.ts';
import { uniquePairs } from './candidates.ts';
import { linkEqual, linkEqualInOrder } from './equal.ts';
import type { Matcher, Side } from './side.ts';

/** Two blocks of this many tokens that stand alone in the same place are the same block, whatever they hold. */
const LARGE_TOKENS = 500;

/** Pairs two files or statements, and from the top down all the statements in them of which there is no doubt. */
export function pairAndDescend(matcher: Matcher, oldRoot: Node, newRoot: Node): void {
  const { matching, old, new: now } = matcher;
  const pending: [Node, Node][] = [];
  const pair = (before: Node, after: Node) => {
    if (old.tree.hash[before] === now.tree.hash[after]) linkEqual(matching, before, after);
    else pending.push([before, after]);
    matching.link(before, after);
  };
  pair(oldRoot, newRoot);
  for (let next = pending.pop(); next; next = pending.pop()) {
    let olds = old.statementsIn(next[0]);
    let news = now.statementsIn(next[1]);
    const dropPaired = () => {
      olds = olds.filter((node) => old.isFree(node));
      news = news.filter((node) => now.isFree(node));
    };
    dropPaired();
    if (!olds.length || !news.length) continue;
    for (const gap of gapsOf(linkEqualInOrder(matching, olds, news), whole(olds, news))) {
      if (gap.oldEnd - gap.oldStart !== 1 || gap.newEnd - gap.newStart !== 1) continue;
      if (areLargeTwins(matcher, olds[gap.oldStart], news[gap.newStart])) pair(olds[gap.oldStart], news[gap.newStart]);
    }
    for (const identity of [declaredName, signature, parameterNames, tellingHeader, declaredName]) {
      dropPaired();
      const found = uniquePairs(olds, news, identity.bind(null, old), identity.bind(null, now));
      for (const [before, after] of found) pair(before, after);
    }
  }
}

/** Tried before and after what tells overloads apart. */
function declaredName(side: Side, node: Node): number | undefined {
  const key = side.tree.is(node, Role.Declaration) ? side.key(node) : undefined;
  return key === undefined ? undefined : mix(key, side.tree.kind[node]);
}

/** The name with the list that follows it. */
function signature(side: Side, node: Node): number | undefined {
  const name = declaredName(side, node);
  const list = name === undefined ? NO_NODE : side.tree.nextSibling(side.tree.keyOf(node), TRIVIA);
  return name === undefined || list === NO_NODE || !side.tree.is(list, Role.List)
    ? undefined
    : mix(name, side.tree.hash[list]);
}

/** An overload whose parameters changed only their types, even if its body went to a new one that it now calls. */
function parameterNames(side: Side, node: Node): number | undefined {
  if (signature(side, node) === undefined) return undefined;
  const { tree } = side;
  const parameters = tree.parts(tree.nextSibling(tree.keyOf(node), TRIVIA));
  const names = parameters.map((parameter) => tree.leaves(parameter).findLast((leaf) => tree.is(leaf, Role.Name)));
  return names.reduce<number>((hash, name) => mix(hash, tree.hash[name ?? node]), declaredName(side, node) ?? 0);
}

/** `if (ready)` identifies its statement; `try` does not. */
function tellingHeader(side: Side, node: Node): number | undefined {
  const hasBody = side.tree.is(node, Role.Declaration) || side.isCompound(node);
  return hasBody && side.header(node).tokens.some(isTelling) ? side.headerHash(node) : undefined;
}

function areLargeTwins({ old, new: now }: Matcher, before: Node, after: Node): boolean {
  if (Math.min(old.tree.weight[before], now.tree.weight[after]) < LARGE_TOKENS) return false;
  return old.isCompound(before) && old.headerHash(before) === now.headerHash(after);
}
