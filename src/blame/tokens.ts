import type { Tree } from '../languages/language.ts';
import { skipWhiteSpace } from '../text/characters.ts';

/** The unit that has an owner: a leaf of the tree that is not just white space. */
export interface Token {
  readonly start: number;
  readonly end: number;
  /** `from` and `to` include the white space that belongs to the token, so together they cover the whole file. */
  readonly from: number;
  to: number;
}

/** White space goes with the token before it, and indentation with the token after it. */
export function tokensOf(tree: Tree): Token[] {
  const { text } = tree.files[0].source;
  const tokens: Token[] = [];
  for (let node = 0; node < tree.size; node++) {
    if (!tree.isLeaf(node)) continue;
    const end = tree.end[node];
    if (skipWhiteSpace(text, tree.start[node], end) === end) continue;
    const start = tree.start[node];
    const before = tokens.at(-1);
    if (before) before.to = indentationStart(text, before.end, start);
    tokens.push({ start, end, from: before?.to ?? 0, to: text.length });
  }
  // A file of white space alone still needs an owner.
  return tokens.length || !text ? tokens : [{ start: 0, end: text.length, from: 0, to: text.length }];
}

function indentationStart(text: string, gapStart: number, gapEnd: number): number {
  for (let at = gapEnd; at > gapStart; at--) if (text[at - 1] === '\n') return at;
  return gapEnd;
}
