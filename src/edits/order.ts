import type { Side } from '../collections/sides.ts';
import type { Tree } from '../languages/language.ts';
import type { Matching } from '../match/matching.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { type Edit, type Move, only, type Phrase } from './edit.ts';

/** Where an edit is on one side. A copy has no old place, since its source is unchanged. */
export function phraseOf(edit: Edit, side: Side): Phrase | undefined {
  if (edit.type === 'rename') return only(edit.sites[0][side]);
  if (side === 'new') return edit.type === 'delete' ? undefined : edit.new;
  return edit.type === 'insert' || edit.type === 'copy' ? undefined : edit.old;
}

/** Sorts edits by their place in the new text, with each move before the edits inside it, and sets their `within`. */
export function arrange(matching: Matching, edits: readonly Edit[]): Edit[] {
  const moves = edits.filter((edit) => edit.type === 'move');
  if (moves.length) {
    markWithin(
      matching.new,
      'new',
      edits.filter((edit) => edit.type !== 'rename' && phraseOf(edit, 'new')),
    );
    markWithin(
      matching.old,
      'old',
      edits.filter((edit) => edit.type === 'move' || !phraseOf(edit, 'new')),
    );
  }
  const placeOfDeleted = placesInNew(matching);
  const placed = edits.map((edit) => {
    const [old, now] = [phraseOf(edit, 'old'), phraseOf(edit, 'new')];
    return { edit, place: now ? now.first : placeOfDeleted((old as Phrase).first), oldPlace: old?.first ?? 0 };
  });
  placed.sort((a, b) => a.place - b.place || rank(a.edit) - rank(b.edit) || a.oldPlace - b.oldPlace);
  return placed.map(({ edit }) => edit);
}

const rank = (edit: Edit) => (edit.type === 'move' ? 0 : 1);

/** Sets `within` from the moves on one side. A deletion goes by the old side, and any edit with a new side by that. */
function markWithin(tree: Tree, side: Side, edits: Edit[]): void {
  const placed = edits.map((edit) => {
    const { first, last } = phraseOf(edit, side) as Phrase;
    return { edit, first, end: tree.after[last] };
  });
  placed.sort((a, b) => a.first - b.first || b.end - a.end || rank(a.edit) - rank(b.edit));
  const open: { move: Move; end: Node }[] = [];
  for (const { edit, first, end } of placed) {
    while (open.length && open[open.length - 1].end <= first) open.pop();
    if (open.length && (side === 'new' || edit.type !== 'move')) edit.within = open[open.length - 1].move;
    if (edit.type === 'move') open.push({ move: edit, end });
  }
}

/**
 * Returns a function that gives deleted text a sort key among the new nodes: just after the partner of the nearest
 * paired node before it. The halves put it between two nodes.
 */
function placesInNew({ old, new: now, toNew }: Matching): (node: Node) => number {
  let lastKept: Int32Array | undefined;
  return (node) => {
    lastKept ??= lastKeptNodes(toNew);
    const kept = lastKept[node - 1];
    if (kept < old.fileOf(node).root) return now.size;
    return old.contains(kept, node) ? toNew[kept] + 0.5 : now.after[toNew[kept]] - 0.5;
  };
}

function lastKeptNodes(toNew: Int32Array): Int32Array {
  const lastKept = new Int32Array(toNew.length);
  for (let node = 0, last = NO_NODE; node < toNew.length; node++) {
    if (toNew[node] !== NO_NODE) last = node;
    lastKept[node] = last;
  }
  return lastKept;
}
