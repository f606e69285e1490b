import { lastAtMost } from '../collections/arrays.ts';
import type { ParsedFile, Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';

export type SyntaxClass = 'keyword' | 'string' | 'literal' | 'comment';

export interface SyntaxStretch {
  readonly start: number;
  end: number;
  readonly syntax: SyntaxClass;
}

/** Words lie in their comment or string, or in a part of it; code in a string's hole lies deeper. */
const WORD_DEPTH = 2;

/** The last node of the file that starts at or before the offset. */
export function nodeAt(tree: Tree, file: ParsedFile, offset: number): Node {
  return Math.max(file.root, lastAtMost(tree.start, offset, file.root, tree.after[file.root]));
}

function classOf(tree: Tree, leaf: Node): SyntaxClass | undefined {
  if (tree.is(leaf, Role.Name)) return undefined;
  if (tree.is(leaf, Role.Literal)) return 'literal';
  for (let node = leaf, depth = 0; node !== NO_NODE && depth <= WORD_DEPTH; node = tree.parent[node], depth++) {
    if (tree.is(node, Role.Comment)) return 'comment';
    if (tree.is(node, Role.String)) return 'string';
  }
  return tree.is(leaf, Role.Token) && /^"[@#]?[a-z]/i.test(tree.kindName(leaf)) ? 'keyword' : undefined;
}

/** What to colour between two offsets of a file, in order. It comes from roles, so it serves every language. */
export function syntaxStretches(tree: Tree, file: ParsedFile, start: number, end: number): SyntaxStretch[] {
  const stretches: SyntaxStretch[] = [];
  let previous: SyntaxClass | undefined;
  for (let node = nodeAt(tree, file, start); node < tree.after[file.root] && tree.start[node] < end; node++) {
    if (!tree.isLeaf(node) || tree.end[node] <= start) continue;
    const syntax = classOf(tree, node);
    const leafEnd = Math.min(end, tree.end[node]);
    if (syntax && syntax === previous) stretches[stretches.length - 1].end = leafEnd;
    else if (syntax) stretches.push({ start: Math.max(start, tree.start[node]), end: leafEnd, syntax });
    previous = syntax;
  }
  return stretches;
}
