import type { Change, Copy, Edit, Effect, Move, Phrase } from '../../edits/edit.ts';
import type { ParsedFile, Tree } from '../../languages/language.ts';
import { Kind } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { trimmedEnd } from '../../text/characters.ts';
import { worseOf } from '../verdicts.ts';
import { insertedAt, type Lineage, Mark, type Stretch } from './lineage.ts';

/** The lineage of the first of a change's new files. */
export function readLineage(change: Change, predecessor: string | null): Lineage {
  const fates = new Fates(change);
  return {
    predecessor,
    paths: change.matching.old.files.map((file) => file.source.path),
    stretches: stretchesOf(fates),
    newNames: newNamesOf(fates),
  };
}

function newNamesOf({ old, new: now, size, sources, marks }: Fates): Lineage['newNames'] {
  const pairs = new Map<string, [string, string]>();
  for (let node = 0; node < size; node++) {
    const source = sources[node];
    if (!(marks[node] & Mark.Replaced && now.is(node, Role.Name) && source !== NO_NODE)) continue;
    const pair: [string, string] = [old.text(source), now.text(node)];
    if (old.is(source, Role.Name) && pair[0] !== pair[1]) pairs.set(pair.join(' '), pair);
  }
  return [...pairs.values()];
}

/** For each node of the new file, the old node that it continues or replaces, and how. */
class Fates {
  readonly old: Tree;
  readonly new: Tree;
  readonly size: number;
  readonly sources: Int32Array;
  readonly marks: Uint8Array;
  readonly effects: (Effect | undefined)[] = [];
  /** Leaves that only formatting added. */
  readonly #adrift = new Set<Node>();

  constructor({ matching, edits }: Change) {
    this.old = matching.old;
    this.new = matching.new;
    this.size = this.new.after[0];
    this.sources = matching.toOld.slice(0, this.size);
    this.marks = new Uint8Array(this.size);

    const moves = edits.filter((edit): edit is Move => edit.type === 'move' && edit.new.first < this.size);
    for (const move of moves.sort((one, other) => one.new.first - other.new.first)) this.#move(move);
    for (const edit of edits) this.#apply(edit);
    if (this.#adrift.size) this.#anchor();
  }

  /** Outer moves come first. A move within a move is no safer than the outer one. */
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
        if (site.new < this.size) this.#link(site.old, site.new, Mark.Renamed | (site.declares ? Mark.Replaced : 0));
      }
    }
    if (!('new' in edit) || !edit.new || edit.new.first >= this.size) return;
    if (edit.type === 'copy') this.#copy(edit);
    else if (edit.type === 'replace') this.#exchange(edit.old, edit.new, Mark.Replaced);
    else if (edit.type === 'format' && edit.old) this.#exchange(edit.old, edit.new, Mark.Reformatted);
    else if (edit.type === 'format') for (const leaf of leavesOf(this.new, edit.new)) this.#adrift.add(leaf);
  }

  #copy(copy: Copy): void {
    for (const pair of copy.leaves) this.#link(pair.old, pair.new, Mark.Copied);
    for (const edit of copy.edits) this.#apply(edit);
  }

  /** Leaves without a partner take the old phrase's in order, and the last one when those run out. */
  #exchange(old: Phrase, now: Phrase, mark: number): void {
    const oldLeaves = leavesOf(this.old, old);
    leavesOf(this.new, now).forEach((leaf, nth) => {
      const partner = this.sources[leaf];
      this.#link(partner === NO_NODE ? oldLeaves[Math.min(nth, oldLeaves.length - 1)] : partner, leaf, mark);
    });
    // No node that holds a marked leaf may be passed over as unchanged.
    for (let node = now.first; node < this.new.after[now.last]; node++) this.marks[node] |= mark;
  }

  #link(old: Node, now: Node, marks: number): void {
    this.sources[now] = old;
    this.marks[now] |= marks;
  }

  /** Gives every leaf that formatting added the fate of a neighbour. */
  #anchor(): void {
    let before = NO_NODE;
    let waiting: Node[] = [];
    const settle = (after: Node) => {
      for (const leaf of waiting) {
        const anchor = before === NO_NODE || (after !== NO_NODE && this.#leads(leaf, after)) ? after : before;
        if (anchor !== NO_NODE) this.#link(this.sources[anchor], leaf, this.marks[anchor] | Mark.Reformatted);
      }
      waiting = [];
    };
    for (const leaf of this.new.leaves(0)) {
      if (this.#adrift.has(leaf)) waiting.push(leaf);
      else if (!this.new.is(leaf, Role.Space)) {
        if (waiting.length) settle(leaf);
        before = leaf;
      }
    }
    settle(NO_NODE);
  }

  /** Whether the added leaf belongs with what follows it. */
  #leads(leaf: Node, next: Node): boolean {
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

function leavesOf(tree: Tree, { first, last }: Phrase): Node[] {
  const leaves: Node[] = [];
  for (let node = first; node < tree.after[last]; node++) if (tree.isLeaf(node)) leaves.push(node);
  return leaves;
}

function gapBefore({ source: { text } }: ParsedFile, offset: number): string {
  return text.slice(trimmedEnd(text, 0, offset), offset);
}

/** Walks down the new file, and takes at once every subtree whose text is as it was. */
function stretchesOf({ old, new: now, size, sources, marks, effects }: Fates): Stretch[] {
  const file = now.files[0];
  const numbers = new Map(old.files.map((each, nth) => [each, nth]));
  const stretches: Stretch[] = [];
  /** The old node that the text so far ends with. */
  let reached = NO_NODE;

  for (let node = 0; node < size; ) {
    const source = sources[node];
    const isLeaf = now.isLeaf(node);
    if (source === NO_NODE) {
      if (isLeaf) {
        extend(stretches, insertedAt(now.start[node]));
        reached = NO_NODE;
      }
      node++;
      continue;
    }
    const mayBeSame = old.hash[source] === now.hash[node] && lengthOf(old, source) === lengthOf(now, node);
    if (!isLeaf && !mayBeSame) {
      node++;
      continue;
    }
    const oldFile = old.fileOf(source);
    const oldGap = gapBefore(oldFile, old.start[source]);
    const follows = reached !== NO_NODE && old.end[reached] + oldGap.length === old.start[source];
    const isRespaced = follows && !isSameGap(oldGap, gapBefore(file, now.start[node]));
    const isSame = old.text(source) === now.text(node);
    if (!isLeaf && (isRespaced || !isSame)) {
      node++;
      continue;
    }
    const isRespelled = !isSame && !(marks[node] & (Mark.Replaced | Mark.Renamed));
    extend(stretches, {
      start: now.start[node],
      marks: marks[node] | (isRespaced || isRespelled ? Mark.Reformatted : 0),
      file: numbers.get(oldFile) as number,
      from: old.start[source],
      effect: effects[node],
    });
    reached = source;
    node = now.after[node];
  }
  const [first = insertedAt(0)] = stretches;
  stretches[0] = { ...first, start: 0, from: first.from - first.start };
  return stretches;
}

const lengthOf = (tree: Tree, node: Node): number => tree.end[node] - tree.start[node];

/** A checkout may convert line ends, which is nobody's doing. */
const isSameGap = (one: string, other: string): boolean =>
  one === other || one.replaceAll('\r', '') === other.replaceAll('\r', '');

function extend(stretches: Stretch[], next: Stretch): void {
  const last = stretches.at(-1);
  const continues =
    last?.marks === next.marks &&
    last.file === next.file &&
    last.effect === next.effect &&
    (next.marks === Mark.Inserted || last.from - last.start === next.from - next.start);
  if (!continues) stretches.push(next);
}
