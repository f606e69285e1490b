import { mix } from '../collections/hash.ts';
import { groupBy } from '../collections/sequence.ts';
import type { Tree } from '../languages/language.ts';
import { kinds } from '../syntax/kinds.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { countLetters } from '../text/characters.ts';
import type { Bag } from './bag.ts';
import type { Pool } from './candidates.ts';
import { Features, ownerOf } from './features.ts';
import type { Matching, NodePair } from './matching.ts';
import type { Candidate } from './statements/evidence.ts';

export interface Sides {
  readonly old: Side;
  readonly new: Side;
}

/** Is told what the matcher does, to explain it afterwards. */
export interface Observer {
  passEnded(name: string, matcher: Matcher): void;
  /** A candidate has a new score. */
  scored(candidate: Candidate, matcher: Matcher): void;
}

/** What the passes share. */
export interface Matcher extends Sides {
  readonly matching: Matching;
  /** Multiplies every limit on work. */
  readonly effort: number;
  readonly observer?: Observer;
  /** Unpaired statements, each with the paired one on the other side that it repeats. */
  readonly repeated: NodePair[];
  /** For the hash of an old name, those of the new names that have taken its place in the pairs so far. */
  readonly newNames: Map<number, Set<number>>;
}

export const sidesOf = (matching: Matching): Sides => ({
  old: new Side(matching, 'old'),
  new: new Side(matching, 'new'),
});

export const matcherFor = (matching: Matching, effort: number, observer?: Observer): Matcher => ({
  old: new Side(matching, 'old'),
  new: new Side(matching, 'new'),
  observer,
  matching,
  effort,
  repeated: [],
  newNames: new Map(),
});

/** One side of a matching, so that a pass that reads the same in both directions is written once. */
export class Side {
  readonly tree: Tree;
  readonly otherTree: Tree;
  readonly partner: Int32Array;
  readonly recut: Map<Node, Node>;
  readonly commentedOut: ReadonlySet<Node>;
  readonly #features = new Map<Node, Features>();
  #helpers?: Map<number | undefined, Node[]>;

  constructor(matching: Matching, name: 'old' | 'new') {
    this.tree = matching[name];
    this.otherTree = name === 'old' ? matching.new : matching.old;
    this.partner = name === 'old' ? matching.toNew : matching.toOld;
    this.recut = matching.recut[name];
    this.commentedOut = matching.commentedOut[name];
  }

  isFree(node: Node): boolean {
    return this.partner[node] === NO_NODE;
  }

  /** Whether a leaf's text lives on, in a partner that is spelled the same or as a part of other leaves. */
  isKept(leaf: Node): boolean {
    return (
      this.recut.has(leaf) || (!this.isFree(leaf) && this.tree.hash[leaf] === this.otherTree.hash[this.partner[leaf]])
    );
  }

  /** The nearest paired node around the node, or else the root of its file. */
  holder(node: Node): Node {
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
  isUntouched(node: Node): boolean {
    const { partner } = this;
    for (let inner = node, end = this.tree.after[node]; inner < end; inner++)
      if (partner[inner] !== NO_NODE) return false;
    return true;
  }

  /** Whether the node is paired with equal code, which leaves no statement or phrase in it to look for. */
  isSettled(node: Node): boolean {
    return !this.isFree(node) && this.otherTree.hash[this.partner[node]] === this.tree.hash[node];
  }

  /** The nodes that have no partner and, if `roles` are given, any of those. In order. */
  leftovers(roles?: number): Node[] {
    const found: Node[] = [];
    const { partner, tree } = this;
    const { size, roles: rolesOf } = tree;
    for (let node = partner.indexOf(NO_NODE); node >= 0; node = partner.indexOf(NO_NODE, node)) {
      for (; node < size && partner[node] === NO_NODE; node++)
        if (roles === undefined || rolesOf[node] & roles) found.push(node);
    }
    return found;
  }

  /** The leaves whose text the other side does not have so far, in order: those of one file, or of all. */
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

  /** The unpaired function with the name in a token of a bag, if there is just one and its body is one statement. */
  oneLiner(token: number): Node | undefined {
    this.#helpers ??= groupBy(
      this.leftovers(Role.Declaration).filter((node) => this.statementsIn(node).length === 1),
      (node) => (this.key(node) ?? 0) | 1,
    );
    const namesakes = this.#helpers.get(token);
    return namesakes?.length === 1 && this.isFree(namesakes[0]) ? namesakes[0] : undefined;
  }

  holdsDeclarations(node: Node): boolean {
    const isDeclaration = (each: Node) => this.tree.is(each, Role.Declaration);
    return isDeclaration(node) && this.statementsIn(node).some(isDeclaration);
  }

  owner(node: Node): Node {
    return ownerOf(this.tree, node);
  }

  key(node: Node): number | undefined {
    return this.features(node).key;
  }
}

/** Unlike the number of a kind, this does not depend on which grammars a thread has loaded. */
export const kindHashOf = (tree: Tree, node: Node): number => kinds.hashes[tree.kind[node]];

/** A line of plain text. Its end is a leaf like any other, so that words may flow from line to line. */
export function isLine(tree: Tree, node: Node): boolean {
  return tree.is(node, Role.Prose) && tree.is(node, Role.Statement) && tree.is(tree.after[node] - 1, Role.Space);
}

export const isInComment = (tree: Tree, leaf: Node): boolean => tree.is(tree.parent[leaf], Role.Comment);

export const lettersIn = (tree: Tree, first: Node, last = first): number =>
  countLetters(tree.fileOf(first).source.text, tree.start[first], tree.end[last]);

/** The leaves from the start of one node to the end of another. */
export function leavesBetween(tree: Tree, first: Node, last: Node): Node[] {
  const leaves: Node[] = [];
  for (let node = first; node < tree.after[last]; node++) if (tree.isLeaf(node)) leaves.push(node);
  return leaves;
}
