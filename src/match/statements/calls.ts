import { groupBy } from '../../collections/arrays.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { mentions } from '../bag.ts';
import { MAX_CALL_DEPTH, MAX_CALLERS, MAX_NAMESAKES } from '../limits.ts';
import type { Matcher } from '../matcher.ts';
import type { NodePair } from '../matching.ts';
import type { MatchSide } from '../side.ts';
import type { Candidate } from './candidate.ts';
import { haveSameKey } from './evidence.ts';
import { regionRootOf } from './region.ts';

/** A statement in a helper needs this likeness to count as a better partner than the call of that helper. */
const MIN_HELPER_LIKENESS = 0.5;

/**
 * The pairs of functions between which code may have been extracted or inlined: each new function with the old version
 * of each of its callers, and each deleted function with the new version of each of its callers.
 */
export function extractionsAndInlinings(matcher: Matcher): NodePair[] {
  return [
    ...callersOfHelpers(matcher.new).map(([callee, caller]) => ({ old: caller, new: callee })),
    ...callersOfHelpers(matcher.old).map(([callee, caller]) => ({ old: callee, new: caller })),
  ];
}

/**
 * Finds the helpers, which are the functions that only this side has. Each is listed with the partner of every function
 * whose changed code calls it, directly or through other functions.
 */
export function callersOfHelpers(side: MatchSide): [Node, Node][] {
  const { tree } = side;
  const callees = side.freeNodes(Role.Declaration).filter((node) => side.isCompound(node));
  if (!callees.length) return [];
  const byName = groupBy(callees, (node) => side.key(node));
  const callers = new Map<Node, Set<Node>>(callees.map((callee) => [callee, new Set()]));
  for (let name = 0; name < tree.size; name = side.hasEqualPartner(name) ? tree.after[name] : name + 1) {
    if (!tree.is(name, Role.Name) || side.hasEqualPartner(name)) continue;
    const namesakes = tree.is(name, Role.Key) ? undefined : byName.get(tree.hash[name]);
    if (!namesakes || namesakes.length > MAX_NAMESAKES) continue;
    for (const callee of namesakes) callers.get(callee)?.add(regionRootOf(side, name));
  }
  return callees.flatMap((callee) => {
    const reached = new Set([callee]);
    for (let depth = 0; depth < MAX_CALL_DEPTH && reached.size < MAX_CALLERS; depth++) {
      for (const known of [...reached]) for (const caller of callers.get(known) ?? []) reached.add(caller);
    }
    const partners = [...reached].map((caller) => side.partner[caller]).filter((partner) => partner !== NO_NODE);
    return partners.slice(0, MAX_CALLERS).map((partner): [Node, Node] => [callee, partner]);
  });
}

/**
 * Sets `callsHelper` on the candidates in which one statement calls a helper that holds a better partner for the other.
 * If `send(a, b)` became `sendTo(a)`, and the new `sendTo` has `send(a, b)` in it, the statement was extracted and
 * should not be paired with the call.
 */
export function markHelperCalls({ old, new: now }: Matcher, candidates: readonly Candidate[]): void {
  const inHelpers = candidates.filter(
    (each) =>
      each.region?.relation === 'call' &&
      each.likeness >= MIN_HELPER_LIKENESS &&
      old.tree.kind[each.old] === now.tree.kind[each.new],
  );
  if (!inHelpers.length) return;
  for (const [name, otherName, other] of [
    ['old', 'new', now],
    ['new', 'old', old],
  ] as const) {
    const helperOf = ({ region }: Candidate) => (name === 'old' ? region?.now : region?.old) as Node;
    const rivals = groupBy(
      inHelpers.filter((each) => other.isFree(helperOf(each))),
      (each) => each[name],
    );
    for (const each of candidates) {
      const found = rivals.get(each[name]);
      if (!found) continue;
      const call = each[otherName];
      // `x = a + b` that became `x = sum(a, b)` is still the assignment to `x`, unless the helper has that very statement.
      const hasSameKey = haveSameKey(each.before, each.after);
      const isBetter = (rival: Candidate) =>
        hasSameKey ? old.tree.hash[rival.old] === now.tree.hash[rival.new] : rival.likeness >= each.likeness;
      const isCalled = (helper: Node) =>
        !other.tree.contains(helper, call) && mentions(other.header(call), other.key(helper) ?? 0);
      each.callsHelper ||= found.some((rival) => isBetter(rival) && isCalled(helperOf(rival)));
    }
  }
}
