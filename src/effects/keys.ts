import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';

/** A string without escapes or interpolation, a name or symbol, or an integer in plain decimal. */
const PLAIN_KEY = /^(?:"([^"\\]*)"|'([^'\\]*)'|:?([\p{L}_$#/@][^"'\\\n]*|0|[1-9]\d{0,14}))$/u;

/**
 * A key's text, for comparing it with other keys. Undefined if the same key could be spelled in another way, as with
 * `1.0` and `1`, or `"\x61"` and `"a"`.
 */
export function plainKey(tree: Tree, key: Node): string | undefined {
  const parts = key === NO_NODE ? null : PLAIN_KEY.exec(tree.text(key));
  return parts?.[1] ?? parts?.[2] ?? parts?.[3];
}
