import { type Columns, NO_NODE, type Node } from './outline.ts';

/** Collects nodes in pre-order. */
export class OutlineWriter implements Columns {
  kind: Uint16Array;
  field: Uint16Array;
  roles: Uint16Array;
  start: Int32Array;
  end: Int32Array;
  parent: Int32Array;
  after: Int32Array;
  size = 0;
  /** The innermost open node. */
  current: Node = NO_NODE;

  constructor(expectedSize = 256) {
    const capacity = Math.max(1, Math.ceil(expectedSize));
    this.kind = new Uint16Array(capacity);
    this.field = new Uint16Array(capacity);
    this.roles = new Uint16Array(capacity);
    this.start = new Int32Array(capacity);
    this.end = new Int32Array(capacity);
    this.parent = new Int32Array(capacity);
    this.after = new Int32Array(capacity);
  }

  leaf(kind: number, field: number, roles: number, start: number, end: number): Node {
    if (this.size === this.kind.length) this.#grow();
    const node = this.size++;
    this.kind[node] = kind;
    this.field[node] = field;
    this.roles[node] = roles;
    this.start[node] = start;
    this.end[node] = end;
    this.parent[node] = this.current;
    this.after[node] = node + 1;
    return node;
  }

  open(kind: number, field: number, roles: number, start: number, end = start): Node {
    this.current = this.leaf(kind, field, roles, start, end);
    return this.current;
  }

  close(end = this.end[this.current]): void {
    const node = this.current;
    this.end[node] = end;
    this.after[node] = this.size;
    this.current = this.parent[node];
  }

  /** Closes the current node and shrinks it to the extent of its children. A node without children is dropped. */
  closeTightly(): void {
    const node = this.current;
    if (this.size === node + 1) {
      this.current = this.parent[node];
      this.size--;
      return;
    }
    this.start[node] = this.start[node + 1];
    this.close(this.end[this.size - 1]);
  }

  finish(): Columns {
    const { size } = this;
    return {
      kind: this.kind.subarray(0, size),
      field: this.field.subarray(0, size),
      roles: this.roles.subarray(0, size),
      start: this.start.subarray(0, size),
      end: this.end.subarray(0, size),
      parent: this.parent.subarray(0, size),
      after: this.after.subarray(0, size),
    };
  }

  #grow(): void {
    const capacity = this.size * 2;
    this.kind = copied(this.kind, new Uint16Array(capacity));
    this.field = copied(this.field, new Uint16Array(capacity));
    this.roles = copied(this.roles, new Uint16Array(capacity));
    this.start = copied(this.start, new Int32Array(capacity));
    this.end = copied(this.end, new Int32Array(capacity));
    this.parent = copied(this.parent, new Int32Array(capacity));
    this.after = copied(this.after, new Int32Array(capacity));
  }
}

function copied<Column extends Uint16Array | Int32Array>(from: Column, to: Column): Column {
  to.set(from);
  return to;
}
