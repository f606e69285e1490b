import { mix } from '../../collections/hash.ts';
import { gapsOf, type RangePair, UNPAIRED, whole } from '../../collections/sequence.ts';
import type { Tree } from '../../languages/language.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { hasLineEnd } from '../../text/characters.ts';
import { alignByHash, linkAligned, linkEqual } from '../equal.ts';
import type { Matcher } from '../matcher.ts';
import type { Matching } from '../matching.ts';
import { lettersIn } from '../nodes.ts';
import type { MatchSide } from '../side.ts';

/** Up to this many equal words, such as "of the", are a coincidence if they stand between two rewritten passages. */
const MAX_CHANCE_WORDS = 2;
/** A passage is rewritten if its old and its new words together are at least this many. */
const MIN_REWRITTEN_WORDS = 6;

/**
 * One word this short, such as "the", is a coincidence already if the passages on its two sides have that many
 * together.
 */
const MAX_LITTLE_WORD_LENGTH = 3;

/** A sentence counts as moved from this many equal words in a row, which do not recur by chance. */
const MIN_MOVED_WORDS = 8;

/** Counts the leaves with a letter or digit, which leaves out punctuation and blanks. */
export const countWords = (tree: Tree, leaves: readonly Node[]): number =>
  leaves.filter((leaf) => lettersIn(tree, leaf) > 0).length;

/** Aligns two runs of words, leaving out what is equal only by chance. */
export function alignWords(matching: Matching, olds: readonly Node[], news: readonly Node[]): Int32Array {
  const alignment = alignByHash(matching, olds, news);
  for (const gap of gapsOf(alignment, whole(olds, news))) slideToLineStart(matching, olds, news, gap, alignment);
  const gaps = gapsOf(alignment, whole(olds, news));
  const sizeOf = (gap: RangePair) =>
    countWords(matching.old, olds.slice(gap.oldStart, gap.oldEnd)) +
    countWords(matching.new, news.slice(gap.newStart, gap.newEnd));
  const isReplaced = (gap: RangePair) => gap.oldEnd > gap.oldStart && gap.newEnd > gap.newStart;
  const sizes = gaps.map(sizeOf);
  for (let nth = 1; nth < gaps.length; nth++) {
    const [start, end] = [gaps[nth - 1].oldEnd, gaps[nth].oldStart];
    const between = olds.slice(start, end);
    const words = countWords(matching.old, between);
    if (words > MAX_CHANCE_WORDS || !between.every((node) => matching.old.is(node, Role.Word | Role.Space))) continue;
    const isLittle = words <= 1 && lettersIn(matching.old, olds[start], olds[end - 1]) <= MAX_LITTLE_WORD_LENGTH;
    const isChance = isLittle
      ? (isReplaced(gaps[nth - 1]) || isReplaced(gaps[nth])) && sizes[nth - 1] + sizes[nth] >= MIN_REWRITTEN_WORDS
      : Math.min(sizes[nth - 1], sizes[nth]) >= MIN_REWRITTEN_WORDS;
    if (isChance) alignment.fill(UNPAIRED, start, end);
  }
  return alignment;
}

/**
 * Shifts an insertion or a deletion back to the start of its line, if the words allow it. When the line `note: b` is
 * added above `note: a`, the alignment pairs the first `note:` and finds `b note:` inserted. This makes it `note: b`.
 */
function slideToLineStart(
  matching: Matching,
  olds: readonly Node[],
  news: readonly Node[],
  gap: RangePair,
  alignment: Int32Array,
): void {
  const isInsertion = gap.oldStart === gap.oldEnd;
  if (!isInsertion && gap.newStart < gap.newEnd) return;
  const [tree, words, start, end] = isInsertion
    ? [matching.new, news, gap.newStart, gap.newEnd]
    : [matching.old, olds, gap.oldStart, gap.oldEnd];
  const { text } = tree.fileOf(words[start]).source;
  const startsLine = (at: number) =>
    at === 0 || hasLineEnd(text.slice(tree.start[words[at - 1]], tree.start[words[at]]));
  let steps = 0;
  for (; !startsLine(start - steps); steps++) {
    const isPaired = alignment[gap.oldStart - steps - 1] === gap.newStart - steps - 1;
    if (!isPaired || tree.hash[words[start - steps - 1]] !== tree.hash[words[end - steps - 1]]) return;
  }
  alignment.fill(UNPAIRED, gap.oldStart - steps, gap.oldStart);
  for (let back = 1; back <= steps; back++) alignment[gap.oldEnd - back] = gap.newEnd - back;
}

export function linkWords(matching: Matching, olds: readonly Node[], news: readonly Node[]): Int32Array {
  const alignment = alignWords(matching, olds, news);
  linkAligned(matching, olds, news, alignment);
  return alignment;
}

/** Pairs the sentences that moved within or between comments, strings and text. */
export function matchMovedWords({ matching, old, new: now }: Matcher): void {
  const olds = old.freeNodes(Role.Word);
  const news = olds.length < MIN_MOVED_WORDS ? [] : now.freeNodes(Role.Word);
  if (news.length < MIN_MOVED_WORDS) return;
  const starts = new Map<number | undefined, number>();
  for (let at = olds.length - MIN_MOVED_WORDS; at >= 0; at--) starts.set(runHash(old, olds, at), at);
  starts.delete(undefined);
  for (let at = 0; at + MIN_MOVED_WORDS <= news.length; at++) {
    const start = now.isFree(news[at]) ? starts.get(runHash(now, news, at)) : undefined;
    if (start === undefined || !olds.slice(start, start + MIN_MOVED_WORDS).every((word) => old.isFree(word))) continue;
    let length = 0;
    for (let a = start, b = at; a < olds.length && b < news.length; a++, b++, length++) {
      if (old.tree.hash[olds[a]] !== now.tree.hash[news[b]] || !matching.areFree(olds[a], news[b])) break;
      if (a > start && !(follows(old, olds[a - 1], olds[a]) && follows(now, news[b - 1], news[b]))) break;
    }
    if (countWords(now.tree, news.slice(at, at + length)) < MIN_MOVED_WORDS)
      at += Math.max(0, length - MIN_MOVED_WORDS);
    else for (let nth = 0; nth < length; nth++) linkEqual(matching, olds[start + nth], news[at + nth]);
  }
}

function runHash(side: MatchSide, words: readonly Node[], start: number): number | undefined {
  let hash = side.tree.hash[words[start]];
  for (let at = start + 1; at < start + MIN_MOVED_WORDS; at++) {
    if (!follows(side, words[at - 1], words[at])) return undefined;
    hash = mix(hash, side.tree.hash[words[at]]);
  }
  return hash;
}

/** Whether nothing but white space and comment marks stands between two words. */
function follows({ tree }: MatchSide, word: Node, next: Node): boolean {
  for (let between = word + 1; between < next; between++) {
    if (!tree.is(between, tree.isLeaf(between) ? Role.Space | Role.Optional : Role.Prose)) return false;
  }
  return true;
}
