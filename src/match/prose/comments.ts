import { cached } from '../../collections/cached.ts';
import { mix } from '../../collections/hash.ts';
import { UNPAIRED } from '../../collections/sequence.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { similarity } from '../bag.ts';
import { groupsInCommon, plausiblePairs } from '../candidates.ts';
import { linkAligned, linkEqual, linkEqualInOrder } from '../equal.ts';
import type { Matcher } from '../matcher.ts';
import type { MatchSide } from '../side.ts';
import { regionRootOf } from '../statements/region.ts';
import { SHORT_TOKENS } from '../weights.ts';
import { alignWords, countWords } from './words.ts';

/** Comments in one place that keep less than this share of the shorter one's words are different comments. */
const MIN_KEPT_IN_PLACE = 0.3;

/** An edited comment is followed to another place when it is this similar. */
const MIN_SIMILARITY_MOVED = 0.6;

/** Something that a comment is known by, as a node of its own side. */
type Landmark = (side: MatchSide, comment: Node) => Node;

/** Pairs comments, after the code: by the tokens beside them first, since they go where their code goes. */
export function matchComments(matcher: Matcher): void {
  const { matching, old, new: now } = matcher;
  let olds = old.freeNodes(Role.Comment);
  let news = olds.length ? now.freeNodes(Role.Comment) : [];
  const sharing = (landmark: Landmark | null, mustBeEqual: boolean) => {
    olds = olds.filter((node) => old.isWhollyFree(node));
    news = news.filter((node) => now.isWhollyFree(node));
    const keyOf = (side: MatchSide) => (node: Node) => {
      const own = landmark?.(side, node) ?? 0;
      const place = landmark && side === old && own !== NO_NODE ? side.partner[own] : own;
      if (place === NO_NODE) return undefined;
      return mustBeEqual ? mix(side.tree.hash[node], place) : place;
    };
    return groupsInCommon(olds, news, keyOf(old), keyOf(now));
  };
  const [following, preceding] = [codeBeside(1), codeBeside(-1)];

  for (const landmark of [following, preceding, regionRootOf]) {
    for (const [before, after] of sharing(landmark, true)) linkEqualInOrder(matching, before, after);
  }
  for (const [before, after] of sharing(null, true)) {
    if (old.tree.weight[before[0]] >= SHORT_TOKENS) linkEqualInOrder(matching, before, after);
  }
  for (const landmark of [following, preceding]) {
    for (const [before, after] of sharing(landmark, false)) linkInPlace(matcher, before, after);
  }
  for (const [[before, ...moreOlds], [after, ...moreNews]] of sharing(following, false)) {
    const isShort = Math.max(old.tree.weight[before], now.tree.weight[after]) < SHORT_TOKENS;
    const isInSamePlace = old.partner[preceding(old, before)] === preceding(now, after);
    // A short remark in the very place of another replaced it, whatever it says.
    if (isShort && isInSamePlace && !moreOlds.length && !moreNews.length) linkComments(matcher, before, after);
  }
  for (const [before, after] of sharing(regionRootOf, false)) linkSimilar(matcher, before, after);
  const longOnes = (side: MatchSide, comments: Node[]) =>
    comments.filter((node) => side.tree.weight[node] >= 2 * SHORT_TOKENS);
  for (const [before, after] of sharing(null, false)) linkSimilar(matcher, longOnes(old, before), longOnes(now, after));
}

/** The next or previous token of code, or else the file. Remembered, so that a run of comments is crossed once. */
function codeBeside(step: 1 | -1): Landmark {
  const found = new Map<MatchSide, Map<Node, Node>>();
  return (side, comment) => {
    const { tree } = side;
    const known = cached(found, side, () => new Map<Node, Node>());
    const { root } = tree.fileOf(comment);
    const crossed: Node[] = [];
    let node = comment;
    for (; node > root && node < tree.after[root] && !known.has(node); node += step) {
      if (tree.is(node, Role.Comment)) crossed.push(node);
      else if (tree.isLeaf(node) && !tree.is(node, TRIVIA) && !tree.is(tree.parent[node], Role.Comment)) break;
    }
    const landmark = known.get(node) ?? (tree.contains(root, node) ? node : root);
    for (const each of crossed) known.set(each, landmark);
    return landmark;
  };
}

/** Comments in one place are one run of words, so that splitting or joining them keeps every word. */
function linkInPlace(matcher: Matcher, olds: Node[], news: Node[]): void {
  const { matching, old, new: now } = matcher;
  const wordsOf = ({ tree }: MatchSide, comments: Node[]) =>
    comments.flatMap((comment) => tree.children(comment, Role.Optional | Role.Token));
  const [before, after] = [wordsOf(old, olds), wordsOf(now, news)];
  const alignment = alignWords(matching, before, after);
  const kept = countWords(
    old.tree,
    before.filter((_, at) => alignment[at] !== UNPAIRED),
  );
  const shorter = Math.min(countWords(old.tree, before), countWords(now.tree, after));
  if (kept < shorter * MIN_KEPT_IN_PLACE) return;
  linkAligned(matching, before, after, alignment);

  // Two comments are one when neither shares a word with a third.
  const targets = (side: MatchSide, comment: Node) =>
    new Set(
      wordsOf(side, [comment]).flatMap((word) => (side.isFree(word) ? [] : side.otherTree.parent[side.partner[word]])),
    );
  for (const comment of olds) {
    const [partner, ...others] = targets(old, comment);
    if (partner === undefined || others.length || targets(now, partner).size > 1) continue;
    linkComments(matcher, comment, partner);
  }
}

function linkComments({ matching, old, new: now }: Matcher, before: Node, after: Node): void {
  matching.link(before, after);
  // When a line is added above a comment, the mark that opened it stays with its own line.
  for (const mark of old.tree.children(before, Role.Word | Role.Space)) {
    const beside = old.tree.contains(before, mark + 1) ? old.partner[mark + 1] - 1 : NO_NODE;
    if (
      now.tree.parent[beside] === after &&
      now.tree.hash[beside] === old.tree.hash[mark] &&
      !now.tree.is(beside, Role.Word)
    )
      linkEqual(matching, mark, beside);
  }
  const marksOf = (side: MatchSide, comment: Node) =>
    side.tree.children(comment).filter((child) => side.tree.is(child, Role.Token) && side.isFree(child));
  linkEqualInOrder(matching, marksOf(old, before), marksOf(now, after));
}

function linkSimilar(matcher: Matcher, olds: Node[], news: Node[]): void {
  const { matching, old, new: now, effort } = matcher;
  const options = plausiblePairs(old.pool(olds), now.pool(news), effort)
    .map(([before, after]) => ({ before, after, alike: similarity(old.content(before), now.content(after)) }))
    .filter(({ alike }) => alike >= MIN_SIMILARITY_MOVED)
    .sort((a, b) => b.alike - a.alike);
  for (const { before, after } of options) {
    if (matching.areFree(before, after)) linkInPlace(matcher, [before], [after]);
  }
}
