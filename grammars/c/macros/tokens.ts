import type { StandIn } from '../../../src/languages/profile.ts';
import { skipPlainCode } from './plain.ts';
import { classOfToken, type WordClass } from './words.ts';

const LAYOUT = /(?:[ \t-\r]+|\\\n|\/\/(?:[^\\\n]+|\\\n?)*|\/\*[\s\S]*?(?:\*\/|$))*/y;
const TOKEN = new RegExp(
  [
    String.raw`(?:u8|[uUL])?R"([^\s(]{0,16})\([^]*?(?:\)\1"|$)`,
    String.raw`(?:u8|[uUL])?(?:"(?:[^"\\\n]+|\\[^])*"?\w*|'(?:[^'\\\n]+|\\[^])*'?)`,
    String.raw`\.?\d(?:[\w.]|'\w)*`,
    String.raw`[\w$\x80-\uffff]+`,
    String.raw`#(?:[^\n\\/"]+|\\[^]|/\*[^]*?(?:\*/|$)|//(?:[^\\\n]+|\\\n?)*|"(?:[^"\\\n]+|\\[^])*"?|/)*`,
    String.raw`::|->|\.\.\.|&&|\|\||<<|[<=!]=|[^]`,
  ].join('|'),
  'y',
);

/** Both patterns fit any text, so one always matches. */
function endOf(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(source);
  return pattern.lastIndex;
}

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };

/** Template arguments that are longer than this are taken for comparisons, so that no input takes quadratic time. */
const MAX_TEMPLATE_TOKENS = 200;

export interface Directive {
  readonly start: number;
  readonly text: string;
  /** The number of the token that follows it. */
  readonly before: number;
}

/** The tokens of a file, known by their numbers, and the stand-ins chosen for them so far. Directives are kept apart. */
export class Tokens {
  /** Plain code that was skipped is one token, `;`. */
  text: string[] = [];
  directives: Directive[] = [];
  readonly standIns: StandIn[] = [];
  #starts: number[] = [];
  #ends: number[] = [];
  #classes: (WordClass | undefined)[] = [];
  /** For an opening bracket, the one that closes it. For other tokens, 0. */
  #closers = new Int32Array();

  constructor(
    readonly source: string,
    readonly isCpp: boolean,
  ) {
    let mayStartStatement = false;
    let openParentheses = 0;
    for (let end = 0; ; ) {
      const start = endOf(LAYOUT, source, end);
      if (start === source.length) break;
      end = mayStartStatement && !openParentheses ? skipPlainCode(source, start) : start;
      const isPlain = end > start;
      if (!isPlain) end = endOf(TOKEN, source, start);
      const text = isPlain ? ';' : source.slice(start, end);
      if (text[0] === '#') {
        this.directives.push({ start, text, before: this.text.length });
        continue;
      }
      this.text.push(text);
      this.#starts.push(start);
      this.#ends.push(end);
      this.#classes.push(classOfToken(text, isCpp));
      if (text === '(') openParentheses++;
      else if (text === ')' && openParentheses) openParentheses--;
      mayStartStatement = text === ';' || text === '{' || text === '}' || text === 'else';
    }
  }

  /** Takes tokens out, and so renumbers the rest. `isDropped` has a 1 for each. */
  drop(isDropped: Uint8Array): void {
    const numbers = [0];
    for (const [at, dropped] of isDropped.entries()) {
      if (dropped) this.hide(at, at + 1);
      numbers.push(numbers[at] + 1 - dropped);
    }
    this.text = this.text.filter((_, at) => !isDropped[at]);
    this.#starts = this.#starts.filter((_, at) => !isDropped[at]);
    this.#classes = this.#classes.filter((_, at) => !isDropped[at]);
    this.#ends = this.#ends.filter((_, at) => !isDropped[at]);
    this.directives = this.directives.map((directive) => ({ ...directive, before: numbers[directive.before] }));
  }

  pairBrackets(): void {
    this.#closers = new Int32Array(this.text.length);
    const open: number[] = [];
    for (let at = 0; at < this.text.length; at++) {
      const token = this.text[at];
      if (token === '(' || token === '[' || token === '{') open.push(at);
      if (token !== ')' && token !== ']' && token !== '}') continue;
      // A parenthesis that was never closed must not keep the block around it from closing.
      while (token === '}' && open.length && this.text[open[open.length - 1]] !== '{') open.pop();
      if (this.text[open[open.length - 1]] === OPENERS[token]) this.#closers[open.pop() as number] = at;
    }
  }

  /** Undefined for punctuation and literals. */
  classOf(at: number): WordClass | undefined {
    return this.#classes[at];
  }

  /** 0 unless the token is an opening bracket that is closed. */
  closerOf(at: number): number {
    return this.#closers[at] ?? 0;
  }

  /** The next token, past all that this one encloses. */
  after(at: number): number {
    return (this.closerOf(at) || at) + 1;
  }

  /** Past the parentheses that start here, if any do. */
  afterParentheses(at: number): number {
    return this.text[at] === '(' && this.closerOf(at) ? this.after(at) : at;
  }

  /** Past the template arguments that start at the token, if any do. */
  afterTemplateArguments(from: number, to: number): number {
    if (!this.isCpp || this.text[from] !== '<') return from;
    let depth = 0;
    for (let at = from, count = 0; at < to && count < MAX_TEMPLATE_TOKENS; at = this.after(at), count++) {
      const token = this.text[at];
      if (token === ';') break;
      if (token === '<') depth++;
      else if (token === '>' && --depth === 0) return at + 1;
    }
    return from;
  }

  /** The first token from `from` that passes the test and is in no bracket that opens after `from`, or else `to`. */
  find(from: number, to: number, test: (token: string, at: number) => boolean): number {
    let at = from;
    while (at < to && !test(this.text[at], at)) at = this.after(at);
    return Math.min(at, to);
  }

  /** The white space, comments and directives before a token. */
  gapBefore(at: number): string {
    return this.source.slice(this.#endOf(at - 1), this.#starts[at]);
  }

  startsLine(at: number): boolean {
    return this.gapBefore(at).includes('\n');
  }

  /** How far the line that has the token is indented. */
  indentationAt(at: number): number {
    const start = this.#starts[at];
    return this.source.slice(this.source.lastIndexOf('\n', start) + 1, start + 1).search(/\S/);
  }

  /** Comments between the tokens stay for the parser to see. */
  hide(from: number, to: number): void {
    for (let at = from; at < to; at++) this.replace(at, at + 1, ' '.repeat(this.#ends[at] - this.#starts[at]));
  }

  replace(from: number, to: number, text: string, kind?: string): void {
    this.standIns.push({ start: this.#starts[from], end: this.#endOf(to - 1), text, kind });
  }

  /** The parser sees one name, and the tree gets the tokens as it gets those of a macro's body. */
  leaveUnparsed(from: number, to: number): void {
    if (from < to) this.replace(from, to, 'x', 'preproc_arg');
  }

  insertBefore(at: number, text: string): void {
    this.standIns.push({ start: this.#starts[at], end: this.#starts[at], text });
  }

  insertAfter(at: number, text: string): void {
    this.standIns.push({ start: this.#endOf(at), end: this.#endOf(at), text });
  }

  #endOf(at: number): number {
    return at < 0 ? 0 : this.#ends[at];
  }
}
