import { groupBy } from '../../collections/arrays.ts';
import { mix } from '../../collections/hash.ts';
import { type Alignment, alignEqual, alignmentOf, gapsOf, UNPAIRED, whole } from '../../collections/sequence.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_FIELD } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { groupsInCommon } from '../candidates.ts';
import { alignByHash, linkAligned, linkEqual } from '../equal.ts';
import type { Matcher } from '../matcher.ts';
import type { Matching } from '../matching.ts';
import type { MatchSide } from '../side.ts';
import type { ChildInGap } from './parts.ts';

/**
 * Numbers in a list count as reordered only if this share of the displaced ones turns up elsewhere in it. In a table of
 * data that was rewritten, a few always do so by chance.
 */
const MIN_REORDERED_SHARE = 0.9;

/** From this many siblings on, equal tokens recur so often that they are aligned by whole lines first. */
const MIN_LONG_SEQUENCE = 12;

/** Whether the parser left the node a long row of tokens with no structure, as the body of a macro is. */
export function isTokenSequence({ tree }: MatchSide, node: Node): boolean {
  if (tree.weight[node] < MIN_LONG_SEQUENCE || tree.is(node, Role.List | Role.Block | Role.String | Role.Prose))
    return false;
  const children = tree.children(node, TRIVIA);
  return (
    children.length >= MIN_LONG_SEQUENCE &&
    !children.some((child) => tree.is(child, Role.Statement | Role.Word) || tree.field[child] !== NO_FIELD)
  );
}

export function linkByLines(matching: Matching, olds: readonly Node[], news: readonly Node[]): Alignment {
  const alignment = alignByLines(matching, olds, news);
  linkAligned(matching, olds, news, alignment);
  return alignment;
}

/** Aligns the equal siblings that start on equal lines, and then the others between those. */
function alignByLines(matching: Matching, olds: readonly Node[], news: readonly Node[]): Alignment {
  const alignment = alignEqual(withLines(matching.old, olds), withLines(matching.new, news));
  for (const { oldStart, oldEnd, newStart, newEnd } of gapsOf(alignment, whole(olds, news))) {
    alignByHash(matching, olds.slice(oldStart, oldEnd), news.slice(newStart, newEnd)).forEach((place, at) => {
      if (place !== UNPAIRED) alignment[oldStart + at] = newStart + place;
    });
  }
  return alignment;
}

/** For each sibling, a hash of all the siblings that start on its line and of its index among them. */
function withLines(tree: Tree, siblings: readonly Node[]): number[] {
  return [...groupBy(siblings, (node) => tree.line(node)).values()].flatMap((nodes) => {
    const line = nodes.reduce((hash, node) => mix(hash, tree.hash[node]), 0);
    return nodes.map((_, nth) => mix(line, nth));
  });
}

/**
 * Pairs the equal members of two lists, in order. Lists of one length are paired index by index if that keeps as many,
 * so that in `[0, 0, 1]` and `[1, 0, 1]` only the first member changes.
 */
export function linkMembers(matching: Matching, olds: readonly Node[], news: readonly Node[]): Alignment {
  const countPairs = (some: Alignment) => some.reduce((count, place) => count + Number(place !== UNPAIRED), 0);
  let alignment =
    olds.length < MIN_LONG_SEQUENCE ? alignByHash(matching, olds, news) : alignByLines(matching, olds, news);
  if (olds.length === news.length) {
    const byPlace = alignmentOf(olds, (node, at) =>
      matching.old.hash[node] === matching.new.hash[news[at]] ? at : UNPAIRED,
    );
    if (countPairs(byPlace) >= countPairs(alignment)) alignment = byPlace;
  }
  linkAligned(matching, olds, news, alignment);
  return alignment;
}

/** Pairs the equal members that are out of order. */
export function linkReordered({ matching, old, new: now }: Matcher, olds: ChildInGap[], news: ChildInGap[]): void {
  const hashIn = (side: MatchSide) => (place: ChildInGap) => side.tree.hash[place.node];
  const pairs = groupsInCommon(olds, news, hashIn(old), hashIn(now)).flatMap(([before, after]) =>
    before.slice(0, after.length).map((place, nth) => [place.node, after[nth].node]),
  );
  const count = (side: MatchSide, places: ChildInGap[]) => places.filter(({ node }) => isNumber(side, node)).length;
  const numbers = pairs.filter(([node]) => isNumber(old, node)).length;
  const isChance = numbers < MIN_REORDERED_SHARE * Math.max(count(old, olds), count(now, news));
  for (const [before, after] of pairs) if (!isChance || !isNumber(old, before)) linkEqual(matching, before, after);
}

/** Whether the node is a literal such as `3`, perhaps with a sign. */
export const isNumber = ({ tree }: MatchSide, node: Node): boolean =>
  tree.weight[node] <= 2 && tree.is(tree.after[node] - 1, Role.Literal);
