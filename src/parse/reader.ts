import type { EmbeddedCode } from '../syntax/embedded-code.ts';
import { kinds, NO_FIELD, tokenKind } from '../syntax/kinds.ts';
import type { Node } from '../syntax/outline.ts';
import { OutlineWriter } from '../syntax/outline-writer.ts';
import { byOffset, RawTree, type SyntaxFault } from '../syntax/raw-tree.ts';
import { Role } from '../syntax/roles.ts';
import { skipWhiteSpace } from '../text/characters.ts';
import type { Source } from '../text/source.ts';
import { asParseFailure } from './front-end.ts';

/** What the parsers that descend through a text have in common: a place in it, and the nodes written so far. */
export abstract class Reader {
  protected readonly text: string;
  protected readonly out = new OutlineWriter();
  protected readonly embedded: EmbeddedCode[] = [];
  readonly #faults: SyntaxFault[] = [];
  protected at = 0;

  constructor(protected readonly source: Source) {
    this.text = source.text;
  }

  /** Writes the children of the root. */
  protected abstract readFile(): void;

  read(rootKind: string): RawTree {
    this.open(rootKind);
    try {
      this.readFile();
    } catch (error) {
      throw asParseFailure(error);
    }
    this.out.close(this.text.length);
    const faults = this.#faults.sort(byOffset);
    return new RawTree(this.out.finish(), this.source, faults, this.embedded);
  }

  /** What a sticky pattern finds here, or a global one from here on. */
  protected peek(pattern: RegExp, from = this.at): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.text);
  }

  protected skipBlanks(end = this.text.length): void {
    this.at = skipWhiteSpace(this.text, this.at, end);
  }

  protected open(kind: string, roles = 0): Node {
    return this.out.open(kinds.id(kind), NO_FIELD, roles, this.at);
  }

  protected close(): void {
    this.out.close(this.at);
  }

  /** A leaf from here to `end`. */
  protected leaf(kind: string, end: number, roles = 0): Node {
    const node = this.out.leaf(kinds.id(kind), NO_FIELD, roles, this.at, end);
    this.at = end;
    return node;
  }

  /** Takes a keyword or a mark, if the sticky pattern finds one after any blanks. */
  protected token(pattern: RegExp, roles = 0): string | undefined {
    const start = skipWhiteSpace(this.text, this.at, this.text.length);
    const found = this.peek(pattern, start)?.[0];
    if (!found) return undefined;
    this.at = start + found.length;
    this.out.leaf(tokenKind(found), NO_FIELD, Role.Token | roles, start, this.at);
    return found;
  }

  protected fault(message: string, offset = this.at): void {
    this.#faults.push({ offset, message });
  }
}
