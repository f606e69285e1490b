import { groupBy } from '../collections/arrays.ts';
import { mix } from '../collections/hash.ts';
import type { Side } from '../collections/sides.ts';
import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { Bag } from './bag.ts';
import type { Pool } from './candidates.ts';
import { Features, parentStatementOf } from './features.ts';
import type { Matching } from './matching.ts';
import { kindHashOf } from './nodes.ts';

export interface MatchSides {
  readonly old: MatchSide;
  readonly new: MatchSide;
}

export const sidesOf = (matching: Matching): MatchSides => ({
  old: new MatchSide(matching, 'old'),
  new: new MatchSide(matching, 'new'),
});

/** The old or the new side of a matching. A pass that works alike in both directions is written once against this. */
export class MatchSide {
  readonly tree: Tree;
  readonly otherTree: Tree;
  readonly partner: Int32Array;
  readonly recut: Map<Node, Node>;
  readonly commentedOut: ReadonlySet<Node>;
  readonly #features = new Map<Node, Features>();
  #helpers?: Map<number | undefined, Node[]>;

  constructor(matching: Matching, name: Side) {
    this.tree = matching[name];
    this.otherTree = name === 'old' ? matching.new : matching.old;
    this.partner = name === 'old' ? matching.toNew : matching.toOld;
    this.recut = matching.recut[name];
    this.commentedOut = matching.commentedOut[name];
  }

  isFree(node: Node): boolean {
    return this.partner[node] === NO_NODE;
  }

  /** Whether the other side still has the leaf's text: in an equal partner, or cut into other leaves. */
  isKept(leaf: Node): boolean {
    return (
      this.recut.has(leaf) || (!this.isFree(leaf) && this.tree.hash[leaf] === this.otherTree.hash[this.partner[leaf]])
    );
  }

  /** The nearest paired node around the node, or else the root of its file. */
  pairedAncestor(node: Node): Node {
    const { parent } = this.tree;
    let outer = node;
    do outer = parent[outer];
    while (this.isFree(outer) && parent[outer] !== NO_NODE);
    return outer;
  }

  /** The leaf before a leaf, for a step of -1, or after it, for 1. `NO_NODE` at the ends of its file. */
  leafBeside(leaf: Node, step: number): Node {
    const { tree } = this;
    const { root } = tree.fileOf(leaf);
    for (let node = leaf + step; node > root && node < tree.after[root]; node += step)
      if (tree.isLeaf(node)) return node;
    return NO_NODE;
  }

  /** Whether nothing in the subtree has a partner. */
  isWhollyFree(node: Node): boolean {
    const { partner } = this;
    for (let inner = node, end = this.tree.after[node]; inner < end; inner++)
      if (partner[inner] !== NO_NODE) return false;
    return true;
  }

  /**
   * Whether the partner has the same hash. No pass then needs to look for statements or expressions inside the node.
   */
  hasEqualPartner(node: Node): boolean {
    return !this.isFree(node) && this.otherTree.hash[this.partner[node]] === this.tree.hash[node];
  }

  /** The nodes without a partner, in pre-order. If `roles` is given, only those that have one of them. */
  freeNodes(roles?: number): Node[] {
    const found: Node[] = [];
    const { partner, tree } = this;
    const { size, roles: rolesOf } = tree;
    for (let node = partner.indexOf(NO_NODE); node >= 0; node = partner.indexOf(NO_NODE, node)) {
      for (; node < size && partner[node] === NO_NODE; node++)
        if (roles === undefined || rolesOf[node] & roles) found.push(node);
    }
    return found;
  }

  /** The leaves without a partner, except those in `recut`, in order. With `root`, only those of that file. */
  freeLeaves(root?: Node): Node[] {
    const { recut } = this;
    const { after, parent, size } = this.tree;
    const end = root === undefined ? size : after[root];
    const partner = this.partner.subarray(0, end);
    const found: Node[] = [];
    for (let node = partner.indexOf(NO_NODE, root); node >= 0; node = partner.indexOf(NO_NODE, node)) {
      for (; node < end && partner[node] === NO_NODE; node++) {
        if (after[node] === node + 1 && parent[node] !== NO_NODE && !recut.has(node)) found.push(node);
      }
    }
    return found;
  }

  features(node: Node): Features {
    let features = this.#features.get(node);
    if (!features) {
      features = new Features(this.tree, node);
      this.#features.set(node, features);
    }
    return features;
  }

  content(node: Node): Bag {
    return this.features(node).content;
  }

  pool(items: readonly Node[]): Pool<Node> {
    return { items, bag: (node) => this.content(node), hash: (node) => this.tree.hash[node] };
  }

  header(node: Node): Bag {
    return this.features(node).header;
  }

  headerHash(node: Node): number {
    return this.header(node).tokens.reduce(mix, kindHashOf(this.tree, node));
  }

  statementsIn(node: Node): Node[] {
    return this.features(node).statements;
  }

  isCompound(node: Node): boolean {
    return this.features(node).isCompound;
  }

  /** The unpaired function with a one-statement body that a token of a `Bag` names. Undefined if there are several. */
  oneLiner(token: number): Node | undefined {
    this.#helpers ??= groupBy(
      this.freeNodes(Role.Declaration).filter((node) => this.statementsIn(node).length === 1),
      (node) => (this.key(node) ?? 0) | 1,
    );
    const namesakes = this.#helpers.get(token);
    return namesakes?.length === 1 && this.isFree(namesakes[0]) ? namesakes[0] : undefined;
  }

  /** Whether the node declares something like a class: a declaration with declarations directly in it. */
  holdsDeclarations(node: Node): boolean {
    const isDeclaration = (each: Node) => this.tree.is(each, Role.Declaration);
    return isDeclaration(node) && this.statementsIn(node).some(isDeclaration);
  }

  parentStatement(node: Node): Node {
    return parentStatementOf(this.tree, node);
  }

  key(node: Node): number | undefined {
    return this.features(node).key;
  }
}
