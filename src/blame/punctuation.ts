import { lastAtMost } from '../collections/arrays.ts';
import type { Tree } from '../languages/language.ts';
import { isLayoutKind } from '../syntax/kinds.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { hasLineEnd } from '../text/characters.ts';
import type { Token } from './tokens.ts';

/**
 * Whether the token is a separator or a closing bracket. Whoever adds a line to a list also adds a comma to the line
 * above, and has not changed that line. Inside a string, such a mark is part of the value.
 */
export function isPunctuation(tree: Tree, { start, end }: Token): boolean {
  if (end - start > 1) return tree.files[0].regions?.size ? joinsLines(tree, lastAtMost(tree.start, start)) : false;
  if (!',;)]}'.includes(tree.files[0].source.text[start])) return false;
  const holder = tree.parent[lastAtMost(tree.start, start)] ?? NO_NODE;
  return holder === NO_NODE || !tree.is(holder, Role.String);
}

/**
 * Whether the leaf is JSON syntax between the lines of a notebook's cell: the `\n",` after a line, or the quote and
 * bracket at either end of the cell.
 */
const joinsLines = (tree: Tree, leaf: Node): boolean =>
  isLayoutKind(tree.kind[leaf]) || (tree.is(leaf, Role.Token) && hasLineEnd(tree.text(leaf)));

/**
 * Returns a test of whether a token can decide a line's owner. Punctuation can only on a line that has nothing else.
 * `linesOf` applies the same rule, but needs the owners of all tokens first.
 */
export function countingOnLines(tree: Tree, tokens: readonly Token[]): (token: Token, line: number) => boolean {
  const { source } = tree.files[0];
  const withSubstance = new Set<number>();
  for (const token of tokens) {
    if (!isPunctuation(tree, token)) withSubstance.add(source.lineAt(token.start)).add(source.lineAt(token.end - 1));
  }
  return (token, line) => !withSubstance.has(line) || !isPunctuation(tree, token);
}
