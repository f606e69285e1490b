import { SIDES, type Side } from '../collections/sides.ts';
import type { Tree } from '../languages/language.ts';
import type { Matching } from '../match/matching.ts';
import { isLayoutKind, Kind } from '../syntax/kinds.ts';
import type { Node } from '../syntax/outline.ts';
import { withoutWhiteSpace } from '../text/characters.ts';
import type { Edit, Format, Phrase } from './edit.ts';
import { asRealEdit } from './edit.ts';
import { phraseOf } from './order.ts';

/** Consecutive optional leaves that were all added or all removed, with their `format` edits. */
interface LayoutRun extends Phrase {
  readonly edits: readonly Format[];
}

/**
 * Turns the added and removed layout leaves of embedded code into the right edits. So far each is a `format` edit.
 *
 * Layout beside another edit belongs to that edit: a new line in a notebook is one insertion, together with the `\n",`
 * after it. Other layout is a real change in a document's code example, and stays formatting in a notebook.
 */
export function settleLayout(matching: Matching, edits: Edit[]): Edit[] {
  if (![matching.old, matching.new].some((tree) => tree.files.some((file) => file.regions?.size))) return edits;
  const settled = new Set(edits);
  joinExchangedLayout(matching, settled);
  const [gone, added] = SIDES.map((side) => settleSide(matching[side], side, settled));
  for (const edit of [...gone, ...added]) settled.delete(edit);
  // A moved line loses a line break at its old place and gains one at its new place. Together they are only formatting.
  const kept = Math.min(gone.length, added.length);
  for (let nth = 0; nth < kept; nth++) settled.add({ type: 'format', old: gone[nth].old, new: added[nth].new });
  for (const edit of [...gone.slice(kept), ...added.slice(kept)]) settled.add(asRealEdit(edit));
  return [...settled];
}

/** Where an example's white space between the same two tokens changed, makes one replacement of the old and the new. */
function joinExchangedLayout({ old, new: now, toNew }: Matching, edits: Set<Edit>): void {
  const byNextLeaf = (tree: Tree, side: Side) =>
    new Map(
      runsOfLayout(tree, side, edits)
        .filter(({ first, last }) => tree.kind[first] === Kind.layout && tree.kind[last] === Kind.layout)
        .map((run) => [firstLeaf(tree, run.last + 1), run]),
    );
  const [gone, added] = [byNextLeaf(old, 'old'), byNextLeaf(now, 'new')];
  for (const [next, { edits: before, ...was }] of gone) {
    const run = added.get(toNew[next]);
    if (!run || toNew[was.first - 1] !== run.first - 1) continue;
    for (const edit of [...before, ...run.edits]) edits.delete(edit);
    edits.add({ type: 'replace', old: was, new: { first: run.first, last: run.last } });
  }
}

/**
 * Merges the layout on one side into the edits beside it. Returns the escaped line breaks for which that is impossible,
 * such as those beside a move.
 */
function settleSide(tree: Tree, side: Side, edits: Set<Edit>): Format[] {
  const runs = runsOfLayout(tree, side, edits);
  const [startingAt, endingBefore] = [new Map<Node, Edit>(), new Map<Node, Edit>()];
  const register = (edit: Edit) => {
    const phrase =
      edit.type === 'format' || (edit.type === 'copy' && side === 'old') ? undefined : phraseOf(edit, side);
    if (!phrase) return;
    startingAt.set(firstLeaf(tree, phrase.first), edit);
    endingBefore.set(tree.after[phrase.last], edit);
  };
  if (runs.length) edits.forEach(register);

  return runs.flatMap((run) => {
    const layout = run.edits.filter((edit) => isLayoutKind(tree.kind[(edit[side] as Phrase).first]));
    const neighbours = [endingBefore.get(run.first), startingAt.get(firstLeaf(tree, run.last + 1))];
    if (tree.kind[(layout[0][side] as Phrase).first] === Kind.layout) {
      for (const edit of layout) settleExampleLayout(tree, edit, neighbours.some(Boolean), edits);
      return [];
    }
    const taker = neighbours.find((edit) => edit && canTakeIn(tree, edit, side, run));
    if (!taker) return neighbours.some(Boolean) ? layout : [];
    const { first, last } = phraseOf(taker, side) as Phrase;
    const widened = { ...taker, [side]: { first: Math.min(first, run.first), last: Math.max(last, run.last) } };
    for (const edit of [taker, ...run.edits]) edits.delete(edit);
    edits.add(widened);
    register(widened);
    return [];
  });
}

function settleExampleLayout(tree: Tree, edit: Format, isBesideEdit: boolean, edits: Set<Edit>): void {
  // Inside a block quote, a line break's leaf includes the `>` after it. That is visible text, so it keeps its edit.
  if (isBesideEdit && withoutWhiteSpace(tree.text((edit.old ?? (edit.new as Phrase)).first))) return;
  edits.delete(edit);
  if (!isBesideEdit) edits.add(asRealEdit(edit));
}

function canTakeIn(tree: Tree, edit: Edit, side: Side, run: LayoutRun): boolean {
  if (edit.type === 'move' || edit.type === 'copy') return false;
  const { first, last } = phraseOf(edit, side) as Phrase;
  return [last, run.first, run.last].every((node) => tree.parent[node] === tree.parent[first]);
}

/** The runs that contain layout. They may hold other optional leaves too, such as the comma after a new argument. */
function runsOfLayout(tree: Tree, side: Side, edits: ReadonlySet<Edit>): LayoutRun[] {
  const byLeaf = new Map<Node, Format>();
  for (const edit of edits) {
    const phrase = edit.type === 'format' && !(edit.old && edit.new) ? edit[side] : undefined;
    if (phrase && tree.isLeaf(phrase.first)) byLeaf.set(phrase.first, edit as Format);
  }
  const runs: LayoutRun[] = [];
  for (const first of [...byLeaf.keys()].filter((leaf) => !byLeaf.has(leaf - 1)).sort((one, other) => one - other)) {
    const leaves = [first];
    while (byLeaf.has(first + leaves.length)) leaves.push(first + leaves.length);
    if (leaves.some((leaf) => isLayoutKind(tree.kind[leaf])))
      runs.push({ first, last: first + leaves.length - 1, edits: leaves.map((leaf) => byLeaf.get(leaf) as Format) });
  }
  return runs;
}

function firstLeaf(tree: Tree, node: Node): Node {
  while (node < tree.size && !tree.isLeaf(node)) node++;
  return node;
}
