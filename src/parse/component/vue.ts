import { Role } from '../../syntax/roles.ts';
import { trimmedEnd } from '../../text/characters.ts';
import type { FrontEnd } from '../front-end.ts';
import { MarkupReader } from './markup.ts';
import { findInScript } from './script-text.ts';

const DIRECTIVE = /^(?:v-|[:@#.]|slot-scope$)/;
const SLOT = /^(?:v-slot\b|#|slot-scope$)/;
const LISTENER = /^(?:v-on:|@)/;
/** Vue calls such a listener, and runs any other as statements. So `save` and `save;` differ. */
const CALLABLE = /^\s*(?:[\w$.?]+|(?:async\s*)?(?:function\b|(?:[\w$]+|\([^)]*\))\s*=>)[\s\S]*[^;\s])\s*$/;
const LOOP_KEYWORD = /(?<=[\s)])(?:in|of)(?=\s)/y;
const QUOTED = /"[^"]*"|'[^']*'/y;
const TAG_OR_END = /<[a-zA-Z!/]|$/y;
const NODE_OR_END = /<[a-zA-Z!/]|\{\{|$/y;

export const vue: FrontEnd = { parse: (source) => new VueReader(source).read('document') };

/** A single-file component. */
class VueReader extends MarkupReader {
  /** Under `v-pre`, nothing is code. */
  #isLiteral = false;
  /** Where the search for `}}` last ended, so that many `{{` without one cost linear time. */
  #closer = -1;

  protected override areOneName(opened: string, closed: string): boolean {
    return opened.toLowerCase() === closed.toLowerCase();
  }

  protected override holdsRawText(name: string, attributes: ReadonlyMap<string, string>): boolean {
    if (this.elements.length) return super.holdsRawText(name, attributes);
    return name !== 'template' || (attributes.get('lang') ?? 'html') !== 'html';
  }

  protected override readContent(attributes: ReadonlyMap<string, string>): void {
    const wasLiteral = this.#isLiteral;
    this.#isLiteral ||= attributes.has('v-pre');
    this.readChildren();
    this.#isLiteral = wasLiteral;
  }

  /** Vue drops it at the edges of an element, and between two elements if it has a line break. */
  protected dropsSpaceFrom(start: number): boolean {
    const { text, at, out } = this;
    if (this.elements.some((name) => name === 'pre' || name === 'textarea')) return false;
    // The `<` of `a < b`, and a brace that starts no expression, are text.
    if (!this.peek(this.#isLiteral ? TAG_OR_END : NODE_OR_END)) return false;
    const isFirst = start === out.end[out.current + 1];
    if (!this.elements.length || isFirst || text.startsWith('</', at)) return true;
    return text[start - 1] === '>' && this.peek(/<[a-zA-Z!]/y) !== null && text.slice(start, at).includes('\n');
  }

  protected readBraces(): boolean {
    if (this.#isLiteral || !this.text.startsWith('{{', this.at)) return false;
    if (this.#closer < this.at + 2) this.#closer = (this.peek(/\}\}|$/g, this.at + 2) as RegExpExecArray).index;
    if (this.#closer === this.text.length) return false;
    this.open('interpolation');
    this.token(/\{\{/y);
    this.readCode('expression', this.#closer);
    this.token(/\}\}/y);
    this.close();
    return true;
  }

  protected readCodeValue(name: string): boolean {
    const value = this.peek(QUOTED)?.[0];
    if (!value || this.#isLiteral || !DIRECTIVE.test(name)) return false;
    const end = this.at + value.length - 1;
    this.open('directive_value');
    this.leaf('quote', this.at + 1, Role.Token);
    if (name === 'v-for') this.#readLoop(end);
    else if (SLOT.test(name)) this.readCode('binding', end);
    else this.readCode(LISTENER.test(name) && !CALLABLE.test(value.slice(1, -1)) ? 'handler' : 'expression', end);
    this.leaf('quote', end + 1, Role.Token);
    this.close();
    return true;
  }

  /** `item in items` or `(item, index) of items`. */
  #readLoop(end: number): void {
    const keyword = findInScript(this.text, this.at, end, LOOP_KEYWORD);
    if (this.peek(LOOP_KEYWORD, keyword)) {
      const last = trimmedEnd(this.text, this.at, keyword) - 1;
      const isGrouped = this.text[last] === ')' && this.token(/\(/y, Role.Optional);
      this.readCode('binding', isGrouped ? last : keyword);
      if (isGrouped) this.token(/\)/y, Role.Optional);
      this.token(LOOP_KEYWORD);
    }
    this.readCode('iterable', end);
  }
}
