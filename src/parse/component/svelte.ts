import { Role } from '../../syntax/roles.ts';
import type { FrontEnd } from '../front-end.ts';
import { MarkupReader } from './markup.ts';
import { findInScript } from './script-text.ts';

const BLOCK_START = /\{\s*#(\w+)/y;
/** A branch or the end of a block, but no comment in an expression. */
const BLOCK_EDGE = /\{\s*(:|\/(?=\w+\s*\}))(\w+)/y;
const AS = /(?<![\w$])as(?=[\s[{])/y;
const OUTCOME = /(?<=\s)(?:then|catch)(?=[\s}])/y;
const DECLARATION = /\s*(?:let|const)\s/y;

export const svelte: FrontEnd = { parse: (source) => new SvelteReader(source).read('document') };

class SvelteReader extends MarkupReader {
  #openBlocks = 0;
  /** A brace that never closes is searched for only once. */
  #isUnclosed = false;

  protected override endsChildren(): boolean {
    return (this.#openBlocks > 0 && this.peek(BLOCK_EDGE) !== null) || super.endsChildren();
  }

  /** Svelte's own rule goes by what is beside the white space, so the profile has it. */
  protected dropsSpaceFrom(): boolean {
    return false;
  }

  protected readBraces(): boolean {
    const block = this.peek(BLOCK_START)?.[1];
    if (block) return this.#readBlock(block);
    if (!this.peek(BLOCK_EDGE)) return this.#readTag('expression_tag');
    this.fault('this is in no block');
    return this.#readTag('block_end');
  }

  #readBlock(name: string): boolean {
    if (this.#endOfTag() === undefined) return false;
    const start = this.at;
    this.open(name === 'snippet' ? 'snippet_block' : 'control_block');
    this.#openBlocks++;
    this.#readTag('block_start');
    do this.readChildren();
    while (this.peek(BLOCK_EDGE)?.[1] === ':' && this.#readBranch());
    this.#openBlocks--;
    if (this.peek(BLOCK_EDGE)?.[2] === name) this.#readTag('block_end');
    else this.fault(`nothing closes {#${name}}`, start);
    this.close();
    return true;
  }

  #readBranch(): boolean {
    if (!this.#readTag('block_branch')) this.at++;
    return true;
  }

  /** The offset of the `}` that closes the brace here. */
  #endOfTag(): number | undefined {
    if (this.#isUnclosed) return undefined;
    // The slash of `{/if}` starts no regular expression.
    const end = findInScript(this.text, this.at + (this.peek(BLOCK_EDGE)?.[0].length ?? 1), this.text.length);
    if (this.text[end] === '}') return end;
    this.fault("nothing closes '{'");
    this.#isUnclosed = end === this.text.length;
    return undefined;
  }

  #readTag(kind: string): boolean {
    const end = this.#endOfTag();
    if (end === undefined) return false;
    this.open(kind);
    this.token(/\{/y);
    // What follows the `@` of `{@const a = b}` is a statement as it stands.
    const keyword = this.token(/@(?=const\b)|[#:@]\w+|\/\w+(?=\s*\})/y);
    if (keyword === ':else') this.token(/if\b/y);
    if (keyword === '#each') this.#readLoop(end);
    else if (keyword === '#await') this.#readAwait(end);
    else if (keyword === '#snippet') this.readCode('signature', end);
    else if (keyword === ':then' || keyword === ':catch') this.readCode('binding', end);
    else this.readCode(this.peek(DECLARATION) ? 'handler' : 'expression', end);
    this.token(/\}/y);
    this.close();
    return true;
  }

  /** `items as item, index (key)`. An earlier `as` is TypeScript's. */
  #readLoop(end: number): void {
    let keyword = end;
    for (let at = findInScript(this.text, this.at, end, AS); at < end; at = findInScript(this.text, at + 2, end, AS))
      keyword = at;
    this.readCode('iterable', keyword);
    if (!this.token(AS)) return;
    const key = findInScript(this.text, this.at, end, /\(/y);
    this.readCode('binding', key);
    if (key === end) return;
    this.token(/\(/y);
    this.readCode('expression', findInScript(this.text, this.at, end));
    this.token(/\)/y);
    this.readCode('expression', end);
  }

  #readAwait(end: number): void {
    this.readCode('iterable', findInScript(this.text, this.at, end, OUTCOME));
    this.token(OUTCOME);
    this.readCode('binding', end);
  }

  /** `{name}`, `{...rest}` and `{@attach tip}` are attributes too. */
  protected override readAttribute(attributes: Map<string, string>): boolean {
    const comment = this.peek(/\/\/.*|\/\*[\s\S]*?\*\//y)?.[0];
    if (comment) this.leaf('comment', this.at + comment.length);
    else return this.text[this.at] === '{' ? this.#readTag('attribute_tag') : super.readAttribute(attributes);
    return true;
  }

  protected readCodeValue(name: string): boolean {
    const quote = this.peek(/"(?=[^"]*\{)|'(?=[^']*\{)/y)?.[0];
    // The attributes of `<script generics="T extends { id: string }">` are text.
    if (name === 'generics') return false;
    if (!quote) return this.text[this.at] === '{' && this.#readTag('expression_tag');
    const isSole =
      this.text[this.at + 1] === '{' && this.text[findInScript(this.text, this.at + 2, this.text.length) + 1] === quote;
    if (!isSole) return this.#readInterpolated(quote);
    this.leaf('quote', this.at + 1, Role.Token | Role.Optional);
    if (this.#readTag('expression_tag')) this.leaf('quote', this.at + 1, Role.Token | Role.Optional);
    return true;
  }

  #readInterpolated(quote: string): boolean {
    const next = quote === '"' ? /["{]|$/g : /['{]|$/g;
    this.open('interpolated_value');
    for (this.at++; ; ) {
      this.at = (this.peek(next) as RegExpExecArray).index;
      if (this.text[this.at] !== '{') break;
      if (!this.#readTag('expression_tag')) this.at++;
    }
    this.at = Math.min(this.at + 1, this.text.length);
    this.close();
    return true;
  }
}
