import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import type { Features } from '../features.ts';
import type { Matcher } from '../matcher.ts';
import { isLine } from '../nodes.ts';
import { type Circumstance, EVIDENCE, SHORT_TOKENS } from '../weights.ts';
import type { Candidate } from './candidate.ts';

/** Two statements share their body if this much of what stands directly in them is equal or paired. */
const MIN_BODY_SHARE = 0.5;

/** A candidate's likeness plus the evidence of its place, given the pairs so far. */
export function scoreOf(matcher: Matcher, candidate: Candidate): number {
  const found = circumstancesOf(matcher, candidate);
  return found?.reduce((sum, each) => sum + EVIDENCE[each], candidate.likeness) ?? Number.NEGATIVE_INFINITY;
}

/**
 * The circumstances that speak for or against a pair. Null rules the pair out: one statement is short, and nothing
 * connects their places.
 */
export function circumstancesOf(matcher: Matcher, candidate: Candidate): Circumstance[] | null {
  const { old, new: now } = matcher;
  const { before, after, region, callsHelper } = candidate;
  const standing = region?.standing(before.node, after.node);
  const parentsPaired = old.partner[before.parentStatement] === after.parentStatement;
  const neighbours = sharedNeighbours(matcher, candidate, parentsPaired);
  const isShort = Math.min(old.tree.weight[before.node], now.tree.weight[after.node]) < SHORT_TOKENS;
  if (isShort && !neighbours && !standing && !isNearby(matcher, candidate) && !isRenamed(matcher, candidate))
    return null;

  const found = circumstancesOfContent(matcher, candidate);
  if (!region) found.push('far');
  if (standing) found.push(standing);
  if (parentsPaired) found.push('parentsPaired');
  for (let nth = 0; nth < neighbours; nth++) found.push('neighbourPaired');
  if (callsHelper) found.push('callsHelper');
  return found;
}

function circumstancesOfContent(matcher: Matcher, candidate: Candidate): Circumstance[] {
  const { old, new: now } = matcher.matching;
  const { before, after } = candidate;
  const found: Circumstance[] = [];
  const isDeclaration = old.is(before.node, Role.Declaration);
  // The key of a loop is its counter, and two loops are not related by both using `i`.
  const keysCount = isDeclaration || !before.hasOwnBody;
  if ((keysCount && haveSameKey(before, after)) || isRenamed(matcher, candidate)) found.push('sameKey');
  else if (keysCount && before.key !== after.key && !isDeclaration) found.push('otherKey');
  if (isDeclaration) found.push('declaration');
  if (old.kind[before.node] !== now.kind[after.node]) found.push('otherKind');

  if (old.hash[before.node] === now.hash[after.node]) found.push('equal');
  if (before.isCompound && sharesBody(matcher, candidate)) found.push('bodyShared');
  return found;
}

export const haveSameKey = (before: Features, after: Features): boolean =>
  before.key !== undefined && before.key === after.key;

function sharesBody({ old, new: now }: Matcher, { before, after }: Candidate): boolean {
  const needed = (MIN_BODY_SHARE * (before.statements.length + after.statements.length)) / 2;
  if (before.statements.length < needed) return false;
  // Unrelated functions often hold equal statements, so in a declaration only the paired ones count.
  const free = old.tree.is(before.node, Role.Declaration) ? [] : after.statements.filter((node) => now.isFree(node));
  const hashes = free.length ? new Set(free.map((node) => now.tree.hash[node])) : undefined;
  let shared = 0;
  for (const node of before.statements) {
    if (old.isFree(node) ? hashes?.has(old.tree.hash[node]) : now.parentStatement(old.partner[node]) === after.node)
      shared++;
  }
  return shared >= needed;
}

/** Whether the pairs so far show the old declaration's name replaced by the new one's, as at its uses. */
function isRenamed({ old, new: now, newNames }: Matcher, { before, after }: Candidate): boolean {
  if (!newNames.size || !old.tree.is(before.node, Role.Declaration) || !now.tree.is(after.node, Role.Declaration))
    return false;
  return (
    before.key !== undefined && after.key !== undefined && newNames.get(before.key | 1)?.has(after.key | 1) === true
  );
}

function sharedNeighbours(matcher: Matcher, { before, after }: Candidate, parentsPaired: boolean): number {
  const { old, new: now } = matcher;
  const weight = old.tree.weight[before.node];
  let count = 0;
  if (areSharedNeighbours(matcher, before.previous, after.previous, weight, parentsPaired)) count++;
  if (areSharedNeighbours(matcher, before.next, after.next, weight, parentsPaired)) count++;
  const comment = before.commentAbove;
  if (comment === NO_NODE || after.commentAbove === NO_NODE || !old.isFree(comment)) return count;
  return old.tree.hash[comment] === now.tree.hash[after.commentAbove] ? count + 1 : count;
}

/**
 * Whether `a` and `b`, the statements before (or after) a candidate's two, look like the same statement. `tokens` is
 * the size of the candidate's old statement.
 */
function areSharedNeighbours(
  { old, new: now }: Matcher,
  a: Node,
  b: Node,
  tokens: number,
  parentsPaired: boolean,
): boolean {
  if (a === NO_NODE || b === NO_NODE) return a === b && parentsPaired;
  if (!old.isFree(a) || !now.isFree(b)) return old.partner[a] === b;
  // Neither neighbour is paired yet. They count if they are equal or have the same key, provided that the neighbour and
  // the candidate together are not short.
  if (old.tree.weight[a] + tokens < SHORT_TOKENS) return false;
  return old.tree.hash[a] === now.tree.hash[b] || haveSameKey(old.features(a), now.features(b));
}

/**
 * Whether the two statements have the same parent, or one went only one level in or out. Between a function and its
 * helper, one must stand next to the partner of the other's parent. All lines of a text have the same parent, so a line
 * must also be unique.
 */
function isNearby({ old, new: now }: Matcher, candidate: Candidate): boolean {
  const { old: before, region } = candidate;
  const oldParent = candidate.before.parentStatement;
  const newParent = candidate.after.parentStatement;
  if (isLine(old.tree, before)) return old.tree.is(before + 1, Role.Word) && region?.isUnique(before) === true;
  if (old.partner[oldParent] === newParent) return true;
  if (region?.relation !== 'paired')
    return (
      standsBeside(candidate.after, old.partner[oldParent]) || standsBeside(candidate.before, now.partner[newParent])
    );
  const isLiftedOut = oldParent !== region.old && old.partner[old.parentStatement(oldParent)] === newParent;
  return isLiftedOut || (newParent !== region.now && old.partner[oldParent] === now.parentStatement(newParent));
}

const standsBeside = (statement: Features, node: Node): boolean =>
  node !== NO_NODE && (statement.previous === node || statement.next === node);
