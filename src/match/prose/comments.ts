import { flatMap } from '../../collections/arrays.ts';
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

/** Comments in the same place are paired if they keep at least this share of the shorter one's words. */
const MIN_KEPT_IN_PLACE = 0.3;

/** An edited comment is followed to another place when it is this similar. */
const MIN_SIMILARITY_MOVED = 0.6;

/**
 * Gives a node that locates a comment, such as the token after it. Comments whose landmarks are paired are in the same
 * place.
 */
type Landmark = (side: MatchSide, comment: Node) => Node;

/**
 * Pairs comments. Equal ones come first, then edited ones in the same place, then similar ones elsewhere. It runs after
 * the code is paired, because a comment's place is the code beside it.
 */
export function matchComments(matcher: Matcher): void {
  const { matching, old, new: now } = matcher;
  let olds = old.freeNodes(Role.Comment);
  let news = olds.length ? now.freeNodes(Role.Comment) : [];
  // Groups the comments that are still free by their landmark, by their text, or by both.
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
  // A comment at the end of a line belongs to the code before it, whatever line has come to follow it.
  const onItsLine: Landmark = (side, comment) => {
    const code = preceding(side, comment);
    return side.tree.line(code) === side.tree.line(comment) && side.tree.isLeaf(code) ? code : NO_NODE;
  };

  for (const landmark of [onItsLine, following, preceding, regionRootOf]) {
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
    // A short comment between the same two tokens as another replaced it, even with no word in common.
    if (isShort && isInSamePlace && !moreOlds.length && !moreNews.length) linkComments(matcher, before, after);
  }
  for (const [before, after] of sharing(regionRootOf, false)) linkSimilar(matcher, before, after);
  const longOnes = (side: MatchSide, comments: Node[]) =>
    comments.filter((node) => side.tree.weight[node] >= 2 * SHORT_TOKENS);
  for (const [before, after] of sharing(null, false)) linkSimilar(matcher, longOnes(old, before), longOnes(now, after));
}

/**
 * The landmark that is the next or previous token of code, or else the file's root. It caches its answers, or a long
 * run of comments would be crossed once for each comment.
 */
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

/**
 * Diffs all the comments in one place as one sequence of words, so that splitting or joining comments keeps every word.
 */
function linkInPlace(matcher: Matcher, olds: Node[], news: Node[]): void {
  const { matching, old, new: now } = matcher;
  const wordsOf = ({ tree }: MatchSide, comments: Node[]) =>
    flatMap(comments, (comment) => tree.children(comment, Role.Optional | Role.Token));
  const [before, after] = [wordsOf(old, olds), wordsOf(now, news)];
  const alignment = alignWords(matching, before, after);
  const kept = countWords(
    old.tree,
    before.filter((_, at) => alignment[at] !== UNPAIRED),
  );
  const shorter = Math.min(countWords(old.tree, before), countWords(now.tree, after));
  if (kept < shorter * MIN_KEPT_IN_PLACE) return;
  linkAligned(matching, before, after, alignment);

  // The comment nodes themselves are paired only if neither shares a word with a third comment.
  const targets = (side: MatchSide, comment: Node) =>
    new Set(
      wordsOf(side, [comment])
        .filter((word) => !side.isFree(word))
        .map((word) => side.otherTree.parent[side.partner[word]]),
    );
  for (const comment of olds) {
    const [partner, ...others] = targets(old, comment);
    if (partner === undefined || others.length || targets(now, partner).size > 1) continue;
    linkComments(matcher, comment, partner);
  }
}

function linkComments({ matching, old, new: now }: Matcher, before: Node, after: Node): void {
  matching.link(before, after);
  // Pair each mark with the one before the same word. If a line was added on top, the first old `//` is the second new
  // one.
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
