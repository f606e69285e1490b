import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role, TRIVIA } from '../../syntax/roles.ts';
import { gapsOf, type Stretch, whole } from '../../text/sequence.ts';
import { groupsInCommon, uniquePairs } from '../candidates.ts';
import { linkEqual, linkEqualInOrder } from '../equal.ts';
import { MAX_REGROUPED_TOKENS } from '../limits.ts';
import { linkWords } from '../prose/words.ts';
import type { Matcher, Side } from '../side.ts';
import { type Place, similarParts } from './parts.ts';

const NOT_A_PHRASE = NOT_A_PART | Role.Statement;

/** Pairs the expressions, tokens and words within each pair of statements that differ. */
export function matchPhrases(matcher: Matcher): void {
  const { matching, old } = matcher;
  const pending = matching.differing().filter((node) => !old.isSettled(node) && !old.tree.isLeaf(node));
  const pair = (before: Node, after: Node) => {
    if (old.tree.hash[before] === matching.new.hash[after]) linkEqual(matching, before, after);
    else if (!old.tree.isLeaf(before)) pending.push(before);
    matching.link(before, after);
  };
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (linkRegrouped(matcher, node, old.partner[node])) continue;
    matchTokens(matcher, node, old.partner[node]);
    matchParts(matcher, node, old.partner[node], pair);
  }
}

function freeChildren(side: Side, node: Node, without: number): Node[] {
  return side.tree.children(node, without).filter((child) => side.isFree(child));
}

/** Keywords, operators and brackets. Separators and optional tokens wait until it is known what stays in place. */
function matchTokens({ matching, old, new: now }: Matcher, before: Node, after: Node): void {
  const tokensOf = (side: Side, node: Node) =>
    freeChildren(side, node, TRIVIA | Role.Separator).filter((child) => side.tree.is(child, Role.Token));
  linkEqualInOrder(matching, tokensOf(old, before), tokensOf(now, after));
}

function matchParts(matcher: Matcher, before: Node, after: Node, pair: (before: Node, after: Node) => void): void {
  const { matching, old, new: now } = matcher;
  const olds = freeChildren(old, before, NOT_A_PHRASE);
  const news = freeChildren(now, after, NOT_A_PHRASE);
  if (!olds.length || !news.length) return;
  const hasWords = olds.some((node) => old.tree.is(node, Role.Word));
  const gaps = gapsOf((hasWords ? linkWords : linkEqualInOrder)(matching, olds, news), whole(olds, news));
  const places = (side: Side, parts: Node[], from: keyof Stretch, to: keyof Stretch): Place[] =>
    gaps
      .flatMap((stretch, gap) => parts.slice(stretch[from], stretch[to]).map((node) => ({ node, gap })))
      .filter(({ node }) => side.isFree(node) && !side.tree.is(node, Role.Word | Role.Space));
  const oldPlaces = () => places(old, olds, 'oldStart', 'oldEnd');
  const newPlaces = () => places(now, news, 'newStart', 'newEnd');
  const groups = (keyOf: (side: Side, node: Node) => number | undefined) =>
    [
      oldPlaces(),
      newPlaces(),
      (place: Place) => keyOf(old, place.node),
      (place: Place) => keyOf(now, place.node),
    ] as const;

  for (const [equalOlds, equalNews] of groupsInCommon(...groups((side, node) => side.tree.hash[node]))) {
    for (let nth = 0; nth < equalOlds.length && nth < equalNews.length; nth++) {
      linkEqual(matching, equalOlds[nth].node, equalNews[nth].node);
    }
  }
  if (old.tree.is(before, Role.List)) {
    for (const [a, b] of uniquePairs(...groups((side, node) => side.key(node)))) pair(a.node, b.node);
  }
  for (const [a, b] of similarParts(matcher, oldPlaces(), newPlaces())) pair(a, b);
  for (const [a, b] of groupsInCommon(
    oldPlaces(),
    newPlaces(),
    (place) => place.gap,
    (place) => place.gap,
  )) {
    linkExchangedLeaves(matcher, a, b);
  }
}

/** A name or literal that stands where another stood took its place. */
function linkExchangedLeaves({ matching, old, new: now }: Matcher, olds: Place[], news: Place[]): void {
  const link = (a: Place, b: Place) => {
    if (old.tree.isLeaf(a.node) && now.tree.isLeaf(b.node) && matching.areFree(a.node, b.node))
      matching.link(a.node, b.node);
  };
  const fieldOf = (side: Side) => (place: Place) => side.tree.field[place.node];
  for (const [before, after] of groupsInCommon(olds, news, fieldOf(old), fieldOf(now))) {
    for (let nth = 0; before.length === after.length && nth < before.length; nth++) link(before[nth], after[nth]);
  }
}

/** `a * b + c` and `a * (b + c)`: the same tokens in other groups are all kept, though none of the groups is. */
function linkRegrouped({ matching, old, new: now }: Matcher, before: Node, after: Node): boolean {
  const weight = old.tree.weight[before];
  if (Math.max(weight, now.tree.weight[after]) > MAX_REGROUPED_TOKENS) return false;
  const sizes = ({ tree }: Side, node: Node) =>
    tree
      .children(node, TRIVIA)
      .map((child) => tree.weight[child])
      .join();
  if (sizes(old, before) === sizes(now, after) || old.isCompound(before) || now.isCompound(after)) return false;
  const [olds, news] = [old.tree.leaves(before, TRIVIA), now.tree.leaves(after, TRIVIA)];
  const tokensOf = ({ tree }: Side, leaves: Node[]) =>
    leaves
      .filter((leaf) => olds.length === news.length || !isGroupParenthesis(tree, leaf))
      .map((leaf) => tree.hash[leaf])
      .join();
  if (tokensOf(old, olds) !== tokensOf(now, news)) return false;
  linkEqualInOrder(matching, olds, news);
  return true;
}

const isGroupParenthesis = (tree: Side['tree'], leaf: Node): boolean =>
  !tree.is(tree.parent[leaf], Role.List) && /^"[()]"$/.test(tree.kindName(leaf));
