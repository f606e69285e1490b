import { NO_NODE, type Node } from '../../../syntax/outline.ts';
import { Role } from '../../../syntax/roles.ts';
import { skipWhiteSpace } from '../../../text/characters.ts';
import { type Alignment, keepInOrder, UNPAIRED } from '../../../text/sequence.ts';
import { lastAtMost } from '../../../text/source.ts';
import { nodeAt } from '../../syntax.ts';
import { isWritten } from '../review.ts';
import { type Excerpt, type Excerpts, marksOn } from './excerpt.ts';
import type { Mark } from './marked-file.ts';

/** The smallest part of a line that is marked or not: a leaf, or a word of a long one. */
export interface Token {
  readonly line: number;
  /** The place of its line in the excerpt. */
  readonly place: number;
  readonly start: number;
  readonly end: number;
  /** Equal for tokens that the reader should take as the same. */
  readonly key: string;
  readonly leaf: Node;
  /** The innermost edit that it is part of. */
  mark?: Mark;
}

export const sizeOf = (tokens: readonly Token[]): number =>
  tokens.reduce((sum, token) => sum + token.end - token.start, 0);

export const isWord = ({ key }: Token): boolean => /[\p{L}\p{N}]/u.test(key);

/** Formatting and renamed names differ in text, but the code is the same. */
export const isSameCode = ({ mark }: Token): boolean =>
  mark?.item.edit.type === 'format' || mark?.item.edit.type === 'rename';

/** A number such as `1.20.3`, a word, a run of blanks, or any other character. */
const WORD = /v?\d+(?:\.\d+)+|[\p{L}\p{N}\p{M}_]+|[ \t]+|./gsu;

/** A longer constant, such as a regular expression, is compared by its words. */
const LONGEST_WHOLE_LEAF = 24;

/** A longer leaf is data and stays whole: a token for each of its words takes hundreds of times its size in memory. */
const LONGEST_SPLIT_LEAF = 500_000;

/**
 * White space is a token only where it is part of an edit, and never as indentation. With `isLiteral`, two spellings
 * of a token differ.
 */
export function tokensOf(excerpt: Excerpt, isLiteral: boolean): Token[] {
  const { file } = excerpt;
  const { tree, source } = file;
  const isEdited = ({ mark }: Token) => mark !== undefined && isWritten(mark.item);
  // A string or a shell's `dump-*.rdb` has words, and an operator such as `<=` has none.
  const isSplit = (token: Token) =>
    token.end - token.start < tree.end[token.leaf] - tree.start[token.leaf] ||
    (isEdited(token) && token.end - token.start > LONGEST_WHOLE_LEAF && !tree.is(token.leaf, Role.Name)) ||
    (isEdited(token) && !tree.is(token.leaf, Role.Name | Role.Literal) && /[\w'"]/.test(token.key));
  const counts = (token: Token) =>
    skipWhiteSpace(source.text, token.start, token.end) < token.end ||
    (isEdited(token) && tree.is(token.leaf, Role.Space | Role.String) && token.start > file.inkStartOf(token.line));
  return excerpt.lines.flatMap((line, place) => {
    const leaves = leavesOn(excerpt, place, isLiteral);
    addMarks(leaves, marksOn(excerpt, line));
    return leaves
      .flatMap((token) =>
        token.end - token.start <= LONGEST_SPLIT_LEAF && isSplit(token) ? wordsOf(token, source.text) : token,
      )
      .filter(counts);
  });
}

function leavesOn({ file, lines }: Excerpt, place: number, isLiteral: boolean): Token[] {
  const { tree, parsed } = file;
  const [from, to] = [file.startOf(lines[place]), file.endOf(lines[place])];
  const tokens: Token[] = [];
  for (let leaf = nodeAt(tree, parsed, from); leaf < tree.after[parsed.root] && tree.start[leaf] < to; leaf++) {
    const [start, end] = [Math.max(from, tree.start[leaf]), Math.min(to, tree.end[leaf])];
    if (!tree.isLeaf(leaf) || start >= end) continue;
    tokens.push({
      line: lines[place],
      place,
      start,
      end,
      leaf,
      key: isLiteral ? tree.text(leaf) : tree.spelling(leaf),
    });
  }
  return tokens;
}

function addMarks(tokens: readonly Token[], marks: readonly Mark[]): void {
  const starts = tokens.map((token) => token.start);
  for (const mark of marks) {
    for (let nth = lastAtMost(starts, mark.end - 1); nth >= 0 && tokens[nth].end > mark.start; nth--) {
      tokens[nth].mark = mark;
    }
  }
}

const wordsOf = (token: Token, text: string): Token[] =>
  Array.from(text.slice(token.start, token.end).matchAll(WORD), ({ 0: key, index }) => ({
    ...token,
    key,
    start: token.start + index,
    end: token.start + index + key.length,
  }));

/** Pairs the tokens that the matching pairs, as far as they are equal and in order. */
export function alignMatched({ matching, old: before }: Excerpts, old: Token[], now: Token[]): Alignment {
  const placeInLeaf = (tree: typeof matching.old, token: Token) => token.start - tree.start[token.leaf];
  const oldByStart = new Map(old.map((token, nth) => [token.start, nth]));
  const alignment = new Int32Array(old.length).fill(UNPAIRED);
  for (const [nth, token] of now.entries()) {
    const partner = matching.toOld[token.leaf];
    if (partner === NO_NODE || !matching.old.contains(before.file.parsed.root, partner)) continue;
    if (matching.old.hash[partner] !== matching.new.hash[token.leaf]) continue;
    const oldNth = oldByStart.get(matching.old.start[partner] + placeInLeaf(matching.new, token));
    if (oldNth !== undefined && old[oldNth].key === token.key) alignment[oldNth] = nth;
  }
  keepInOrder(alignment, (nth) => old[nth].end - old[nth].start);
  return alignment;
}
