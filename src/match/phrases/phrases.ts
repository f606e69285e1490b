import { mix } from '../../collections/hash.ts';
import { alignEqual, gapsOf, UNPAIRED, whole } from '../../collections/sequence.ts';
import type { Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role, TRIVIA } from '../../syntax/roles.ts';
import { groupsInCommon, uniquePairs } from '../candidates.ts';
import { linkAligned, linkEqual, linkEqualInOrder } from '../equal.ts';
import { MAX_REGROUPED_TOKENS } from '../limits.ts';
import type { Matcher } from '../matcher.ts';
import { lettersIn } from '../nodes.ts';
import { linkWords } from '../prose/words.ts';
import type { MatchSide } from '../side.ts';
import { SHORT_TOKENS } from '../weights.ts';
import { isTokenSequence, linkByLines, linkMembers, linkReordered } from './members.ts';
import { type ChildInGap, similarParts } from './parts.ts';

/** A string with more letters is a sentence, and is always compared word by word. */
const MAX_SHORT_STRING_LETTERS = 40;

const NOT_A_PHRASE = NOT_A_PART | Role.Statement;

/** Pairs the expressions, tokens and words within each pair of statements that differ. */
export function matchPhrases(matcher: Matcher): void {
  const { matching, old } = matcher;
  const pending = matching.differing().filter((node) => !old.hasEqualPartner(node) && !old.tree.isLeaf(node));
  const pair = (before: Node, after: Node) => {
    if (old.tree.hash[before] === matching.new.hash[after]) linkEqual(matching, before, after);
    else if (isOtherString(matcher, before, after)) return;
    else if (!old.tree.isLeaf(before)) pending.push(before);
    matching.link(before, after);
  };
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (linkRegrouped(matcher, node, old.partner[node])) continue;
    if (!isTokenSequence(old, node)) matchTokens(matcher, node, old.partner[node]);
    matchParts(matcher, node, old.partner[node], pair);
  }
}

/**
 * Whether two short strings share under half their words. One replacement then reads better than an edit of each word.
 */
function isOtherString({ old, new: now }: Matcher, before: Node, after: Node): boolean {
  if (!old.tree.is(before, Role.String) || !now.tree.is(after, Role.String)) return false;
  if (
    old.tree.isLeaf(before) ||
    Math.max(lettersIn(old.tree, before), lettersIn(now.tree, after)) > MAX_SHORT_STRING_LETTERS
  )
    return false;
  const wordsOf = ({ tree }: MatchSide, node: Node) =>
    tree
      .leaves(node)
      .filter((leaf) => lettersIn(tree, leaf) > 0)
      .map((leaf) => tree.hash[leaf]);
  const hasHoles = ({ tree }: MatchSide, node: Node) =>
    tree.children(node, Role.Word | Role.Space | Role.Token).some((part) => !tree.isLeaf(part));
  if (hasHoles(old, before) || hasHoles(now, after)) return false;
  const [olds, news] = [wordsOf(old, before), wordsOf(now, after)];
  const kept = alignEqual(olds, news).filter((place) => place !== UNPAIRED).length;
  return 2 * kept < Math.min(olds.length, news.length);
}

function freeChildren(side: MatchSide, node: Node, without: number): Node[] {
  return side.tree.children(node, without).filter((child) => side.isFree(child));
}

/** Pairs keywords, operators and brackets. Separators and optional tokens are left to `matchPunctuation`. */
function matchTokens({ matching, old, new: now }: Matcher, before: Node, after: Node): void {
  const tokensOf = (side: MatchSide, node: Node) =>
    freeChildren(side, node, TRIVIA | Role.Separator).filter((child) => side.tree.is(child, Role.Token));
  const [olds, news] = [tokensOf(old, before), tokensOf(now, after)];
  // In nodes of different kinds, a first token pairs only with a first token: the `!` of `!ready` is not that of
  // `assert!`.
  const isSameKind = old.tree.kind[before] === now.tree.kind[after];
  const keyOf =
    ({ tree }: MatchSide, parent: Node) =>
    (token: Node) =>
      mix(tree.hash[token], Number(!isSameKind && token === parent + 1));
  linkAligned(matching, olds, news, alignEqual(olds.map(keyOf(old, before)), news.map(keyOf(now, after))));
}

/**
 * Pairs the other children of two paired nodes: equal ones in order, equal ones out of order, list members with the
 * same key, similar ones, and last the leaves that stand in each other's place.
 */
