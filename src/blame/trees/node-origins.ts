import type { Change, Copy, Edit, Effect, Move, Phrase } from '../../edits/edit.ts';
import type { ParsedFile, Tree } from '../../languages/language.ts';
import type { Matching, NodePair } from '../../match/matching.ts';
import { leavesBetween } from '../../match/nodes.ts';
import { findShortCopies } from '../../match/tokens/short-copies.ts';
import { Kind } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { trimmedEnd } from '../../text/characters.ts';
import { Mark, WRITTEN } from '../steps/lineage.ts';
import { worseOf } from '../verdicts.ts';

/** Reads from a change's edits, for each node of the blamed file, which old node it continues or replaces, and how. */
export class NodeOrigins {
  readonly old: Tree;
  readonly new: Tree;
  /**
   * The number of nodes in the blamed file. It is the first in the new tree, so higher numbers belong to other files.
   */
  readonly size: number;
  readonly sources: Int32Array;
  readonly marks: Uint8Array;
  readonly effects: (Effect | undefined)[] = [];
  readonly #matching: Matching;
  /** Leaves that only formatting added, such as a trailing comma. They have no source until `attachFormatting` runs. */
  readonly #addedByFormatting = new Set<Node>();

  constructor({ matching, edits }: Change) {
    this.old = matching.old;
    this.new = matching.new;
    this.#matching = matching;
    this.size = this.new.after[0];
    this.sources = matching.toOld.slice(0, this.size);
    this.marks = new Uint8Array(this.size);

    const moves = edits.filter((edit): edit is Move => edit.type === 'move' && edit.new.first < this.size);
    for (const move of moves.sort((one, other) => one.new.first - other.new.first)) this.#move(move);
    for (const edit of edits) this.#apply(edit);
    for (const pair of matching.duplicates) this.#split(pair);
    for (const [first, last] of matching.recut.new) {
      if (first >= this.size || !matching.hasNew(first)) continue;
      for (const leaf of leavesBetween(this.new, first, last)) this.#keep(this.sources[first], leaf, this.marks[first]);
    }
  }

  isWritten(node: Node): boolean {
    return this.sources[node] === NO_NODE || (this.marks[node] & WRITTEN) !== 0;
  }

  /** For `-C`: the copies that are too short for an edit of their own. */
  addShortCopies(): void {
    for (const pair of findShortCopies(this.#matching, 0, (leaf) => this.isWritten(leaf))) {
      this.#keep(pair.old, pair.new, Mark.Copied);
    }
  }

  #keep(old: Node, leaf: Node, marks: number): void {
    this.sources[leaf] = old;
    this.marks[leaf] = marks;
    this.#addedByFormatting.delete(leaf);
  }

  /**
   * Code that was split into several places keeps its owners in all of them, and not only in the one that is its
   * partner.
   */
  #split(pair: NodePair): void {
    if (pair.new >= this.size || !this.new.isLeaf(pair.new) || this.#matching.hasNew(pair.new)) return;
    if (this.old.spelling(pair.old) === this.new.spelling(pair.new)) this.#keep(pair.old, pair.new, Mark.Moved);
  }

  /** Must be called for outer moves first: a move within a move gets the worse of the two verdicts. */
  #move({ new: phrase, effect }: Move): void {
    const end = this.new.after[phrase.last];
    this.marks.fill(Mark.Moved, phrase.first, end);
    if (!effect) return;
    this.effects.length = this.size;
    this.effects.fill(worseOf(effect, this.effects[phrase.first]), phrase.first, end);
  }

  #apply(edit: Edit): void {
    if (edit.type === 'rename') {
      for (const site of edit.sites) {
        if (site.new >= this.size) continue;
        // A method that overrides a renamed one is only a site of that rename. But it declares the name too, so the
        // commit owns it.
        const owner = this.new.enclosing(site.new, Role.Statement);
        const declares = site.declares || (this.new.is(owner, Role.Declaration) && this.new.keyOf(owner) === site.new);
        this.#link(site.old, site.new, Mark.Renamed | (declares ? Mark.Replaced : 0));
      }
    }
    if (!('new' in edit) || !edit.new || edit.new.first >= this.size) return;
    if (edit.type === 'copy') this.#copy(edit);
    else if (edit.type === 'replace') this.#markReplacement(edit.old, edit.new, Mark.Replaced);
    else if (edit.type === 'format' && edit.old) this.#markReplacement(edit.old, edit.new, Mark.Reformatted);
    else if (edit.type === 'format') for (const leaf of leavesOf(this.new, edit.new)) this.#addedByFormatting.add(leaf);
  }

  #copy(copy: Copy): void {
    for (const pair of copy.leaves) this.#link(pair.old, pair.new, Mark.Copied);
    for (const edit of copy.edits) this.#apply(edit);
  }

  /**
   * Marks a phrase that took another's place. A leaf without a partner gets the old leaf at its position, or the last
   * one.
   */
  #markReplacement(old: Phrase, now: Phrase, mark: number): void {
    const oldLeaves = leavesOf(this.old, old);
    leavesOf(this.new, now).forEach((leaf, nth) => {
      const partner = this.sources[leaf];
      this.#link(partner === NO_NODE ? oldLeaves[Math.min(nth, oldLeaves.length - 1)] : partner, leaf, mark);
    });
    // `segmentsOf` does not descend into a node whose text is unchanged, so inner nodes need the mark too.
    for (let node = now.first; node < this.new.after[now.last]; node++) this.marks[node] |= mark;
  }

  #link(old: Node, now: Node, marks: number): void {
    this.sources[now] = old;
    this.marks[now] |= marks;
  }

  /**
   * Gives each leaf that formatting added the source of a neighbour, so that a formatter's commit owns no trailing
   * comma.
   */
  attachFormatting(): void {
    if (!this.#addedByFormatting.size) return;
    let before = NO_NODE;
    let waiting: Node[] = [];
    const settle = (after: Node) => {
      for (const leaf of waiting) {
        const anchor = before === NO_NODE || (after !== NO_NODE && this.#goesWithNext(leaf, after)) ? after : before;
        if (anchor !== NO_NODE) this.#keep(this.sources[anchor], leaf, this.marks[anchor] | Mark.Reformatted);
      }
      waiting = [];
    };
    for (const leaf of this.new.leaves(0)) {
      if (this.#addedByFormatting.has(leaf)) waiting.push(leaf);
      else if (!this.new.is(leaf, Role.Space)) {
        if (waiting.length) settle(leaf);
        before = leaf;
      }
    }
    settle(NO_NODE);
  }

  /** Whether the added leaf goes with the token after it, as `(` does, and not with the one before. */
  #goesWithNext(leaf: Node, next: Node): boolean {
    const tree = this.new;
    const text = tree.text(leaf);
    if (/^[([{<]/.test(text)) return true;
    if (/^[)\]}>]/.test(text)) return false;
    const partsMembers = tree.is(leaf, Role.Separator) && !tree.is(leaf, Role.Optional);
    if (partsMembers && this.sources[next] === NO_NODE) return true;
    const closesComment = tree.kind[leaf] === Kind.commentMark && tree.after[tree.parent[leaf]] === leaf + 1;
    return !closesComment && gapBefore(tree.files[0], tree.start[leaf]).includes('\n');
  }
}

const leavesOf = (tree: Tree, { first, last }: Phrase): Node[] => leavesBetween(tree, first, last);

export function gapBefore({ source: { text } }: ParsedFile, offset: number): string {
  return text.slice(trimmedEnd(text, 0, offset), offset);
}
