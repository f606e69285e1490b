import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import type { TablePair } from './tables/table-pair.ts';

export interface NodePair {
  readonly old: Node;
  readonly new: Node;
}

/**
 * Which nodes of the old files are which of the new ones, one to one, at every level. Paired leaves may differ: in
 * spelling, or because one name or literal took the other's place.
 */
export class Matching {
  readonly old: Tree;
  readonly new: Tree;
  readonly toNew: Int32Array;
  readonly toOld: Int32Array;
  /** Marks old nodes that are paired, node for node, with the very same text. */
  readonly identical: Uint8Array;
  /**
   * The same text may be cut into leaves differently, as `+=` is one leaf in code and two in a comment. The first
   * leaves are then paired. These are all the leaves of such text, each with the last leaf of it on its own side.
   */
  readonly recut = { old: new Map<Node, Node>(), new: new Map<Node, Node>() };
  /** Comments whose words are code on the other side. Their marks came or went, which changes the program. */
  readonly commentedOut = { old: new Set<Node>(), new: new Set<Node>() };
  /** Further pairs, where code was merged or split: of each, one node has another partner and the other has none. */
  readonly duplicates: NodePair[] = [];
  /** New nodes within which a work limit was reached, so that they are compared more coarsely. */
  readonly coarse: Node[] = [];
  /** The files that are tables in both versions, with their columns. */
  readonly tables: TablePair[] = [];

  constructor(old: Tree, now: Tree) {
    this.old = old;
    this.new = now;
    this.toNew = new Int32Array(old.size).fill(NO_NODE);
    this.toOld = new Int32Array(now.size).fill(NO_NODE);
    this.identical = new Uint8Array(old.size);
  }

  link(old: Node, now: Node): void {
    this.toNew[old] = now;
    this.toOld[now] = old;
  }

  /** Parts an old node from its partner. The nodes within them stay as they are. */
  unlink(old: Node): void {
    const now = this.toNew[old];
    if (now === NO_NODE) return;
    for (let outer = old; this.identical[outer]; outer = this.old.parent[outer]) this.identical[outer] = 0;
    const forgetRecut = (recut: Map<Node, Node>, first: Node) => {
      for (let node = recut.get(first) ?? NO_NODE; node >= first; node--) recut.delete(node);
    };
    forgetRecut(this.recut.old, old);
    forgetRecut(this.recut.new, now);
    this.toNew[old] = NO_NODE;
    this.toOld[now] = NO_NODE;
  }

  areFree(old: Node, now: Node): boolean {
    return this.toNew[old] === NO_NODE && this.toOld[now] === NO_NODE;
  }

  /** The old nodes that have a partner which is not the very same text, in order. */
  differing(): Node[] {
    const found: Node[] = [];
    const { identical, toNew } = this;
    const { size, after } = this.old;
    for (let node = 0; node < size; node = identical[node] ? after[node] : node + 1) {
      if (!identical[node] && toNew[node] !== NO_NODE) found.push(node);
    }
    return found;
  }

  hasOld(old: Node): boolean {
    return this.toNew[old] !== NO_NODE;
  }

  hasNew(now: Node): boolean {
    return this.toOld[now] !== NO_NODE;
  }
}
