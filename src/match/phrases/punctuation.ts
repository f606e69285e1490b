import { gapsOf, UNPAIRED, whole } from '../../collections/sequence.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { alignByHash, linkEqual } from '../equal.ts';
import { frontierOf } from '../frontier.ts';
import type { Matcher } from '../matcher.ts';
import type { MatchSide } from '../side.ts';

/** Tokens that mean nothing apart from what stands beside them. */
const DEPENDENT = Role.Separator | Role.Optional | Role.Space;

/**
 * Pairs separators, optional tokens and comment marks by the pairs around them. It runs late, so that a comma follows
 * its neighbours and never moves alone.
 */
export function matchPunctuation(matcher: Matcher): void {
  const { matching, old, new: now } = matcher;
  for (const node of old.freeNodes(DEPENDENT)) linkBetweenNeighbours(matcher, node);
  const holders = new Set<Node>();
  for (const node of old.freeNodes(DEPENDENT | Role.Token)) holders.add(pairedAround(old, node));
  holders.delete(NO_NODE);
  for (const holder of holders) {
    const { olds, news, staying } = frontierOf(matching, holder, old.partner[holder]);
    for (const gap of gapsOf(staying, whole(olds, news))) {
      const before = olds.slice(gap.oldStart, gap.oldEnd).filter((node) => isLoose(old, node));
      const after = news.slice(gap.newStart, gap.newEnd).filter((node) => isLoose(now, node));
      if (!before.length || !after.length) continue;
      alignByHash(matching, before, after).forEach((place, at) => {
        if (place === UNPAIRED) return;
        if (isDependent(old, before[at]) || isDependent(now, after[place]))
          linkEqual(matching, before[at], after[place]);
      });
    }
  }
}

const isLoose = (side: MatchSide, node: Node) =>
  side.isFree(node) &&
  !side.commentedOut.has(side.tree.parent[node]) &&
  side.tree.is(node, Role.Separator | Role.Optional | Role.Token);

const isDependent = ({ tree }: MatchSide, node: Node) =>
  tree.is(node, DEPENDENT) || tree.is(tree.parent[node], Role.Comment);

/** A token with more unpaired ancestors than this belongs to new or deleted code, and not to a mere wrapper. */
const MAX_WRAPPERS = 4;

function pairedAround(side: MatchSide, node: Node): Node {
  let outer = side.tree.parent[node];
  for (let steps = 0; outer !== NO_NODE && side.isFree(outer); steps++) {
    outer = steps < MAX_WRAPPERS ? side.tree.parent[outer] : NO_NODE;
  }
  return outer;
}

/** Pairs the comma between two members that are neighbours on both sides, even if they moved. */
function linkBetweenNeighbours({ matching, old, new: now }: Matcher, node: Node): void {
  const [previous, next] = [old.tree.previousSibling(node), old.tree.nextSibling(node)];
  if (previous === NO_NODE || next === NO_NODE || old.isFree(previous) || old.isFree(next)) return;
  const between = now.tree.nextSibling(old.partner[previous]);
  if (between === NO_NODE || now.tree.nextSibling(between) !== old.partner[next]) return;
  if (old.recut.has(node) || now.recut.has(between)) return;
  if (old.tree.hash[node] === now.tree.hash[between]) linkEqual(matching, node, between);
}
