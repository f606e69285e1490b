import { mix } from '../collections/hash.ts';
import { NO_NODE, type Node } from './outline.ts';
import { Role } from './roles.ts';
import { copyNodes, emptyColumns, SyntaxTree } from './tree.ts';

export interface TreeExcerpt<Language> {
  readonly tree: SyntaxTree<Language>;
  /** For each node of `tree` except its root, the node that it was copied from. */
  readonly origin: Int32Array;
}

/** Copies subtrees of one file under a new root, so that they can be matched as if they were a file of their own. */
export function excerpt<Language>(tree: SyntaxTree<Language>, nodes: readonly Node[]): TreeExcerpt<Language> {
  const file = tree.fileOf(nodes[0]);
  const size = nodes.reduce((sum, node) => sum + tree.after[node] - node, 1);
  const columns = emptyColumns(size);
  const origin = new Int32Array(size).fill(NO_NODE);
  const spellings = new Map<number, string>();
  let at = 1;
  for (const node of nodes) {
    copyNodes(tree, node, tree.after[node], columns, at, spellings);
    columns.parent[at] = 0;
    for (let inner = node; inner < tree.after[node]; inner++) origin[at++] = inner;
    columns.hash[0] = mix(columns.hash[0], tree.hash[node]);
    columns.weight[0] += tree.weight[node];
  }
  columns.roles[0] = Role.Block;
  columns.parent[0] = NO_NODE;
  columns.after[0] = size;
  columns.start[0] = columns.start[1];
  columns.end[0] = columns.end[size - 1];
  const language = tree.languageOf(nodes[0]);
  return { tree: new SyntaxTree(columns, [{ ...file, language, root: 0, spellings, regions: undefined }]), origin };
}
