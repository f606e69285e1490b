import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import type { TablePair } from './tables/table-pair.ts';

export interface NodePair {
  readonly old: Node;
  readonly new: Node;
}

/**
 * A one-to-one mapping between old and new nodes, from whole files down to tokens. Two nodes that are mapped are a
 * pair, and each is the other's partner. A node without a partner is free.
 *
 * Paired leaves may differ: in spelling, or because one name or literal replaced the other.
 */
export class Matching {
  readonly old: Tree;
  readonly new: Tree;
  readonly toNew: Int32Array;
  readonly toOld: Int32Array;
  /** 1 for an old node whose partner has exactly the same text, with all their descendants paired in order. */
  readonly identical: Uint8Array;
  /**
   * Text that the two sides cut into different leaves: `+=` is one leaf in code, but two in a comment. Only the first
   * leaves are paired. These maps lead from every leaf of such text to its last leaf on the same side.
   */
  readonly recut = { old: new Map<Node, Node>(), new: new Map<Node, Node>() };
  /**
   * Comments whose words are code on the other side. Adding or removing their `//` changes the program, so it is never
   * formatting.
   */
  readonly commentedOut = { old: new Set<Node>(), new: new Set<Node>() };
  /** The extra pairs for code that was merged or split. In each, one node is free and the other has another partner. */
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

  /** Unpairs an old node and its partner. Their descendants keep their partners. */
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

  /** The paired old nodes whose partner has different text, in pre-order. */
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
