import type { Tree } from '../languages/language.ts';
import type { Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import { isWordCharacter } from '../text/characters.ts';
import { hashText } from '../text/hash.ts';
import { MAX_READ_NODES, MAX_SPLIT_LENGTH } from './limits.ts';

/** A phrase's tokens, sorted, without punctuation. The lowest bit of each says whether it counts double. */
export interface Bag {
  readonly tokens: Int32Array;
  readonly weight: number;
}

const PUNCTUATION = new Set([...'()[]{}.,:;"\'`'].map((mark) => mark.charCodeAt(0)));

/** Names, literals and words say more about a phrase than the keywords and operators that any other may have. */
export const isTelling = (token: number): boolean => (token & 1) === 1;

/** The tokens of the node, but for those under a descendant with any of the roles `without`. */
export function bagOf(tree: Tree, node: Node, without = TRIVIA, maxNodes = MAX_READ_NODES): Bag {
  const { text } = tree.fileOf(node).source;
  const found: number[] = [];
  let weight = 0;
  for (let inner = node, visited = 0; inner < tree.after[node] && visited < maxNodes; visited++) {
    if (inner !== node && tree.is(inner, without)) {
      inner = tree.after[inner];
      continue;
    }
    if (tree.isLeaf(inner) && !tree.is(inner, Role.Space)) {
      const first = text.charCodeAt(tree.start[inner]);
      if (!tree.is(inner, Role.Token) && (!tree.is(inner, Role.Word) || isWordCharacter(first))) {
        found.push(tree.hash[inner] | 1);
        weight += 2;
      } else if (!PUNCTUATION.has(first)) {
        found.push(tree.hash[inner] & ~1);
        weight += 1;
      }
    }
    inner++;
  }
  return { tokens: new Int32Array(found).sort(), weight };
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
export function similarity(a: Bag, b: Bag): number {
  return a.weight + b.weight === 0 ? 1 : (2 * sharedWeight(a, b)) / (a.weight + b.weight);
}

const WORD_IN_NAME = /\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+/gu;

/** The words within the names and literals of a statement's header, in any case: `maxSize` is close to `MAX_SIZE`. */
export function piecesOf(tree: Tree, node: Node, without: number): Bag {
  const found: number[] = [];
  for (const leaf of tree.leaves(node, without).slice(0, MAX_READ_NODES)) {
    if (tree.is(leaf, Role.Token) || tree.end[leaf] - tree.start[leaf] > MAX_SPLIT_LENGTH) continue;
    for (const piece of tree.text(leaf).match(WORD_IN_NAME) ?? []) found.push(hashText(piece.toLowerCase()) | 1);
  }
  return { tokens: new Int32Array(found).sort(), weight: 2 * found.length };
}

/**
 * A bag in which a name has given way to its definition. Names that the bag has already are taken for the arguments,
 * and keywords such as `const` and `return` come along only if the other version calls for them.
 */
export function substituted(bag: Bag, name: number, definition: Bag, otherVersion: Bag): Bag {
  const missing = without(otherVersion.tokens, bag.tokens);
  const needed = without(missing, without(missing, definition.tokens));
  if (!needed.some(isTelling)) return bag;
  const others = without(definition.tokens, needed).filter((token) => isTelling(token) && !bag.tokens.includes(token));
  const tokens = Int32Array.from([...bag.tokens.filter((token) => token !== (name | 1)), ...needed, ...others]).sort();
  return { tokens, weight: tokens.reduce((sum, token) => sum + 1 + (token & 1), 0) };
}

/** The difference of two sorted lists. */
function without(tokens: Int32Array, others: Int32Array): Int32Array {
  let at = 0;
  return tokens.filter((token) => {
    while (others[at] < token) at++;
    if (others[at] !== token) return true;
    at++;
    return false;
  });
}

/** Whether the bag holds the name or literal with that hash. */
export const mentions = ({ tokens }: Bag, hash: number): boolean => tokens.includes(hash | 1);
