import type { Source } from '../text/source.ts';
import type { EmbeddedCode } from './embedded-code.ts';
import { type Columns, type Node, Outline } from './outline.ts';
import { Role } from './roles.ts';

export interface SyntaxFault {
  offset: number;
  message: string;
}

export const byOffset = (one: SyntaxFault, other: SyntaxFault): number => one.offset - other.offset;

/**
 * What a parser made of a file. Node 0 is the root; children are in order and lie within their parent, but need not
 * cover it. The front end sets the roles `Token` and `Error`, and any other that it knows; the profile adds the rest.
 */
export class RawTree extends Outline {
  constructor(
    columns: Columns,
    readonly source: Source,
    readonly faults: readonly SyntaxFault[] = [],
    /** The code in other languages that the front end found. The profile may point out more. */
    readonly embedded: readonly EmbeddedCode[] = columns instanceof RawTree ? columns.embedded : [],
  ) {
    super(columns);
  }

  text(node: Node): string {
    return this.source.text.slice(this.start[node], this.end[node]);
  }

  outermostErrors(): Node[] {
    const errors: Node[] = [];
    for (let node = 0; node < this.size; node = this.is(node, Role.Error) ? this.after[node] : node + 1) {
      if (this.is(node, Role.Error)) errors.push(node);
    }
    return errors;
  }
}
