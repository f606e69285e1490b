import { lastAtMost } from '../collections/arrays.ts';
import type { Tree } from '../languages/language.ts';
import { SyntaxTree } from '../syntax/tree.ts';
import type { Source } from '../text/source.ts';

/** Takes a tree made from the text with line feeds only, and gives the same tree over the text as it is written. */
export function withLineEndsOf(source: Source, tree: Tree): Tree {
  const shortened = Array.from(source.text.matchAll(/\r\n/g), ({ index }, nth) => index - nth);
  const original = (offset: number) => offset + lastAtMost(shortened, offset - 1) + 1;
  const [file] = tree.files;
  const spellings = new Map(file.spellings);
  for (let node = 1; node < tree.size; node++) {
    if (tree.isLeaf(node) && tree.text(node).includes('\n')) spellings.set(node, tree.spelling(node));
  }
  const faults = file.faults.map((fault) => ({ ...fault, offset: original(fault.offset) }));
  const columns = { ...tree, start: tree.start.map(original), end: tree.end.map(original) };
  return new SyntaxTree(columns, [{ ...file, source, faults, spellings }]);
}
