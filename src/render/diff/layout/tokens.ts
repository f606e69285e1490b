import { lastAtMost } from '../../../collections/arrays.ts';
import { type Alignment, keepInOrder, unpaired } from '../../../collections/sequence.ts';
import { NO_NODE, type Node } from '../../../syntax/outline.ts';
import { Role } from '../../../syntax/roles.ts';
import { hasLetterOrDigit, isAscii, skipWhiteSpace } from '../../../text/characters.ts';
import { nodeAt } from '../../syntax.ts';
import { isWritten } from '../review.ts';
import { type Excerpt, type Excerpts, marksOn } from './excerpt.ts';
import type { LineMark } from './marked-file.ts';

/** The smallest part of a line that is marked or not: a leaf, or a word of a long one. */
export interface LineToken {
  readonly line: number;
  /** The place of its line in the excerpt. */
  readonly place: number;
  readonly start: number;
  readonly end: number;
  /** Equal for tokens that the reader should take as the same. */
  readonly key: string;
  readonly leaf: Node;
  /** The innermost edit that it is part of. */
  mark: LineMark | undefined;
  /** The token of the other side that the matching pairs it with, if both are in one gap and in order. */
  partner: LineToken | undefined;
}

export function sizeOf(tokens: readonly LineToken[]): number {
  let size = 0;
  for (let nth = 0; nth < tokens.length; nth++) size += tokens[nth].end - tokens[nth].start;
  return size;
}

export const isWord = ({ key }: LineToken): boolean => hasLetterOrDigit(key);

/** Formatting and renamed names differ in text, but the code is the same. */
export const isSameCode = ({ mark }: LineToken): boolean =>
  mark?.item.edit.type === 'format' || mark?.item.edit.type === 'rename';

/** A number such as `1.20.3`, a word, a run of blanks, or any other character. */
const WORD = /v?\d+(?:\.\d+)+|[\p{L}\p{N}\p{M}_]+|[ \t]+|./gsu;

/** The same for ASCII, which spares most runs the compiling of Unicode's tables. */
const ASCII_WORD = /v?\d+(?:\.\d+)+|\w+|[ \t]+|./gs;

/** A longer constant, such as a regular expression, is compared by its words. */
const MAX_WHOLE_LEAF_LENGTH = 24;

/** A longer leaf is data and stays whole: a token for each of its words takes hundreds of times its size in memory. */
const MAX_SPLIT_LEAF_LENGTH = 500_000;

/**
 * White space is a token only where it is part of an edit, and never as indentation. With `isLiteral`, two spellings
 * of a token differ.
 */
export function tokensOf(excerpt: Excerpt, isLiteral: boolean): LineToken[] {
  const { file } = excerpt;
  const { tree, source } = file;
  const isEdited = ({ mark }: LineToken) => mark !== undefined && isWritten(mark.item);
  // A string or a shell's `dump-*.rdb` has words, and an operator such as `<=` has none.
  const isSplit = (token: LineToken) =>
    token.end - token.start < tree.end[token.leaf] - tree.start[token.leaf] ||
    (isEdited(token) && token.end - token.start > MAX_WHOLE_LEAF_LENGTH && !tree.is(token.leaf, Role.Name)) ||
    (isEdited(token) && !tree.is(token.leaf, Role.Name | Role.Literal) && /[\w'"]/.test(token.key));
  const counts = (token: LineToken) =>
    skipWhiteSpace(source.text, token.start, token.end) < token.end ||
    (isEdited(token) && tree.is(token.leaf, Role.Space | Role.String) && token.start > file.indentEndOf(token.line));
  const tokens: LineToken[] = [];
  excerpt.lines.forEach((line, place) => {
    const leaves = leavesOn(excerpt, place, isLiteral);
    addMarks(leaves, marksOn(excerpt, line));
    for (const leaf of leaves) {
      if (leaf.end - leaf.start <= MAX_SPLIT_LEAF_LENGTH && isSplit(leaf)) {
        for (const word of wordsOf(leaf, source.text)) if (counts(word)) tokens.push(word);
      } else if (counts(leaf)) tokens.push(leaf);
    }
  });
  return tokens;
}

function leavesOn({ file, lines }: Excerpt, place: number, isLiteral: boolean): LineToken[] {
  const { tree, parsed } = file;
  const line = lines[place];
  const from = file.startOf(line);
  const to = file.endOf(line);
  const tokens: LineToken[] = [];
  for (let leaf = nodeAt(tree, parsed, from); leaf < tree.after[parsed.root] && tree.start[leaf] < to; leaf++) {
    const start = Math.max(from, tree.start[leaf]);
    const end = Math.min(to, tree.end[leaf]);
    if (!tree.isLeaf(leaf) || start >= end) continue;
    const key = isLiteral ? tree.text(leaf) : tree.spelling(leaf);
    tokens.push({ line, place, start, end, leaf, key, mark: undefined, partner: undefined });
  }
  return tokens;
}

function addMarks(tokens: readonly LineToken[], marks: readonly LineMark[]): void {
  const starts = tokens.map((token) => token.start);
  for (const mark of marks) {
    for (let nth = lastAtMost(starts, mark.end - 1); nth >= 0 && tokens[nth].end > mark.start; nth--) {
      tokens[nth].mark = mark;
    }
  }
}

function wordsOf({ line, place, start: from, end: to, leaf, mark }: LineToken, fileText: string): LineToken[] {
  const text = fileText.slice(from, to);
  let end = from;
  // The words cover the text, so each starts where the one before it ends.
  return (text.match(isAscii(text) ? ASCII_WORD : WORD) ?? []).map((key) => {
    end += key.length;
    return { line, place, start: end - key.length, end, leaf, key, mark, partner: undefined };
  });
}

/** Pairs the tokens that the matching pairs, as far as they are equal and in order. */
export function alignMatched({ matching, old: before }: Excerpts, old: LineToken[], now: LineToken[]): Alignment {
  const placeInLeaf = (tree: typeof matching.old, token: LineToken) => token.start - tree.start[token.leaf];
  const oldStarts = old.map((token) => token.start);
  const alignment = unpaired(old.length);
  for (let nth = 0; nth < now.length; nth++) {
    const token = now[nth];
    const partner = matching.toOld[token.leaf];
    if (partner === NO_NODE || !matching.old.contains(before.file.parsed.root, partner)) continue;
    if (matching.old.hash[partner] !== matching.new.hash[token.leaf]) continue;
    const start = matching.old.start[partner] + placeInLeaf(matching.new, token);
    const oldNth = lastAtMost(oldStarts, start);
    if (oldNth >= 0 && oldStarts[oldNth] === start && old[oldNth].key === token.key) alignment[oldNth] = nth;
  }
  keepInOrder(alignment, (nth) => old[nth].end - old[nth].start);
  return alignment;
}