function matchParts(matcher: Matcher, before: Node, after: Node, pair: (before: Node, after: Node) => void): void {
  const { matching, old, new: now } = matcher;
  const isSequence = isTokenSequence(old, before);
  const [olds, news] = isSequence
    ? [old.tree.children(before, TRIVIA), now.tree.children(after, TRIVIA)]
    : [freeChildren(old, before, NOT_A_PHRASE), freeChildren(now, after, NOT_A_PHRASE)];
  if (!olds.length || !news.length) return;
  const hasWords = olds.some((node) => old.tree.is(node, Role.Word));
  const link = isSequence ? linkByLines : hasWords ? linkWords : linkMembers;
  const gaps = gapsOf(link(matching, olds, news), whole(olds, news));
  const places = { old: [] as ChildInGap[], new: [] as ChildInGap[] };
  const addPlaces = (found: ChildInGap[], side: MatchSide, parts: Node[], gap: number) => {
    for (const node of parts) if (!side.tree.is(node, NOT_A_PHRASE | Role.Word | Role.Space)) found.push({ node, gap });
  };
  gaps.forEach((ranges, gap) => {
    addPlaces(places.old, old, olds.slice(ranges.oldStart, ranges.oldEnd), gap);
    addPlaces(places.new, now, news.slice(ranges.newStart, ranges.newEnd), gap);
  });
  /** Drops the places that have been paired, and tells whether both sides have any left. */
  const anyLeft = () => {
    places.old = places.old.filter(({ node }) => old.isFree(node));
    places.new = places.new.filter(({ node }) => now.isFree(node));
    return places.old.length > 0 && places.new.length > 0;
  };

  const mayMove = (side: MatchSide) => (place: ChildInGap) =>
    !isSequence || side.tree.weight[place.node] >= SHORT_TOKENS;
  const keyIn = (side: MatchSide) => (place: ChildInGap) => side.key(place.node);
  const gapOf = (place: ChildInGap) => place.gap;
  if (anyLeft()) linkReordered(matcher, places.old.filter(mayMove(old)), places.new.filter(mayMove(now)));
  if (old.tree.is(before, Role.List) && anyLeft()) {
    for (const [a, b] of uniquePairs(places.old, places.new, keyIn(old), keyIn(now))) pair(a.node, b.node);
  }
  if (anyLeft()) for (const [a, b] of similarParts(matcher, places.old, places.new)) pair(a, b);
  if (anyLeft())
    for (const [a, b] of groupsInCommon(places.old, places.new, gapOf, gapOf)) linkExchangedLeaves(matcher, a, b);
}

/** Pairs the different leaves in one gap, such as `3` and `RETRIES`, if each side has equally many in that field. */
function linkExchangedLeaves({ matching, old, new: now }: Matcher, olds: ChildInGap[], news: ChildInGap[]): void {
  const link = (a: ChildInGap, b: ChildInGap) => {
    if (old.tree.isLeaf(a.node) && now.tree.isLeaf(b.node) && matching.areFree(a.node, b.node))
      matching.link(a.node, b.node);
  };
  const fieldOf = (side: MatchSide) => (place: ChildInGap) => side.tree.field[place.node];
  for (const [before, after] of groupsInCommon(olds, news, fieldOf(old), fieldOf(now))) {
    for (let nth = 0; before.length === after.length && nth < before.length; nth++) link(before[nth], after[nth]);
  }
}

/**
 * If two nodes have the same tokens in other groups, as `a * b + c` and `a * (b + c)` do, pairs the tokens and leaves
 * the groups unpaired. Returns whether it did.
 */
function linkRegrouped({ matching, old, new: now }: Matcher, before: Node, after: Node): boolean {
  const weight = old.tree.weight[before];
  if (Math.max(weight, now.tree.weight[after]) > MAX_REGROUPED_TOKENS) return false;
  const sizes = ({ tree }: MatchSide, node: Node) =>
    tree
      .children(node, TRIVIA)
      .map((child) => tree.weight[child])
      .join();
  if (sizes(old, before) === sizes(now, after) || old.isCompound(before) || now.isCompound(after)) return false;
  const [olds, news] = [old.tree.leaves(before, TRIVIA), now.tree.leaves(after, TRIVIA)];
  const tokensOf = ({ tree }: MatchSide, leaves: Node[]) =>
    leaves
      .filter((leaf) => olds.length === news.length || !isGroupParenthesis(tree, leaf))
      .map((leaf) => tree.hash[leaf])
      .join();
  if (tokensOf(old, olds) !== tokensOf(now, news)) return false;
  linkEqualInOrder(matching, olds, news);
  return true;
}

const isGroupParenthesis = (tree: MatchSide['tree'], leaf: Node): boolean =>
  !tree.is(tree.parent[leaf], Role.List) && /^"[()]"$/.test(tree.kindName(leaf));
