import { excerpt } from '../syntax/excerpt.ts';
import type { Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { extractionsAndInlinings } from './calls.ts';
import { likeness, T } from './likeness.ts';
import { match } from './match.ts';
import type { Matching, NodePair } from './matching.ts';
import { type Matcher, matcherFor, type Side } from './side.ts';

/** A second caller's statement is the helper's too only if it is at least this like it. */
const MIN_LIKENESS = T('DUP', 0.4);

/**
 * The pairs that a one-to-one matching cannot hold: code of several callers that became one helper, and a helper
 * that was inlined in several. Edits do not rest on them.
 */
export function findDuplicates(matching: Matching, effort: number): NodePair[] {
  const matcher = matcherFor(matching, effort);
  return extractionsAndInlinings(matcher).flatMap((pair) => sharedWithHelper(matcher, pair));
}

function sharedWithHelper(matcher: Matcher, homes: NodePair): NodePair[] {
  const { matching, old, new: now, effort } = matcher;
  const olds = old.isFree(homes.old) ? old.statementsIn(homes.old) : givenUp(old, homes.old, homes.new);
  const news = now.isFree(homes.new) ? now.statementsIn(homes.new) : givenUp(now, homes.new, homes.old);
  if (!olds.length || !news.length) return [];
  const [before, after] = [excerpt(old.tree, olds), excerpt(now.tree, news)];
  const inner = match(before.tree, after.tree, [{ old: 0, new: 0 }], effort);
  const pairs: NodePair[] = [];
  const rejected = new Set<Node>();
  for (let node = 1; node < before.tree.size; node++) {
    if (!inner.hasOld(node)) continue;
    const pair = { old: before.origin[node], new: after.origin[inner.toNew[node]] };
    const isTaken = old.isFree(homes.old) ? !now.isFree(pair.new) : !old.isFree(pair.old);
    const isWeak = old.tree.is(pair.old, Role.Statement)
      ? likeness(matcher, pair.old, pair.new) < MIN_LIKENESS
      : rejected.has(old.owner(pair.old));
    if (isWeak) rejected.add(pair.old);
    else if (!isTaken && matching.toNew[pair.old] !== pair.new) pairs.push(pair);
  }
  return pairs;
}

/** The largest statements of a caller that are not in its other version, unless they are in the helper. */
function givenUp(side: Side, caller: Node, helper: Node): Node[] {
  const found: Node[] = [];
  for (let node = caller + 1; node < side.tree.after[caller]; ) {
    const isGivenUp = side.tree.is(node, Role.Statement) && (side.isFree(node) || side.otherTree.contains(helper, side.partner[node]));
    if (isGivenUp) found.push(node);
    node = isGivenUp ? side.tree.after[node] : node + 1;
  }
  return found;
}
