import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import { cached } from '../text/cached.ts';
import { countLetters } from '../text/characters.ts';
import { hashText, mix } from '../text/hash.ts';
import { groupBy } from '../text/sequence.ts';
import { type Bag, bagOf, piecesOf } from './bag.ts';
import type { Pool } from './candidates.ts';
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

export const matcherFor = (matching: Matching, effort: number): Matcher => ({
  ...sidesOf(matching),
  matching,
  effort,
  repeated: [],
  newNames: new Map(),
});

const NOT_IN_HEADER = TRIVIA | Role.Statement;

/** One side of a matching, so that a pass that reads the same in both directions is written once. */
export class Side {
  readonly tree: Tree;
  readonly otherTree: Tree;
  readonly partner: Int32Array;
  readonly recut: Map<Node, Node>;
  readonly commentedOut: ReadonlySet<Node>;
  readonly #contents = new Map<Node, Bag>();
  readonly #headers = new Map<Node, Bag>();
  readonly #pieces = new Map<Node, Bag>();
  #helpers?: Map<number | undefined, Node[]>;
  readonly #keys = new Map<Node, Node>();
  readonly #statements = new Map<Node, Node[]>();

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
    for (let inner = node; inner < this.tree.after[node]; inner++) if (!this.isFree(inner)) return false;
    return true;
  }

  /** Whether the node is paired with equal code, which leaves no statement or phrase in it to look for. */
  isSettled(node: Node): boolean {
    return !this.isFree(node) && this.otherTree.hash[this.partner[node]] === this.tree.hash[node];
  }

  /** The nodes that have no partner and any of the roles, in order. */
  leftovers(roles: number): Node[] {
    const found: Node[] = [];
    const { partner } = this;
    for (let node = partner.indexOf(NO_NODE); node >= 0 && node < partner.length; node++) {
      if (partner[node] === NO_NODE && this.tree.roles[node] & roles) found.push(node);
    }
    return found;
  }

  /** The leaves whose text the other side does not have so far, in order. */
  freeLeaves(): Node[] {
    const { tree, partner, recut } = this;
    const found: Node[] = [];
    for (let node = partner.indexOf(NO_NODE); node >= 0; node = partner.indexOf(NO_NODE, node + 1)) {
      if (tree.isLeaf(node) && tree.parent[node] !== NO_NODE && !recut.has(node)) found.push(node);
    }
    return found;
  }

  content(node: Node): Bag {
    return cached(this.#contents, node, () => bagOf(this.tree, node));
  }

  pool(items: readonly Node[]): Pool<Node> {
    return { items, bag: (node) => this.content(node), hash: (node) => this.tree.hash[node] };
  }

  /** The tokens of a statement that are not in the statements within it. */
  header(node: Node): Bag {
    return cached(this.#headers, node, () => bagOf(this.tree, node, NOT_IN_HEADER));
  }

  pieces(node: Node): Bag {
    return cached(this.#pieces, node, () => piecesOf(this.tree, node, NOT_IN_HEADER));
  }

  headerHash(node: Node): number {
    return this.header(node).tokens.reduce(mix, this.tree.kind[node]);
  }

  /** The nearest statements below the node, through any blocks and expressions. */
  statementsIn(node: Node): Node[] {
    return cached(this.#statements, node, () => {
      const { tree } = this;
      const found: Node[] = [];
      for (let inner = node + 1; inner < tree.after[node]; ) {
        if (tree.is(inner, Role.Statement)) found.push(inner);
        inner = tree.is(inner, NOT_IN_HEADER) ? tree.after[inner] : inner + 1;
      }
      return found;
    });
  }

  isCompound(node: Node): boolean {
    return this.statementsIn(node).length > 0;
  }

  /** The unpaired function with the name in a token of a bag, if there is just one and its body is one statement. */
  oneLiner(token: number): Node | undefined {
    this.#helpers ??= groupBy(
      this.leftovers(Role.Declaration).filter((node) => this.statementsIn(node).length === 1),
      (node) => (this.key(node) ?? 0) | 1,
    );
    const [helper, namesake] = this.#helpers.get(token) ?? [];
    return helper !== undefined && namesake === undefined && this.isFree(helper) ? helper : undefined;
  }

  /** As a loop has. A statement that is compound only for a callback in it has none. */
  hasOwnBody(node: Node): boolean {
    return (
      this.isCompound(node) &&
      this.tree.children(node).some((child) => this.tree.is(child, Role.Block | Role.Statement))
    );
  }

  holdsDeclarations(node: Node): boolean {
    const isDeclaration = (each: Node) => this.tree.is(each, Role.Declaration);
    return isDeclaration(node) && this.statementsIn(node).some(isDeclaration);
  }

  /** The statement around the node, or else the root of its file. */
  owner(node: Node): Node {
    const outer = this.tree.enclosing(node, Role.Statement);
    return outer === NO_NODE ? this.tree.fileOf(node).root : outer;
  }

  /** The hash of the name that a statement or a list's member declares or assigns to, if it does. */
  key(node: Node): number | undefined {
    const key = cached(this.#keys, node, () => {
      const declared = this.tree.keyOf(node);
      return declared === NO_NODE ? assignedIn(this.tree, node) : declared;
    });
    return key === NO_NODE ? undefined : this.tree.hash[key];
  }
}

const EQUALS_SIGN = hashText('=');

/** An assignment's sign follows its target, which is the first phrase of the statement or of its first part. */
function assignedIn(tree: Tree, statement: Node): Node {
  for (const target of [statement + 1, statement + 2]) {
    if (!tree.contains(statement, target)) break;
    const sign = tree.nextSibling(target);
    if (sign !== NO_NODE && tree.hash[sign] === EQUALS_SIGN) return target;
  }
  return NO_NODE;
}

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
