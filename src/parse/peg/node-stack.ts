import { NO_FIELD } from '../../syntax/kinds.ts';

export interface ParsedNode {
  readonly kind: number;
  field: number;
  readonly roles: number;
  /** The index of its first leaf. A leaf has its own. */
  readonly first: number;
  /** Only a leaf has offsets. */
  readonly start: number;
  readonly end: number;
}

/** What a parse has matched so far, with each node after its children, so that to backtrack is to forget the last. */
export class NodeStack {
  readonly list: ParsedNode[] = [];
  size = 0;

  get last(): ParsedNode {
    return this.list[this.size - 1];
  }

  leaf(kind: number, roles: number, start: number, end: number): void {
    this.list[this.size] = { kind, field: NO_FIELD, roles, first: this.size++, start, end };
  }

  /** Makes a node of all that came since `first`, unless that is nothing. */
  wrap(kind: number, roles: number, first: number): void {
    if (first < this.size) this.list[this.size++] = { kind, field: NO_FIELD, roles, first, start: 0, end: 0 };
  }

  /** Puts the outermost nodes since `first` in a field. */
  assign(field: number, first: number): void {
    for (let index = this.size - 1; index >= first; index = this.list[index].first - 1) this.list[index].field = field;
  }
}
