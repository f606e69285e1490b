import { hashText, mix } from '../../collections/hash.ts';
import type { Tree } from '../../languages/language.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { isWhiteSpace, isWordCharacter } from '../../text/characters.ts';
import { MAX_TOKEN_TEXT } from '../limits.ts';
import { isInComment } from '../nodes.ts';

/** Whether a leaf is white space or a comment mark. Such leaves do not interrupt a run of tokens. */
export const isFiller = (tree: Tree, leaf: Node): boolean =>
  tree.is(leaf, Role.Space) || (isInComment(tree, leaf) && tree.is(leaf, Role.Token | Role.Optional));

/** Any large odd number serves as the base of a rolling hash. */
const ROLLING_BASE = 0x2f0b4a87;

/**
 * Some leaves, cut into atoms: words and single marks. The same text gives the same atoms whether it was parsed as
 * code, as the body of a macro or as a comment, although its leaves differ. Each array has an entry for each atom.
 */
export class Atoms {
  readonly hash: number[] = [];
  readonly leaf: Node[] = [];
  readonly start: number[] = [];
  readonly end: number[] = [];
  /** Whether a leaf that was not given stands between this atom and the one before. A run cannot cross such a break. */
  readonly isAfterBreak: boolean[] = [];

  /** `leaves` must be in the order of the text. */
  constructor(
    readonly tree: Tree,
    leaves: readonly Node[],
  ) {
    let room = MAX_TOKEN_TEXT;
    for (const leaf of leaves) {
      const length = tree.end[leaf] - tree.start[leaf];
      if (length > room || isFiller(tree, leaf)) continue;
      room -= length;
      this.#add(leaf);
    }
  }

  get length(): number {
    return this.hash.length;
  }

  #add(leaf: Node): void {
    const { tree } = this;
    const { source, root } = tree.fileOf(leaf);
    const previous = this.length ? this.leaf[this.length - 1] : -1;
    const first = this.length;
    let between = leaf - 1;
    while (between > previous && between > root && (!tree.isLeaf(between) || isFiller(tree, between))) between--;
    for (let at = tree.start[leaf], end = at + 1; at < tree.end[leaf]; at = end++) {
      const code = source.text.charCodeAt(at);
      if (isWhiteSpace(code)) continue;
      while (isWordCharacter(code) && end < tree.end[leaf] && isWordCharacter(source.text.charCodeAt(end))) end++;
      this.isAfterBreak.push(between !== previous && this.length === first);
      this.hash.push(hashText(source.text, at, end));
      this.leaf.push(leaf);
      this.start.push(at);
      this.end.push(end);
    }
  }

  /** The text of the atom's file. */
  textAround(at: number): string {
    return this.tree.fileOf(this.leaf[at]).source.text;
  }

  startsLeaf(at: number): boolean {
    return this.leaf[at] !== this.leaf[at - 1];
  }

  isWord(at: number): boolean {
    return isWordCharacter(this.textAround(at).charCodeAt(this.start[at]));
  }

  letters(from: number, to: number): number {
    let count = 0;
    for (let at = from; at < to; at++) if (this.isWord(at)) count += this.end[at] - this.start[at];
    return count;
  }

  /** Each unbroken run of `size` atoms: where it starts, and its hash. */
  windows(size: number): Windows {
    const windows: Windows = { starts: [], hashes: [] };
    let leavingFactor = 1;
    for (let nth = 1; nth < size; nth++) leavingFactor = Math.imul(leavingFactor, ROLLING_BASE);
    for (let start = 0, end = 0, hash = 0; end < this.length; end++) {
      if (this.isAfterBreak[end]) {
        start = end;
        hash = 0;
      }
      hash = (Math.imul(hash, ROLLING_BASE) + mix(0, this.hash[end])) | 0;
      if (end - start + 1 < size) continue;
      windows.starts.push(start);
      windows.hashes.push(hash);
      hash = (hash - Math.imul(mix(0, this.hash[start++]), leavingFactor)) | 0;
    }
    return windows;
  }
}

export interface Windows {
  readonly starts: number[];
  readonly hashes: number[];
}

/** Equal atoms in a row, by where they start on each side. */
export interface AtomRun {
  readonly old: number;
  readonly new: number;
  readonly length: number;
}

/**
 * A run without its leading closing marks. A `);` at its start ends the code before it, and is equal only by chance.
 */
export function trimmed(olds: Atoms, run: AtomRun): AtomRun {
  const closesPhrase = (at: number) => ')]},;:'.includes(olds.textAround(at)[olds.start[at]]);
  let skipped = 0;
  while (skipped < run.length && closesPhrase(run.old + skipped)) skipped++;
  return { old: run.old + skipped, new: run.new + skipped, length: run.length - skipped };
}

export const areEqual = (olds: Atoms, news: Atoms): boolean =>
  olds.length > 0 && olds.length === news.length && olds.hash.every((hash, at) => hash === news.hash[at]);
