import type { Tree } from '../../languages/language.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { append } from '../../text/sequence.ts';
import { lastAtMost } from '../../text/source.ts';
import type { Unchanged } from './unchanged-text.ts';

/** Less text than this is parsed sooner than it is spliced in. */
const MIN_CUT_LENGTH = 100;

/**
 * Unchanged statements that the parser need not see again. The siblings before and after them stay in the text as
 * witnesses: if those two come out as they were, so would all between.
 */
export interface Cut {
  readonly before: Node;
  readonly after: Node;
  /** The last statement that is left out. The first follows `before`. */
  readonly last: Node;
  readonly shift: number;
}

/** The cuts in an earlier version's tree, in the order of the text. */
export function cutsIn(tree: Tree, unchanged: readonly Unchanged[]): Cut[] {
  const cuts: Cut[] = [];
  const starts = unchanged.map((lines) => lines.oldStart);
  const planned = new Map<Node, Cut>();
  for (let node = 0; node < tree.size; node++) {
    const cut = planned.get(node);
    if (cut) {
      cuts.push(cut);
      node = tree.after[cut.last] - 1;
    } else if (tree.is(node, Role.Block)) {
      for (const each of cutsAmong(tree, node, unchanged, starts)) planned.set(tree.after[each.before], each);
    }
  }
  return cuts;
}

function cutsAmong(tree: Tree, block: Node, unchanged: readonly Unchanged[], starts: number[]): Cut[] {
  const runs = new Map<Unchanged, Node[]>();
  for (const node of tree.children(block)) {
    const lines = unchanged[lastAtMost(starts, tree.start[node])];
    if (tree.is(node, Role.Statement) && tree.end[node] <= lines?.oldEnd) append(runs, lines, node);
  }
  return [...runs]
    .filter(([, run]) => run.length > 2 && tree.end[run[run.length - 2]] - tree.end[run[0]] >= MIN_CUT_LENGTH)
    .map(([{ shift }, run]) => ({ before: run[0], last: run[run.length - 2], after: run[run.length - 1], shift }));
}
