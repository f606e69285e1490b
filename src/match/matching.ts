import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';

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
  /** Further pairs, where code was duplicated or duplicates were merged. Edits do not rest on them. */
  readonly duplicates: NodePair[] = [];
  /** New nodes within which a work limit was reached, so that they are compared more coarsely. */
  readonly coarse: Node[] = [];

  constructor(old: Tree, now: Tree) {
    this.old = old;
    this.new = now;
    this.toNew = new Int32Array(old.size).fill(NO_NODE);
    this.toOld = new Int32Array(now.size).fill(NO_NODE);
  }

  link(old: Node, now: Node): void {
    this.toNew[old] = now;
    this.toOld[now] = old;
  }

  hasOld(old: Node): boolean {
    return this.toNew[old] !== NO_NODE;
  }

  hasNew(now: Node): boolean {
    return this.toOld[now] !== NO_NODE;
  }
}
