import { append, lastAtMost } from '../../collections/arrays.ts';
import type { Tree } from '../../languages/language.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { hunksBetween } from '../../text/hunks.ts';

/** Less text than this is parsed sooner than it is spliced in. */
const MIN_CUT_LENGTH = 100;

/**
 * Unchanged statements that the parser need not see again. The siblings before and after them stay in the text as
 * witnesses: if those two come out as they were, so would all between.
 */
export interface Cut {
  /** The two witnesses. All nodes here are those of the earlier tree. */
  readonly before: Node;
  readonly after: Node;
  /** The last statement that is left out. The first follows `before`. */
  readonly last: Node;
  /** How many characters later they stand in the new text. */
  readonly shift: number;
}

/** Whole lines that two texts share. */
interface Unchanged {
  readonly oldStart: number;
  readonly oldEnd: number;
  /** How much later they stand in the new text. */
  readonly shift: number;
}

/** Those runs of shared lines that are long enough to hold a cut. */
function unchangedText(old: string, now: string): Unchanged[] {
  const found: Unchanged[] = [];
  let [oldStart, shift] = [0, 0];
  for (const hunk of hunksBetween(old, now)) {
    found.push({ oldStart, oldEnd: hunk.oldStart, shift });
    oldStart = hunk.oldEnd;
    shift = hunk.newEnd - hunk.oldEnd;
  }
  found.push({ oldStart, oldEnd: old.length, shift });
  return found.filter((lines) => lines.oldEnd - lines.oldStart >= MIN_CUT_LENGTH);
}

/** The cuts that a new text allows in an earlier version's tree, in the order of the text. */
export function cutsIn(tree: Tree, text: string): Cut[] {
  const unchanged = unchangedText(tree.files[0].source.text, text);
  const cuts: Cut[] = [];
  const starts = unchanged.map((lines) => lines.oldStart);
  const planned = new Map<Node, Cut>();
  const { roles, start, end, size } = tree;
  for (let node = 0; unchanged.length && node < size; node++) {
    const cut = planned.get(node);
    if (cut) {
      cuts.push(cut);
      node = tree.after[cut.last] - 1;
    } else if (end[node] - start[node] < MIN_CUT_LENGTH) node = tree.after[node] - 1;
    else if (roles[node] & Role.Block) {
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
