import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role } from '../../syntax/roles.ts';
import type { NodePair } from '../matching.ts';
import { isLine, type Matcher, type Side } from '../side.ts';
import { SHORT_TOKENS } from '../weights.ts';
import type { Region, Standing } from './region.ts';

/** What each circumstance adds to the likeness of two statements. Tuned on the benchmark in docs/figures.md. */
const WEIGHT = {
  /** Their functions have nothing to do with each other. */
  far: -0.3,
  /** Between the same two pairs, at any depth, so that pairing them moves nothing. */
  standing: { inOrder: 0.08, opposite: 0.13, alone: 0.18 } satisfies Record<Standing, number>,
  ownersPaired: 0.15,
  /** For the statement before, the one after, and the comment above. */
  neighbourPaired: 0.08,
  equal: 0.1,
  /** One is the call of a helper that holds a statement like the other. */
  callsHelper: -0.3,
  /** Each assigns to something, and not to the same. */
  otherKey: -0.05,
  sameKey: 0.3,
  otherKind: -0.15,
  /** One has a body and the other has none. */
  otherBuild: -0.1,
  declaration: -0.15,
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
export const MAX_EVIDENCE = WEIGHT.standing.alone + WEIGHT.ownersPaired + 2 * WEIGHT.neighbourPaired + WEIGHT.sameKey;

/** What the places of two statements say for or against their being one, given the pairs so far. */
export function evidence(matcher: Matcher, candidate: Candidate): number {
  const { old, new: now } = matcher;
  const { old: before, new: after, region, callsHelper } = candidate;
  const standing = region?.standing(before, after);
  const ownersPaired = old.partner[old.owner(before)] === now.owner(after);
  const neighbours = sharedNeighbours(matcher, candidate, ownersPaired);
  const isShort = Math.min(old.tree.weight[before], now.tree.weight[after]) < SHORT_TOKENS;
  if (isShort && !neighbours && !standing && !isNearby(matcher, candidate)) return Number.NEGATIVE_INFINITY;

  const [oldKey, newKey] = [old.key(before), now.key(after)];
  let sum = (region ? 0 : WEIGHT.far) + neighbours * WEIGHT.neighbourPaired;
  if (standing) sum += WEIGHT.standing[standing];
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

export const SIDEWAYS = ['previousSibling', 'nextSibling'] as const;

function sharedNeighbours({ old, new: now }: Matcher, pair: NodePair, ownersPaired: boolean): number {
  // Short statements that are all still free vouch for each other, if together they are not short.
  const goTogether = (a: Node, b: Node) =>
    old.isFree(a) &&
    now.isFree(b) &&
    old.tree.weight[a] + old.tree.weight[pair.old] >= SHORT_TOKENS &&
    (old.tree.hash[a] === now.tree.hash[b] || (old.key(a) !== undefined && old.key(a) === now.key(b)));
  let count = 0;
  for (const step of SIDEWAYS) {
    const [a, b] = [old.tree[step](pair.old, NOT_A_PART), now.tree[step](pair.new, NOT_A_PART)];
    if (a === NO_NODE || b === NO_NODE) count += a === b && ownersPaired ? 1 : 0;
    else if (old.partner[a] === b || goTogether(a, b)) count++;
  }
  const [a, b] = [old.tree.previousSibling(pair.old), now.tree.previousSibling(pair.new)];
  const hasComment = a !== NO_NODE && b !== NO_NODE && old.tree.is(a, Role.Comment) && old.isFree(a);
  return hasComment && old.tree.hash[a] === now.tree.hash[b] ? count + 1 : count;
}

/** Among the same siblings, or in a block next to them. The lines of a text are all siblings, so one must be unique. */
function isNearby({ old, new: now }: Matcher, { old: before, new: after, region }: Candidate): boolean {
  const [oldOwner, newOwner] = [old.owner(before), now.owner(after)];
  if (isLine(old.tree, before)) return old.tree.is(before + 1, Role.Word) && region?.isUnique(before) === true;
  if (old.partner[oldOwner] === newOwner) return true;
  if (region?.relation !== 'home')
    return standsBesideOwner(old, before, after) || standsBesideOwner(now, after, before);
  const isLiftedOut = oldOwner !== region.old && old.partner[old.owner(oldOwner)] === newOwner;
  return isLiftedOut || (newOwner !== region.now && old.partner[oldOwner] === now.owner(newOwner));
}

/** Whether a statement inside a declaration stands, on the other side, right beside that declaration. */
function standsBesideOwner(side: Side, inner: Node, outer: Node): boolean {
  const owner = side.partner[side.owner(inner)];
  return owner !== NO_NODE && SIDEWAYS.some((step) => side.otherTree[step](outer, NOT_A_PART) === owner);
}
