import { lastAtMost } from '../../collections/arrays.ts';
import { hashText, mix } from '../../collections/hash.ts';
import { kinds } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import type { SyntaxFault } from '../../syntax/raw-tree.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import type { TreeColumns } from '../../syntax/tree.ts';
import type { LeafWriter } from './leaf-writer.ts';

const ANY_NAME = hashText('any name');
const FAULT = hashText('syntax error');
const NO_BLANK = hashText('no blank');

/** Completes a tree with its hashes and weights. Children have higher numbers, so one pass backwards does it. */
export function withHashes(writer: LeafWriter, faults: readonly SyntaxFault[] = []): TreeColumns {
  const { kind, field, roles, start, end, parent, after } = writer.finish();
  const { text, spellings, size } = writer;
  const [hash, shape, weight] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
  const tree = { kind, field, roles, start, end, parent, after, hash, shape, weight };
  for (const [leaf, spelling] of spellings) {
    hash[leaf] = hashText(spelling);
    weight[leaf] = 1;
  }
  const faulty = new Set(faults.map(({ offset }) => nodeAround(tree, offset)));
  for (let node = size - 1; node >= 0; node--) {
    if (after[node] > node + 1 || node === 0) {
      hashFromChildren(tree, node);
      // The parser supplies a missing token, as in `end x = 1`, and the tree is then that of the sound code.
      if (faulty.size && faulty.has(node)) hash[node] = mix(hash[node], FAULT);
      continue;
    }
    if (!weight[node]) hash[node] = hashText(text, start[node], end[node]);
    shape[node] = roles[node] & Role.Name ? ANY_NAME : hash[node];
    weight[node] = 1;
  }
  return tree;
}

/** The innermost node with children that has text on both sides of the offset. */
function nodeAround({ start, end, parent, after }: TreeColumns, offset: number): Node {
  let node = Math.max(0, lastAtMost(start, offset - 1));
  while (node > 0 && (end[node] <= offset || after[node] === node + 1)) node = parent[node];
  return node;
}

export function hashFromChildren(tree: TreeColumns, node: Node): void {
  const { kind, roles, start, end, after, hash, shape, weight } = tree;
  let exact = kinds.hashes[kind[node]];
  let blanked = exact;
  let leaves = 0;
  for (let child = node + 1; child < after[node]; child = after[child]) {
    if (roles[child] & TRIVIA) continue;
    // The blank between two words has no leaf, and yet `a,b` is not `a, b`.
    if (roles[child] & roles[child - 1] & Role.Word && end[child - 1] === start[child]) exact = mix(exact, NO_BLANK);
    exact = mix(exact, hash[child]);
    blanked = mix(blanked, shape[child]);
    leaves += weight[child];
  }
  hash[node] = exact;
  shape[node] = blanked;
  weight[node] = leaves;
}
