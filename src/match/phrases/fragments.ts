import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role } from '../../syntax/roles.ts';
import { mentions } from '../bag.ts';
import { groupsInCommon } from '../candidates.ts';
import { linkEqual } from '../equal.ts';
import type { Matcher } from '../matcher.ts';
import type { MatchSide } from '../side.ts';
import { regionRootOf } from '../statements/region.ts';
import { SHORT_TOKENS } from '../weights.ts';
import { isNumber } from './members.ts';

/** An expression needs as many tokens as `a.b` to be reported as moved, unless it is a member of a list. */
export const MIN_FRAGMENT_TOKENS = 3;

/** Expressions recur more than statements do, so one needs this many tokens to be followed into another function. */
const MIN_FAR_TOKENS = 2 * SHORT_TOKENS;

/** An expression that came or went in more places than this is an idiom, and not a move. */
const MAX_OCCURRENCES = 4;

/** At most this many neighbouring statements are taken to have been joined into one. */
const MAX_JOINED_STATEMENTS = 4;

/** Pairs the expressions that went, unchanged, to another place: into a new variable, or into another bracket. */
export function matchFragments(matcher: Matcher): void {
  const { matching, old, new: now } = matcher;
  const [olds, news] = [fragmentsOf(old), fragmentsOf(now)];
  const groups = groupsInCommon(
    olds,
    news,
    (node) => old.tree.hash[node],
    (node) => now.tree.hash[node],
  );
  groups.sort((a, b) => old.tree.weight[b[0][0]] - old.tree.weight[a[0][0]]);
  for (const [allOlds, allNews] of groups) {
    const before = allOlds.filter((node) => old.isFree(node));
    const after = allNews.filter((node) => now.isFree(node));
    if (before.length * after.length > MAX_OCCURRENCES ** 2) continue;
    for (const a of before) {
      const b = after.find((node) => now.isFree(node) && mayHaveMoved(matcher, a, node));
      if (b !== undefined) linkEqual(matching, a, b);
    }
  }
}

function fragmentsOf(side: MatchSide): Node[] {
  const { tree } = side;
  return side.freeNodes().filter((node) => {
    if (tree.parent[node] === NO_NODE || tree.is(node, NOT_A_PART | Role.Word | Role.Space | Role.Statement))
      return false;
    return tree.weight[node] >= MIN_FRAGMENT_TOKENS || (tree.is(tree.parent[node], Role.List) && !isNumber(side, node));
  });
}

function mayHaveMoved({ old, new: now }: Matcher, before: Node, after: Node): boolean {
  const weight = old.tree.weight[before];
  const [oldParent, newParent] = [old.parentStatement(before), now.parentStatement(after)];
  if (weight >= MIN_FAR_TOKENS) return true;
  // A short argument list such as `(a, b)` does not move without its callee.
  if (old.tree.is(before, Role.List | Role.Block) && weight < SHORT_TOKENS) return false;
  if (old.partner[oldParent] === newParent)
    return weight >= MIN_FRAGMENT_TOKENS || areAdjacent(old, before, now, after);
  if (weight < MIN_FRAGMENT_TOKENS) return false;
  if (isOnlyContent(old, oldParent, now.partner[newParent]) || isOnlyContent(now, newParent, old.partner[oldParent]))
    return true;
  if (isUsedBy(now, newParent, old.partner[oldParent]) || isUsedBy(old, oldParent, now.partner[newParent])) return true;
  if (isJoinedWith(now, newParent, old.partner[oldParent]) || isJoinedWith(old, oldParent, now.partner[newParent]))
    return true;
  return weight >= SHORT_TOKENS && old.partner[regionRootOf(old, before)] === regionRootOf(now, after);
}

/**
 * Whether a list member only went into or out of a nested list, as `c` does from `f(a, g(b, c))` to `f(a, c, g(b))`.
 * Both lists must be paired.
 */
function areAdjacent(old: MatchSide, before: Node, now: MatchSide, after: Node): boolean {
  const [from, to] = [old.partner[old.tree.parent[before]], now.tree.parent[after]];
  return from !== NO_NODE && !now.isFree(to) && (now.tree.contains(from, to) || now.tree.contains(to, from));
}

/**
 * Whether `statement` is unpaired and defines something that `user` names: a variable, or the helper that it stands in.
 */
export function isUsedBy(side: MatchSide, statement: Node, user: Node): boolean {
  if (
    user === NO_NODE ||
    !side.isFree(statement) ||
    side.isCompound(statement) ||
    side.tree.parent[statement] === NO_NODE
  )
    return false;
  return [statement, regionRootOf(side, statement)].some((definition) => {
    const name = side.isFree(definition) ? side.key(definition) : undefined;
    return name !== undefined && mentions(side.header(user), name);
  });
}

/**
 * Whether an unpaired statement stands next to or around a paired one of the same kind, so that the two may have been
 * joined: `if (a) return; if (b) return;` into `if (a || b) return;`.
 */
function isJoinedWith(side: MatchSide, statement: Node, kept: Node): boolean {
  const { tree } = side;
  if (kept === NO_NODE || !side.isFree(statement) || tree.kind[statement] !== tree.kind[kept]) return false;
  if (!side.isCompound(statement) || tree.is(statement, Role.Declaration) || tree.parent[statement] === NO_NODE)
    return false;
  const isInRow = (first: Node, last: Node) => {
    let next = tree.nextSibling(first, NOT_A_PART);
    for (
      let steps = 1;
      steps < MAX_JOINED_STATEMENTS && next !== last && next !== NO_NODE && side.isFree(next);
      steps++
    )
      next = tree.nextSibling(next, NOT_A_PART);
    return next === last;
  };
  return isInRow(statement, kept) || isInRow(kept, statement) || side.parentStatement(kept) === statement;
}

/** Whether an unpaired statement is the only one in `holder`, as when `x => { return a + 1; }` becomes `x => a + 1`. */
function isOnlyContent(side: MatchSide, statement: Node, holder: Node): boolean {
  return side.isFree(statement) && side.parentStatement(statement) === holder && side.statementsIn(holder).length === 1;
}
