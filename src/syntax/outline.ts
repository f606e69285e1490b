import { fields, kinds } from './kinds.ts';
import { NOT_A_PART, TRIVIA } from './roles.ts';

/** A node is its index in pre-order. Its descendants are the nodes between it and `after[node]`. */
export type Node = number;

export const NO_NODE = -1;

/** One array for each property of the nodes, indexed by node. `start` and `end` are offsets in the text. */
export interface Columns {
  readonly kind: Uint16Array;
  readonly field: Uint16Array;
  readonly roles: Uint16Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly parent: Int32Array;
  /** The first node past the subtree: the next sibling, if there is one. */
  readonly after: Int32Array;
}

/** Nested nodes in flat arrays: what a parser's output and a finished tree have in common. */
export abstract class Outline implements Columns {
  readonly kind: Uint16Array;
  readonly field: Uint16Array;
  readonly roles: Uint16Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly parent: Int32Array;
  readonly after: Int32Array;
  readonly size: number;

  constructor(columns: Columns) {
    this.kind = columns.kind;
    this.field = columns.field;
    this.roles = columns.roles;
    this.start = columns.start;
    this.end = columns.end;
    this.parent = columns.parent;
    this.after = columns.after;
    this.size = columns.kind.length;
  }

  abstract text(node: Node): string;

  kindName(node: Node): string {
    return kinds.names[this.kind[node]];
  }

  fieldName(node: Node): string {
    return fields.names[this.field[node]];
  }

  /** Whether the node has any of the roles. */
  is(node: Node, roles: number): boolean {
    return (this.roles[node] & roles) !== 0;
  }

  isLeaf(node: Node): boolean {
    return this.after[node] === node + 1;
  }

  /** Every node contains itself. */
  contains(outer: Node, inner: Node): boolean {
    return outer <= inner && inner < this.after[outer];
  }

  /** The children, except those that have any of the roles in `without`. */
  children(node: Node, without = 0): Node[] {
    const found: Node[] = [];
    for (let child = node + 1; child < this.after[node]; child = this.after[child]) {
      if (!(this.roles[child] & without)) found.push(child);
    }
    return found;
  }

  /** The children that are neither keywords, punctuation nor comments. */
  parts(node: Node): Node[] {
    return this.children(node, NOT_A_PART);
  }

  /** The first child in the named field, or `NO_NODE`. */
  childIn(node: Node, fieldName: string): Node {
    const field = fields.id(fieldName);
    for (let child = node + 1; child < this.after[node]; child = this.after[child]) {
      if (this.field[child] === field && !this.is(child, TRIVIA)) return child;
    }
    return NO_NODE;
  }

  nextSibling(node: Node, without = 0): Node {
    if (this.parent[node] === NO_NODE) return NO_NODE;
    for (let next = this.after[node]; next < this.after[this.parent[node]]; next = this.after[next]) {
      if (!(this.roles[next] & without)) return next;
    }
    return NO_NODE;
  }

  previousSibling(node: Node, without = 0): Node {
    const parent = this.parent[node];
    if (parent === NO_NODE) return NO_NODE;
    for (let previous = node - 1; previous > parent; previous--) {
      while (this.parent[previous] !== parent) previous = this.parent[previous];
      if (!(this.roles[previous] & without)) return previous;
    }
    return NO_NODE;
  }

  /** The nearest proper ancestor with any of the roles, or `NO_NODE`. */
  enclosing(node: Node, roles: number): Node {
    let outer = this.parent[node];
    while (outer !== NO_NODE && !this.is(outer, roles)) outer = this.parent[outer];
    return outer;
  }

  /** The leaves under the node, skipping each subtree whose root has any of the roles in `without`. */
  leaves(node: Node, without = 0): Node[] {
    if (this.isLeaf(node)) return [node];
    const found: Node[] = [];
    for (let inner = node + 1; inner < this.after[node]; ) {
      if (this.roles[inner] & without) inner = this.after[inner];
      else if (this.isLeaf(inner++)) found.push(inner - 1);
    }
    return found;
  }
}
