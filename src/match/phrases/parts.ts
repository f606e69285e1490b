import { append } from '../../collections/arrays.ts';
import { NO_FIELD } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role, TRIVIA } from '../../syntax/roles.ts';
import { similarity } from '../bag.ts';
import { type Pool, plausiblePairs } from '../candidates.ts';
import { MAX_READ_TOKENS, MAX_WRAPPED_NODES, MAX_WRAPPED_PAIRS } from '../limits.ts';
import type { Matcher } from '../matcher.ts';
import type { MatchSide } from '../side.ts';
import { pairedStatementShare } from '../statements/likeness.ts';
import { PHRASE_EVIDENCE } from '../weights.ts';

/** A free child of a paired node. `gap` numbers the gaps between paired children, alike on both sides. */
export interface ChildInGap {
  readonly node: Node;
  readonly gap: number;
}

/**
 * The score that a pair needs. In the same gap and field, two nodes of one kind reach it with a tenth of their tokens
 * in common, and nodes of different kinds with about a third.
 */
const MIN_SCORE = 0.6;

interface ScoredPair {
  readonly old: Node;
  readonly new: Node;
  /** The children in which `old` and `new` lie: the nodes themselves, unless one is inside a wrapper. */
  readonly oldPart: Node;
  readonly newPart: Node;
  readonly score: number;
}

/** The best pairs among siblings that differ. A phrase may also pair with one that a sibling wraps: `x` and `f(x)`. */
export function similarParts(matcher: Matcher, olds: ChildInGap[], news: ChildInGap[]): [Node, Node][] {
  if (!olds.length || !news.length) return [];
  const largePair = soleLargePair(matcher, olds, news);
  if (!largePair) return bestOf(matcher, optionsAmong(matcher, olds, news));
  const others = (places: ChildInGap[], taken: Node) => places.filter(({ node }) => node !== taken);
  return [largePair, ...similarParts(matcher, others(olds, largePair[0]), others(news, largePair[1]))];
}

function optionsAmong(matcher: Matcher, olds: ChildInGap[], news: ChildInGap[]): ScoredPair[] {
  const { old, new: now, effort } = matcher;
  const options: ScoredPair[] = [];
  const pairs = plausiblePairs(poolOf(old, olds), poolOf(now, news), effort);
  for (const [{ node: oldPart, gap }, { node: newPart, gap: newGap }] of pairs) {
    const offer = (before: Node, after: Node, wrappers: number) => {
      const score = scoreOf(matcher, before, after, gap === newGap, wrappers);
      if (score >= MIN_SCORE) options.push({ old: before, new: after, oldPart, newPart, score });
    };
    offer(oldPart, newPart, 0);
    if (pairs.length > MAX_WRAPPED_PAIRS * effort) continue;
    // If `f(x)` became `f(g(x))`, the old `(x)` must pair with the outer brackets, and not with the equal inner ones.
    if (areSameBrackets(matcher, oldPart, newPart)) continue;
    for (const [inner, depth] of wrappedIn(now, newPart)) offer(oldPart, inner, depth);
    for (const [inner, depth] of wrappedIn(old, oldPart)) offer(inner, newPart, depth);
  }
  return options;
}

/** The options with the highest scores that do not overlap. */
function bestOf({ old, new: now, matching }: Matcher, options: ScoredPair[]): [Node, Node][] {
  const chosen: [Node, Node][] = [];
  const [oldTaken, newTaken] = [new Map<Node, Node[]>(), new Map<Node, Node[]>()];
  const overlaps = ({ tree }: MatchSide, taken: Node[] | undefined, node: Node) =>
    taken?.some((other) => tree.contains(other, node) || tree.contains(node, other));
  for (const { old: before, new: after, oldPart, newPart } of options.sort((a, b) => b.score - a.score)) {
    if (!matching.areFree(before, after)) continue;
    if (overlaps(old, oldTaken.get(oldPart), before) || overlaps(now, newTaken.get(newPart), after)) continue;
    append(oldTaken, oldPart, before);
    append(newTaken, newPart, after);
    chosen.push([before, after]);
  }
  return chosen;
}

