import { hashText } from '../collections/hash.ts';
import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { NOT_A_PART, Role, TRIVIA } from '../syntax/roles.ts';
import { type Bag, bagOf, nameWordsOf } from './bag.ts';
import { MAX_READ_NODES } from './limits.ts';

const NOT_IN_HEADER = TRIVIA | Role.Statement;

/** Facts about a node that do not depend on the matching. Each is cached, since a node is compared with many others. */
export class Features {
  #content?: Bag;
  #header?: Bag;
  #nameWords?: Bag;
  #statements?: Node[];
  #nestedStatements?: Node[];
  #hasOwnBody?: boolean;
  #key?: Node;
  #parentStatement?: Node;
  #previous?: Node;
  #next?: Node;
  #commentAbove?: Node;

  constructor(
    private readonly tree: Tree,
    readonly node: Node,
  ) {}

  get content(): Bag {
    this.#content ??= bagOf(this.tree, this.node);
    return this.#content;
  }

  /** A statement's tokens without those of its nested statements: of `if (a) { b(); }`, the `if (a)`. */
  get header(): Bag {
    this.#header ??= this.isCompound ? bagOf(this.tree, this.node, NOT_IN_HEADER) : this.content;
    return this.#header;
  }

  get nameWords(): Bag {
    this.#nameWords ??= nameWordsOf(this.tree, this.node, NOT_IN_HEADER);
    return this.#nameWords;
  }

  /** The nearest statements below the node, through any blocks and expressions. */
  get statements(): Node[] {
    this.#statements ??= statementsIn(this.tree, this.node);
    return this.#statements;
  }

  /** The statements at any depth within the node's first `MAX_READ_NODES` nodes. */
  get nestedStatements(): Node[] {
    this.#nestedStatements ??= nestedStatementsIn(this.tree, this.node);
    return this.#nestedStatements;
  }

  get isCompound(): boolean {
    return this.statements.length > 0;
  }

  /** True for a loop or an `if`. False for `run(() => { … })`, whose nested statements belong to a callback. */
  get hasOwnBody(): boolean {
    const { tree, node } = this;
    this.#hasOwnBody ??=
      this.isCompound && tree.children(node).some((child) => tree.is(child, Role.Block | Role.Statement));
    return this.#hasOwnBody;
  }

  /** The hash of the name that a statement or a list's member declares or assigns to, if it does. */
  get key(): number | undefined {
    this.#key ??= keyIn(this.tree, this.node);
    return this.#key === NO_NODE ? undefined : this.tree.hash[this.#key];
  }

  get parentStatement(): Node {
    this.#parentStatement ??= parentStatementOf(this.tree, this.node);
    return this.#parentStatement;
  }

  /** The sibling before it, past tokens and comments, or `NO_NODE`. */
  get previous(): Node {
    this.#previous ??= this.tree.previousSibling(this.node, NOT_A_PART);
    return this.#previous;
  }

  get next(): Node {
    this.#next ??= this.tree.nextSibling(this.node, NOT_A_PART);
    return this.#next;
  }

  /** The comment just before it, or `NO_NODE`. */
  get commentAbove(): Node {
    if (this.#commentAbove === undefined) {
      const sibling = this.tree.previousSibling(this.node);
      this.#commentAbove = sibling !== NO_NODE && this.tree.is(sibling, Role.Comment) ? sibling : NO_NODE;
    }
    return this.#commentAbove;
  }
}

/** The statement around the node, or else the root of its file. */
export function parentStatementOf(tree: Tree, node: Node): Node {
  const outer = tree.enclosing(node, Role.Statement);
  return outer === NO_NODE ? tree.fileOf(node).root : outer;
}

function statementsIn({ roles, after }: Tree, node: Node): Node[] {
  const found: Node[] = [];
  for (let inner = node + 1, end = after[node]; inner < end; ) {
    if (roles[inner] & Role.Statement) found.push(inner);
    inner = roles[inner] & NOT_IN_HEADER ? after[inner] : inner + 1;
  }
  return found;
}

function nestedStatementsIn({ roles, after }: Tree, node: Node): Node[] {
  const found: Node[] = [];
  const end = Math.min(after[node], node + MAX_READ_NODES);
  for (let inner = node + 1; inner < end; inner++) if (roles[inner] & Role.Statement) found.push(inner);
  return found;
}

const EQUALS_SIGN = hashText('=');

function keyIn(tree: Tree, statement: Node): Node {
  const declared = tree.keyOf(statement);
  if (declared !== NO_NODE) return declared;
  // Look for `target =`. The target is the statement's first child or, if an assignment node wraps it, its grandchild.
  for (let target = statement + 1; target <= statement + 2 && target < tree.after[statement]; target++) {
    const sign = tree.nextSibling(target);
    if (sign !== NO_NODE && tree.hash[sign] === EQUALS_SIGN) return target;
  }
  return NO_NODE;
}
