import { SIDES, type Side } from '../collections/sides.ts';
import type { ParsedFile, Tree } from '../languages/language.ts';
import { Matching, type NodePair } from '../match/matching.ts';
import { isTable, TablePair } from '../match/tables/table-pair.ts';
import { NO_NODE } from '../syntax/outline.ts';
import { columnsOf, copyNodes, emptyColumns, joinTrees, SyntaxTree, type TreeColumns } from '../syntax/tree.ts';
import type { Draft } from './analyse.ts';
import type { Duplicate, Edit, Phrase } from './edit.ts';

/** What is added to a draft's node numbers to get those in the joined trees. */
type Shift = Readonly<Record<Side, number>>;

/** Appends trees to one another. Pages of an array that are never written take no memory, so `room` can be generous. */
class GrowingTree {
  size = 0;
  readonly #files: ParsedFile[] = [];
  #columns: TreeColumns;

  constructor(room: number) {
    this.#columns = emptyColumns(room);
  }

  add(tree: Tree): void {
    if (this.size + tree.size > this.#columns.kind.length) {
      const full = this.finish();
      this.#columns = emptyColumns(2 * (this.size + tree.size));
      copyNodes(full, 0, full.size, this.#columns, 0);
    }
    copyNodes(tree, 0, tree.size, this.#columns, this.size);
    for (const file of tree.files) this.#files.push({ ...file, root: file.root + this.size });
    this.size += tree.size;
  }

  finish(): Tree {
    return new SyntaxTree(
      columnsOf(this.#columns, (column) => column.subarray(0, this.size)),
      this.#files,
    );
  }
}

/**
 * Joins the drafts of groups of files that were compared separately. It copies what it needs, so each draft can be
 * freed.
 */
export class JoinedDrafts {
  readonly #trees: Record<Side, GrowingTree>;
  /** Four numbers for each run of pairs: its first old node, its first new one, its length, and whether it is identical. */
  readonly #runs: number[] = [];
  /** Collects the matchings' other fields, such as `recut` and `duplicates`, until the joined trees exist. */
  readonly #notes = new Matching(joinTrees([]), joinTrees([]));
  readonly #edits: Edit[] = [];
  readonly #duplicates: Duplicate[] = [];
  readonly #replacedNames: NodePair[] = [];

  /** `room` is the number of nodes on each side that fit without copying. */
  constructor(room: Shift) {
    this.#trees = { old: new GrowingTree(room.old), new: new GrowingTree(room.new) };
  }

  add({ matching, edits, duplicates, replacedNames }: Draft): void {
    const shift = { old: this.#trees.old.size, new: this.#trees.new.size };
    for (const side of SIDES) this.#trees[side].add(matching[side]);
    this.#addRuns(matching, shift);
    this.#addNotes(matching, shift);
    for (const edit of edits) this.#edits.push(shiftedEdit(edit, shift));
    for (const each of duplicates) this.#duplicates.push({ ...each, ...shiftedPhrases(each, shift) });
    for (const pair of replacedNames) this.#replacedNames.push(shiftedPair(pair, shift));
  }

  finish(): Draft {
    const { recut, commentedOut, duplicates, coarse } = this.#notes;
    const matching = new Matching(this.#trees.old.finish(), this.#trees.new.finish());
    Object.assign(matching, { recut, commentedOut, duplicates, coarse });
    const runs = this.#runs;
    for (let at = 0; at < runs.length; at += 4) {
      for (let nth = 0; nth < runs[at + 2]; nth++) {
        matching.link(runs[at] + nth, runs[at + 1] + nth);
        matching.identical[runs[at] + nth] = runs[at + 3];
      }
    }
    // A table's columns follow from the trees alone. Pairing them again here saves sending them between threads.
    for (const { root } of matching.old.files) {
      const roots = { old: root, new: matching.toNew[root] };
      if (matching.hasOld(root) && isTable(matching.old, root) && isTable(matching.new, roots.new))
        matching.tables.push(new TablePair(matching, roots));
    }
    return { matching, edits: this.#edits, duplicates: this.#duplicates, replacedNames: this.#replacedNames };
  }

  #addRuns({ toNew, identical }: Matching, shift: Shift): void {
    for (let first = 0, end = 1; first < toNew.length; first = end++) {
      if (toNew[first] === NO_NODE) continue;
      while (end < toNew.length && toNew[end] === toNew[end - 1] + 1 && identical[end] === identical[first]) end++;
      this.#runs.push(first + shift.old, toNew[first] + shift.new, end - first, identical[first]);
    }
  }

  #addNotes(matching: Matching, shift: Shift): void {
    const { recut, commentedOut, duplicates, coarse } = this.#notes;
    for (const side of SIDES) {
      for (const [leaf, last] of matching.recut[side]) recut[side].set(leaf + shift[side], last + shift[side]);
      for (const comment of matching.commentedOut[side]) commentedOut[side].add(comment + shift[side]);
    }
    for (const pair of matching.duplicates) duplicates.push(shiftedPair(pair, shift));
    for (const node of matching.coarse) coarse.push(node + shift.new);
  }
}

const shiftedPair = (pair: NodePair, shift: Shift): NodePair => ({
  old: pair.old + shift.old,
  new: pair.new + shift.new,
});

function shiftedPhrases(phrases: Partial<Record<Side, Phrase>>, shift: Shift): Partial<Record<Side, Phrase>> {
  const shifted: Partial<Record<Side, Phrase>> = {};
  for (const side of SIDES) {
    const phrase = phrases[side];
    if (phrase) shifted[side] = { first: phrase.first + shift[side], last: phrase.last + shift[side] };
  }
  return shifted;
}

/** Renames and `within` need no shifting, since `complete` adds them later. */
function shiftedEdit(edit: Edit, shift: Shift): Edit {
  const shifted = { ...edit, ...shiftedPhrases(edit as Partial<Record<Side, Phrase>>, shift) } as Edit;
  if (edit.type !== 'copy') return shifted;
  const edits = edit.edits.map((inner) => shiftedEdit(inner, shift));
  return { ...shifted, edits, leaves: edit.leaves.map((pair) => shiftedPair(pair, shift)) } as Edit;
}
