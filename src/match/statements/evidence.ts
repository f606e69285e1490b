import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role } from '../../syntax/roles.ts';
import type { NodePair } from '../matching.ts';
import { isLine, type Matcher, type Side } from '../side.ts';
import { type Circumstance, EVIDENCE, SHORT_TOKENS } from '../weights.ts';
import type { Region } from './region.ts';

export interface Candidate {
  readonly old: Node;
  readonly new: Node;
  /** Absent for statements whose places have nothing to do with each other. */
  readonly region?: Region;
  callsHelper?: boolean;
  likeness: number;
  score: number;
}

/** Two statements share their body if this much of what stands directly in them is equal or paired. */
const MIN_BODY_SHARE = 0.5;

/** A candidate's likeness plus the evidence of its place, given the pairs so far. */
export function scoreOf(matcher: Matcher, candidate: Candidate): number {
  const found = circumstancesOf(matcher, candidate);
  return found?.reduce((sum, each) => sum + EVIDENCE[each], candidate.likeness) ?? Number.NEGATIVE_INFINITY;
}

/** What speaks for or against two statements being one. Null for short ones that nothing but chance connects. */
export function circumstancesOf(matcher: Matcher, candidate: Candidate): Circumstance[] | null {
  const { old, new: now } = matcher;
  const { old: before, new: after, region, callsHelper } = candidate;
  const standing = region?.standing(before, after);
  const ownersPaired = old.partner[old.owner(before)] === now.owner(after);
  const neighbours = sharedNeighbours(matcher, candidate, ownersPaired);
  const isShort = Math.min(old.tree.weight[before], now.tree.weight[after]) < SHORT_TOKENS;
  if (isShort && !neighbours && !standing && !isNearby(matcher, candidate) && !isRenamed(matcher, before, after))
    return null;

  const found = circumstancesOfContent(matcher, before, after);
  if (!region) found.push('far');
  if (standing) found.push(standing);
  if (ownersPaired) found.push('ownersPaired');
  for (let nth = 0; nth < neighbours; nth++) found.push('neighbourPaired');
  if (callsHelper) found.push('callsHelper');
  return found;
}

function circumstancesOfContent(matcher: Matcher, before: Node, after: Node): Circumstance[] {
  const { old, new: now } = matcher;
  const found: Circumstance[] = [];
  const [isDeclaration, isCompound] = [old.tree.is(before, Role.Declaration), old.isCompound(before)];
  // That two loops count with `i` says nothing.
  const [oldKey, newKey] = isDeclaration || !old.hasOwnBody(before) ? [old.key(before), now.key(after)] : [];
  if ((oldKey !== undefined && oldKey === newKey) || isRenamed(matcher, before, after)) found.push('sameKey');
  else if (oldKey !== newKey && !isDeclaration) found.push('otherKey');
  if (isDeclaration) found.push('declaration');
  if (old.tree.kind[before] !== now.tree.kind[after]) found.push('otherKind');

  if (old.tree.hash[before] === now.tree.hash[after]) found.push('equal');
  if (isCompound && sharesBody(matcher, before, after)) found.push('bodyShared');
  return found;
}

function sharesBody({ old, new: now }: Matcher, before: Node, after: Node): boolean {
  const [olds, news] = [old.statementsIn(before), now.statementsIn(after)];
  // Any two functions may hold equal statements, so theirs count only once they are paired.
  const free = old.tree.is(before, Role.Declaration) ? [] : news.filter((node) => now.isFree(node));
  const hashes = new Set(free.map((node) => now.tree.hash[node]));
  const shared = olds.filter((node) =>
    old.isFree(node) ? hashes.has(old.tree.hash[node]) : now.owner(old.partner[node]) === after,
  );
  return 2 * shared.length >= MIN_BODY_SHARE * (olds.length + news.length);
}

/** Whether the pairs so far have the one declaration's name in the place of the other's. */
function isRenamed({ old, new: now, newNames }: Matcher, before: Node, after: Node): boolean {
  if (!newNames.size || !old.tree.is(before, Role.Declaration) || !now.tree.is(after, Role.Declaration)) return false;
  const [from, to] = [old.key(before), now.key(after)];
  return from !== undefined && to !== undefined && newNames.get(from | 1)?.has(to | 1) === true;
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
