import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';

/** Quoted text with no escape and no hole, a name or symbol, or a whole number in its one usual spelling. */
const PLAIN_KEY = /^(?:"([^"\\]*)"|'([^'\\]*)'|:?([\p{L}_$#/@][^"'\\\n]*|0|[1-9]\d{0,14}))$/u;

/** A key's text, unless a key that is spelled otherwise could be the same: `1.0` and `1`, `"\x61"` and `"a"`. */
export function plainKey(tree: Tree, key: Node): string | undefined {
  const parts = key === NO_NODE ? null : PLAIN_KEY.exec(tree.text(key));
  return parts?.[1] ?? parts?.[2] ?? parts?.[3];
}
