import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { groupBy } from '../../text/sequence.ts';
import { MAX_CALL_DEPTH, MAX_CALLERS, MAX_NAMESAKES } from '../limits.ts';
import type { NodePair } from '../matching.ts';
import type { Matcher, Side } from '../side.ts';
import { homeOf } from './region.ts';

/** Where code may have been extracted or inlined: a new function with its callers' old selves, and the reverse. */
export function extractionsAndInlinings(matcher: Matcher): NodePair[] {
  return [
    ...callersOfFree(matcher.new).map(([callee, caller]) => ({ old: caller, new: callee })),
    ...callersOfFree(matcher.old).map(([callee, caller]) => ({ old: callee, new: caller })),
  ];
}

/** Each declaration that is on this side only, with the partners of the declarations whose changed code names it. */
function callersOfFree(side: Side): [Node, Node][] {
  const { tree } = side;
  const callees = side.leftovers(Role.Declaration).filter((node) => side.isCompound(node));
  if (!callees.length) return [];
  const byName = groupBy(callees, (node) => side.key(node));
  const callers = new Map<Node, Set<Node>>(callees.map((callee) => [callee, new Set()]));
  for (let name = 0; name < tree.size; name = side.isSettled(name) ? tree.after[name] : name + 1) {
    if (!tree.is(name, Role.Name) || side.isSettled(name)) continue;
    const namesakes = tree.is(name, Role.Key) ? undefined : byName.get(tree.hash[name]);
    if (!namesakes || namesakes.length > MAX_NAMESAKES) continue;
    for (const callee of namesakes) callers.get(callee)?.add(homeOf(side, name));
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
