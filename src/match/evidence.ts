import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import { T } from './likeness.ts';
import type { Region, Relation } from './region.ts';
import { isLine, type Matcher } from './side.ts';

/** Under this many tokens, equal phrases are common enough that one far from the other is a coincidence. */
export const SHORT_TOKENS = 8;

/** What each circumstance adds to the likeness of two statements. Tuned on the benchmark in docs/figures.md. */
const WEIGHT = {
  relation: { home: T('HOME', 0), call: T('CALL', 0), far: T('FAR', -0.25) } satisfies Record<Relation, number>,
  /** Between the same two pairs, at any depth: pairing them moves nothing. */
  inOrder: T('ORDER', 0.15),
  /** Nothing else there could be the partner of either. */
  alone: T('ALONE', 0.05),
  ownersPaired: T('OWNER', 0.1),
  /** For the statement before, and again for the one after. */
  neighbourPaired: T('NEIGH', 0.08),
  equal: T('EQUAL', 0.1),
  /** One is the call of a helper that holds a statement like the other. */
  callsHelper: T('HELPER', -0.3),
  /** Each assigns to something, and not to the same. */
  otherKey: T('OKEY', -0.05),
  sameKey: T('KEY', 0.25),
  otherKind: T('KIND', -0.15),
  /** One has a body and the other has none. */
  otherBuild: T('BUILD', -0.1),
  declaration: T('DECL', -0.15),
};

export interface Candidate {
  readonly old: Node;
  readonly new: Node;
  /** Absent for statements whose places have nothing to do with each other. */
  readonly region?: Region;
  callsHelper?: boolean;
  likeness: number;
  score: number;
}

/** The most that circumstances can add. */
export const MAX_EVIDENCE =
  WEIGHT.inOrder + WEIGHT.alone + WEIGHT.ownersPaired + 2 * WEIGHT.neighbourPaired + WEIGHT.sameKey;

const NOT_A_NEIGHBOUR = TRIVIA | Role.Token;

/** What the places of two statements say for or against their being one, given the pairs so far. */
export function evidence(matcher: Matcher, { old: before, new: after, region, callsHelper }: Candidate): number {
  const { old, new: now } = matcher;
  const relation = region?.relation ?? 'far';
  const gap = region?.sharedGap(before, after);
  const [oldOwner, newOwner] = [old.owner(before), now.owner(after)];
  const ownersPaired = old.partner[oldOwner] === newOwner;
  const pairedNeighbours = (a: Node, b: Node) =>
    a === NO_NODE ? b === NO_NODE && ownersPaired : b !== NO_NODE && old.partner[a] === b;
  const neighbours =
    Number(
      pairedNeighbours(
        old.tree.previousSibling(before, NOT_A_NEIGHBOUR),
        now.tree.previousSibling(after, NOT_A_NEIGHBOUR),
      ),
    ) +
    Number(
      pairedNeighbours(old.tree.nextSibling(before, NOT_A_NEIGHBOUR), now.tree.nextSibling(after, NOT_A_NEIGHBOUR)),
    );

  if (Math.min(old.tree.weight[before], now.tree.weight[after]) < SHORT_TOKENS && !neighbours) {
    const isAdjacent = () =>
      (oldOwner !== region?.old && old.partner[old.owner(oldOwner)] === newOwner) ||
      (newOwner !== region?.now && old.partner[oldOwner] === now.owner(newOwner));
    const isNearby = gap || (!isLine(old.tree, before) && (ownersPaired || (relation === 'home' && isAdjacent())));
    if (!isNearby) return Number.NEGATIVE_INFINITY;
  }

  const [oldKey, newKey] = [old.key(before), now.key(after)];
  let sum = WEIGHT.relation[relation] + neighbours * WEIGHT.neighbourPaired;
  if (gap && relation !== 'far') sum += WEIGHT.inOrder;
  if (gap?.olds.length === 1 && gap.news.length === 1) sum += WEIGHT.alone;
  if (ownersPaired) sum += WEIGHT.ownersPaired;
  if (oldKey !== undefined && oldKey === newKey) sum += WEIGHT.sameKey;
  else if (callsHelper) sum += WEIGHT.callsHelper;
  else if (oldKey !== newKey && !old.tree.is(before, Role.Declaration)) sum += WEIGHT.otherKey;
  if (old.tree.hash[before] === now.tree.hash[after]) sum += WEIGHT.equal;
  if (old.tree.kind[before] !== now.tree.kind[after]) sum += WEIGHT.otherKind;
  if (old.isCompound(before) !== now.isCompound(after)) sum += WEIGHT.otherBuild;
  if (old.tree.is(before, Role.Declaration)) sum += WEIGHT.declaration;
  return sum;
}
