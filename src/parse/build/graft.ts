import type { Tree } from '../../languages/language.ts';
import { NO_FIELD } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { lastAtMost } from '../../text/source.ts';
import type { LeafWriter } from './leaf-writer.ts';

/** A stretch of a file that is in another language. */
export interface Graft {
  readonly start: number;
  readonly end: number;
  readonly tree: Tree;
  /** Where in the file the text of `tree` starts. */
  readonly offset: number;
  /** The tree goes on beyond the stretch, so white space at its edges parts it from what lies there. */
  readonly isPiece: boolean;
}

/** Copies the nodes that lie within the stretch. Of a node that reaches beyond it, the children stand in. */
export function writeGraft(out: LeafWriter, graft: Graft, kind: number, roles: number): void {
  const { tree, offset, isPiece } = graft;
  const [start, end] = [out.reached - offset, graft.end - offset];
  const holder = out.open(kind, NO_FIELD, roles | Role.Block, out.reached);
  let node = Math.max(1, lastAtMost(tree.start, start - 1));
  while (node < tree.size && tree.start[node] < end) {
    const isWithin = tree.start[node] >= start && tree.end[node] <= end;
    const isCut = !isWithin && tree.isLeaf(node) && tree.end[node] > start;
    if (isWithin || isCut) {
      const from = Math.max(start, tree.start[node]) + offset;
      if (isPiece && out.size === holder + 1 && 0 < out.reached && out.reached < from)
        out.space(out.reached, from, ' ');
      out.reached = from;
    }
    if (isWithin) copy(out, tree, node, offset);
    if (isCut) out.exactWords(Math.min(end, tree.end[node]) + offset);
    node = isWithin ? tree.after[node] : node + 1;
  }
  if (isPiece && out.reached < graft.end && graft.end < out.text.length) out.space(out.reached, graft.end, ' ');
  out.reached = graft.end;
  out.closeTightly();
}

function copy(out: LeafWriter, tree: Tree, top: Node, offset: number): void {
  const shift = out.size - top;
  const { spellings } = tree.files[0];
  for (let node = top; node < tree.after[top]; node++) {
    const [start, end] = [tree.start[node] + offset, tree.end[node] + offset];
    const copied = out.leaf(tree.kind[node], tree.field[node], tree.roles[node], start, end);
    if (node > top) out.parent[copied] = tree.parent[node] + shift;
    out.after[copied] = tree.after[node] + shift;
    const spelling = spellings.get(node);
    if (spelling !== undefined) out.spellings.set(copied, spelling);
  }
  out.reached = tree.end[top] + offset;
}
