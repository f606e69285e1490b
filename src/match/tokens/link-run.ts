import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { hasLineEnd } from '../../text/characters.ts';
import { linkEqual } from '../equal.ts';
import type { Matcher } from '../matcher.ts';
import { isInComment, leavesBetween } from '../nodes.ts';
import type { MatchSide } from '../side.ts';
import { type AtomRun, type Atoms, isFiller } from './atoms.ts';
import { noteCommentedOut, partlyCommentedOut } from './commented-out.ts';

/** Pairs the leaves of a run, and the phrases that lie wholly in it on both sides. */
export function linkRun(matcher: Matcher, olds: Atoms, news: Atoms, run: AtomRun): void {
  const shift = run.new - run.old;
  // The places where a leaf starts on both sides.
  const cuts: number[] = [];
  for (let at = run.old; at <= run.old + run.length; at++) {
    if (olds.startsLeaf(at) && news.startsLeaf(at + shift)) cuts.push(at);
  }
  const isRegrouped = (at: number) =>
    at > run.old && at < run.old + run.length && spaceMayMatter(olds, at, news, at + shift);
  const isPartOfLine = partlyCommentedOut(olds, news, run);
  const linked: Node[] = [];
  for (let nth = 1; nth < cuts.length; nth++) {
    const [from, last] = [cuts[nth - 1], cuts[nth] - 1];
    if (isPartOfLine[from - run.old] || isRegrouped(from) || isRegrouped(last + 1)) continue;
    const before: Leaves = [olds.leaf[from], olds.leaf[last]];
    if (linkLeaves(matcher, before, [news.leaf[from + shift], news.leaf[last + shift]])) linked.push(before[0]);
  }
  for (const leaf of linked) linkFillersBefore(matcher, leaf);
  for (const leaf of linked.reverse()) linkPhrasesFrom(matcher, leaf);
}

type Leaves = readonly [first: Node, last: Node];

function linkLeaves({ matching, old, new: now }: Matcher, before: Leaves, after: Leaves): boolean {
  if (!matching.areFree(before[0], after[0]) || old.recut.has(before[0]) || now.recut.has(after[0])) return false;
  if (before[0] !== before[1] || after[0] !== after[1]) {
    const isWhole = (side: MatchSide, [first, last]: Leaves) =>
      side.pairedAncestor(first) === side.pairedAncestor(last);
    if (old.tree.span(...before).text !== now.tree.span(...after).text) return false;
    if (!isWhole(old, before) || !isWhole(now, after)) return false;
    for (const leaf of leavesBetween(old.tree, ...before)) old.recut.set(leaf, before[1]);
    for (const leaf of leavesBetween(now.tree, ...after)) now.recut.set(leaf, after[1]);
  }
  matching.link(before[0], after[0]);
  const [wasComment, isComment] = [isInComment(old.tree, before[0]), isInComment(now.tree, after[0])];
  if (wasComment !== isComment)
    noteCommentedOut(matching, wasComment ? 'old' : 'new', wasComment ? before[0] : after[0]);
  return true;
}

/**
 * Whether the white space before an atom changed in a way that may change the meaning. In a shell `$a/b` is one word
 * and `$a /b` is two, and in JavaScript a line end after `return` ends the statement. The tokens on both sides are then
 * left unpaired, so that an edit shows it. Between words of prose, `respacedWords` reports the change instead.
 */
function spaceMayMatter(olds: Atoms, before: number, news: Atoms, after: number): boolean {
  const touches = (atoms: Atoms, at: number) => atoms.end[at - 1] === atoms.start[at];
  const isBetweenWords = ({ tree, leaf }: Atoms, at: number) =>
    tree.is(leaf[at - 1], Role.Word) && tree.is(leaf[at], Role.Word);
  if (touches(olds, before) !== touches(news, after))
    return !isBetweenWords(olds, before) || !isBetweenWords(news, after);
  const startsLine = (atoms: Atoms, at: number) =>
    hasLineEnd(atoms.textAround(at).slice(atoms.end[at - 1], atoms.start[at]));
  const startsStatement = ({ tree, leaf, start }: Atoms, at: number) =>
    tree.is(leaf[at], Role.Statement) || tree.start[tree.enclosing(leaf[at], Role.Statement)] === start[at];
  return (
    startsLine(olds, before) !== startsLine(news, after) &&
    startsStatement(olds, before) !== startsStatement(news, after)
  );
}

function linkFillersBefore({ matching, old, new: now }: Matcher, leaf: Node): void {
  const fillerBefore = (side: MatchSide, node: Node) => {
    const previous = side.leafBeside(node, -1);
    return previous !== NO_NODE && isFiller(side.tree, previous) && !side.recut.has(previous) ? previous : NO_NODE;
  };
  const [before, after] = [fillerBefore(old, leaf), fillerBefore(now, old.partner[leaf])];
  if (before === NO_NODE || after === NO_NODE || old.tree.hash[before] !== now.tree.hash[after]) return;
  if (
    old.pairedAncestor(before) === old.pairedAncestor(leaf) &&
    now.pairedAncestor(after) === now.pairedAncestor(old.partner[leaf])
  )
    linkEqual(matching, before, after);
}

/** Pairs the equal phrases that start with a paired leaf, if all their parts are paired with each other. */
function linkPhrasesFrom({ matching, old, new: now }: Matcher, leaf: Node): void {
  for (let [before, after] = [leaf - 1, old.partner[leaf] - 1]; ; before--, after--) {
    if (old.tree.parent[before + 1] !== before || now.tree.parent[after + 1] !== after) return;
    if (old.tree.parent[before] === NO_NODE || now.tree.parent[after] === NO_NODE) return;
    if (!matching.areFree(before, after) || old.tree.hash[before] !== now.tree.hash[after]) return;
    const parts = old.tree.children(before, TRIVIA | Role.Space).filter((part) => !isFiller(old.tree, part));
    if (parts.some((part) => old.recut.has(part) || now.tree.parent[old.partner[part]] !== after)) return;
    matching.link(before, after);
  }
}