function scoreOf(matcher: Matcher, before: Node, after: Node, isSameGap: boolean, wrappers: number): number {
  const { old, new: now } = matcher;
  const isEqual = old.tree.hash[before] === now.tree.hash[after];
  const isSameKind = old.tree.kind[before] === now.tree.kind[after];
  const isSameField = !wrappers && old.tree.field[before] === now.tree.field[after];
  if (old.tree.isLeaf(before) || now.tree.isLeaf(after)) {
    return isEqual && isSameGap ? MIN_SCORE + PHRASE_EVIDENCE.equal + wrappers * PHRASE_EVIDENCE.eachWrapper : 0;
  }
  if (!isSameKind && (wrappers || (old.tree.roles[before] ^ now.tree.roles[after]) & (Role.Block | Role.List)))
    return 0;
  let alike = similarity(old.content(before), now.content(after));
  // The statements within them are paired already, which is better evidence than shared tokens.
  if (old.isCompound(before))
    alike = alike / 2 + pairedStatementShare(matcher, old.features(before), now.features(after));
  // Some nodes should pair whenever their parents do, whatever their tokens: lists, blocks, nodes with a single part,
  // and code in which only names changed.
  const holdsOneThing = (side: MatchSide, node: Node) => side.tree.parts(node).length === 1;
  const followsParent =
    old.tree.is(before, Role.Block | Role.List) ||
    (holdsOneThing(old, before) && holdsOneThing(now, after)) ||
    old.tree.shape[before] === now.tree.shape[after];
  if (followsParent && isSameKind && isSameField) alike += PHRASE_EVIDENCE.sameKind;
  else if (wrappers && alike < MIN_SCORE - PHRASE_EVIDENCE.sameGap) return 0;
  return (
    alike +
    (isEqual ? PHRASE_EVIDENCE.equal : 0) +
    (isSameKind ? PHRASE_EVIDENCE.sameKind : 0) +
    (isSameField ? PHRASE_EVIDENCE.sameField : 0) +
    (isSameGap ? PHRASE_EVIDENCE.sameGap : 0) +
    wrappers * PHRASE_EVIDENCE.eachWrapper
  );
}

/** Whether two nodes are the same list or block of their paired parents, such as the arguments of a call. */
function areSameBrackets({ old, new: now }: Matcher, before: Node, after: Node): boolean {
  const { field, kind } = old.tree;
  if (followsSameToken(old, before, now, after)) return true;
  if (field[before] === NO_FIELD || field[before] !== now.tree.field[after]) return false;
  return old.tree.is(before, Role.List | Role.Block) && kind[before] === now.tree.kind[after];
}

/** A macro's body has no fields, so there two bracketed groups are the same if they follow the same paired name. */
function followsSameToken(old: MatchSide, before: Node, now: MatchSide, after: Node): boolean {
  if (old.tree.kind[before] !== now.tree.kind[after] || old.tree.isLeaf(before) || old.tree.field[before] !== NO_FIELD)
    return false;
  if (!old.tree.is(before + 1, Role.Token) || old.tree.hash[before + 1] !== now.tree.hash[after + 1]) return false;
  const previous = old.tree.previousSibling(before, TRIVIA);
  return (
    previous !== NO_NODE &&
    !old.tree.is(previous, Role.Token) &&
    !old.isFree(previous) &&
    old.partner[previous] === now.tree.previousSibling(after, TRIVIA)
  );
}

/** The free descendants of a child, breadth first, each with its depth. */
function wrappedIn(side: MatchSide, part: Node): [Node, number][] {
  const found: [Node, number][] = [[part, 0]];
  for (let nth = 0; nth < found.length && found.length < MAX_WRAPPED_NODES; nth++) {
    const [node, depth] = found[nth];
    for (const child of side.tree.children(node, NOT_A_PART | Role.Statement | Role.Word | Role.Space)) {
      if (side.isFree(child) && found.length < MAX_WRAPPED_NODES) found.push([child, depth + 1]);
    }
  }
  return found.slice(1);
}

/**
 * If each side has just one very large child and they are of one kind, they are paired without the cost of scoring
 * them. Not if one merely wraps the other.
 */
function soleLargePair({ old, new: now }: Matcher, olds: ChildInGap[], news: ChildInGap[]): [Node, Node] | undefined {
  const onlyLarge = ({ tree }: MatchSide, places: ChildInGap[]) => {
    const large = places.filter(({ node }) => tree.weight[node] >= MAX_READ_TOKENS);
    return large.length === 1 ? large[0].node : undefined;
  };
  const [before, after] = [onlyLarge(old, olds), onlyLarge(now, news)];
  if (before === undefined || after === undefined || old.tree.kind[before] !== now.tree.kind[after]) return undefined;
  if (old.tree.weight[before] === now.tree.weight[after]) return [before, after];
  const wraps = (side: MatchSide, node: Node, other: Node) =>
    wrappedIn(side, node).some(([inner]) => side.tree.hash[inner] === side.otherTree.hash[other]);
  return wraps(old, before, after) || wraps(now, after, before) ? undefined : [before, after];
}

function poolOf(side: MatchSide, places: ChildInGap[]): Pool<ChildInGap> {
  return { items: places, bag: ({ node }) => side.content(node), hash: ({ node }) => side.tree.hash[node] };
}
