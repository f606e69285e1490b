import { lastAtMost } from '../collections/arrays.ts';
import { hashText } from '../collections/hash.ts';
import type { Tree } from '../languages/language.ts';
import type { Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import { isWordCharacter } from '../text/characters.ts';
import { MAX_NAME_LENGTH, MAX_READ_NODES } from './limits.ts';

/**
 * A multiset of token hashes, sorted, without punctuation. The lowest bit of a hash is set for a name, a literal or a
 * word. Those count 2 in `weight`, and keywords and operators count 1.
 */
export interface Bag {
  readonly tokens: Int32Array;
  readonly weight: number;
}

const PUNCTUATION = new Set([...'()[]{}.,:;"\'`'].map((mark) => mark.charCodeAt(0)));

/** Allocating a typed array is slow and bags are many, so they are cut from shared blocks of this many tokens. */
const BLOCK_TOKENS = 4096;

let block = new Int32Array(0);
let usedOfBlock = 0;

function bagWith(found: readonly number[]): Bag {
  if (usedOfBlock + found.length > block.length) {
    block = new Int32Array(Math.max(BLOCK_TOKENS, found.length));
    usedOfBlock = 0;
  }
  const tokens = block.subarray(usedOfBlock, usedOfBlock + found.length);
  usedOfBlock += found.length;
  let weight = 0;
  for (let nth = 0; nth < found.length; nth++) {
    tokens[nth] = found[nth];
    weight += 1 + (found[nth] & 1);
  }
  return { tokens: tokens.sort(), weight };
}

/** Whether a token is a name, a literal or a word. Those identify code better than keywords and operators do. */
export const isDistinctive = (token: number): boolean => (token & 1) === 1;

/** The bag of a node's tokens, skipping each subtree whose root has any of the roles in `without`. */
export function bagOf(tree: Tree, node: Node, without = TRIVIA, maxNodes = MAX_READ_NODES): Bag {
  const { text } = tree.fileOf(node).source;
  const { roles, after, start, hash } = tree;
  const found: number[] = [];
  for (let inner = node, visited = 0; inner < after[node] && visited < maxNodes; visited++) {
    const role = roles[inner];
    if (inner !== node && role & without) {
      inner = after[inner];
      continue;
    }
    if (after[inner] === inner + 1 && !(role & Role.Space)) {
      const first = text.charCodeAt(start[inner]);
      if (!(role & Role.Token) && (!(role & Role.Word) || isWordCharacter(first))) found.push(hash[inner] | 1);
      else if (!PUNCTUATION.has(first)) found.push(hash[inner] & ~1);
    }
    inner++;
  }
  return bagWith(found);
}

export function sharedWeight({ tokens: a }: Bag, { tokens: b }: Bag): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i] < b[j]) i++;
    else if (a[i] > b[j]) j++;
    else {
      shared += 1 + (a[i] & 1);
      i++;
      j++;
    }
  }
  return shared;
}

/** Dice's coefficient: 0 for nothing in common, 1 for the same tokens. */
export function similarity(a: Bag, b: Bag, shared = sharedWeight(a, b)): number {
  return a.weight + b.weight === 0 ? 1 : (2 * shared) / (a.weight + b.weight);
}

const WORD_IN_NAME = /\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+/gu;

/** The words within a node's names and literals, in lower case: `maxSize` and `MAX_SIZE` both give `max` and `size`. */
export function nameWordsOf(tree: Tree, node: Node, without: number): Bag {
  const found: number[] = [];
  for (const leaf of tree.leaves(node, without).slice(0, MAX_READ_NODES)) {
    if (tree.is(leaf, Role.Token) || tree.end[leaf] - tree.start[leaf] > MAX_NAME_LENGTH) continue;
    for (const word of tree.text(leaf).match(WORD_IN_NAME) ?? []) found.push(hashText(word.toLowerCase()) | 1);
  }
  return bagWith(found);
}

/**
 * The bag of a statement as it would be with the definition of `name` inlined: for `g(x)` and `x = f(a)`, the bag of
 * `g(f(a))`. It is then compared with `otherVersion`.
 *
 * A token of the definition is added if `otherVersion` has more of it than `bag`. Other names and literals are added
 * only if `bag` lacks them, since it may pass them as arguments, and other keywords, such as `const`, are dropped. If
 * inlining gains no name or literal of `otherVersion`, the bag is returned unchanged.
 */
export function substituted(bag: Bag, name: number, definition: Bag, otherVersion: Bag): Bag {
  const needed: number[] = [];
  const others: number[] = [];
  const { tokens } = definition;
  for (let nth = 0, repeat = 0; nth < tokens.length; nth++) {
    const token = tokens[nth];
    repeat = nth > 0 && token === tokens[nth - 1] ? repeat + 1 : 0;
    const own = countOf(bag, token);
    if (own + repeat < countOf(otherVersion, token)) needed.push(token);
    else if (!own && isDistinctive(token)) others.push(token);
  }
  if (!needed.some(isDistinctive)) return bag;
  const found = needed.concat(others);
  for (const token of bag.tokens) if (token !== (name | 1)) found.push(token);
  return bagWith(found);
}

function countOf({ tokens }: Bag, token: number): number {
  const last = lastAtMost(tokens, token);
  let count = 0;
  while (count <= last && tokens[last - count] === token) count++;
  return count;
}

/** Whether the bag holds the name or literal with that hash. */
export const mentions = ({ tokens }: Bag, hash: number): boolean => tokens.includes(hash | 1);
