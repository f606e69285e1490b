import type { Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { trimmedEnd } from '../../text/characters.ts';

const LOOSE_QUOTE = /^\w?(?:(`|"""|''')|["'])$/;

/** For a child of a region that did not parse: how far white space after it may lie in a string that it opens. */
export function endOfLooseString(raw: RawTree, node: Node): number {
  const quote = raw.isLeaf(node) ? LOOSE_QUOTE.exec(raw.text(node)) : null;
  if (!quote) return 0;
  const regionEnd = raw.end[Math.max(0, raw.parent[raw.parent[node]])];
  const lineEnd = quote[1] ? -1 : raw.source.text.indexOf('\n', raw.end[node]);
  return lineEnd < 0 ? regionEnd : lineEnd;
}

/** Where indentation has meaning, all white space may have, but for that before a line which is not indented. */
export function endOfDoubt(text: string, start: number, end: number): number {
  return text[end - 1] === '\n' ? trimmedEnd(text, start, end) : end;
}
