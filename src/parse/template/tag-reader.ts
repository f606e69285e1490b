import { kinds } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { Reader } from '../reader.ts';

const CLOSERS: Record<string, RegExp> = { '(': /\)/y, '[': /\]/y, '{': /\}/y };

/** Finds a template's tags. Each stretch of the text between them is a leaf, which another parser then reads. */
export abstract class TagReader extends Reader {
  /** The tags that a later one may end, each with its keyword. */
  protected readonly openers: { readonly tag: Node; readonly keyword: string }[] = [];
  /** For each closing delimiter, where it was last found, so that many tags without one cost linear time. */
  readonly #closers = new Map<string, number>();

  /** A global pattern for the opening delimiters. */
  protected abstract readonly opening: RegExp;
  /** Reads the tag that starts here with the delimiter, unless that is mere text. */
  protected abstract readTag(opening: string): void;
  /** Reads a name, a literal or an operator. */
  protected readOperand(): void {}

  protected readFile(): void {
    for (let found = this.peek(this.opening); found; found = this.peek(this.opening)) {
      this.readText(found.index);
      this.readTag(found[0]);
      if (this.at === found.index) this.leaf('output_text', found.index + found[0].length);
    }
    this.readText(this.text.length);
    this.#closeFrom(0);
  }

  protected readText(end: number): void {
    if (this.at < end) this.leaf('output_text', end);
  }

  /** The offset just past the next closing delimiter. Without one, the tag here is an error. */
  protected endOf(closer: string): number | undefined {
    const known = this.#closers.get(closer) ?? 0;
    const at = known < 0 || known > this.at ? known : this.text.indexOf(closer, this.at + 2);
    this.#closers.set(closer, at);
    if (at < 0) this.fault(`expected '${closer}'`);
    return at < 0 ? undefined : at + closer.length;
  }

  /** Reads up to the tag's closing delimiter, or up to the bracket that closes a group. */
  protected readExpression(closing: RegExp, bracket?: RegExp): void {
    for (this.skipBlanks(); this.at < this.text.length; this.skipBlanks()) {
      if ((bracket && this.peek(bracket)) || this.peek(closing)) return;
      const closer = CLOSERS[this.text[this.at]];
      if (closer) this.readGroup(closing, closer);
      else this.readOperand();
    }
  }

  protected readGroup(closing: RegExp, closer: RegExp): void {
    this.open('group', Role.List);
    this.token(/./y);
    this.readExpression(closing, closer);
    if (!this.token(closer)) this.fault('a bracket is not closed');
    this.close();
  }

  /** Makes the tag the end of the block that the opener with this index starts. */
  protected endBlock(tag: Node, index: number): void {
    const opener = this.openers[index];
    if (!opener) {
      this.fault('this ends no block', this.out.start[tag]);
      return;
    }
    this.out.kind[opener.tag] = kinds.id('block_start');
    this.out.kind[tag] = kinds.id('block_end');
    this.#closeFrom(index + 1);
    this.openers.pop();
  }

  protected needsEnd(_keyword: string): boolean {
    return true;
  }

  #closeFrom(index: number): void {
    for (const { tag, keyword } of this.openers.splice(index))
      if (this.needsEnd(keyword)) this.fault(`nothing ends this '${keyword}'`, this.out.start[tag]);
  }
}
