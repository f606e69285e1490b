import { type ATN, CharStream, type Interval, LexerInterpreter, Token, Vocabulary } from 'antlr4ng';
import { skipWhiteSpace } from '../../text/characters.ts';
import type { Budget } from '../budget.ts';

export interface Tokens {
  /** What the parser reads. The last is the end of the file. */
  readonly read: Token[];
  /** What the grammar skips or hides, unless it is white space. */
  readonly hidden: Token[];
  /** Text that no rule matches. */
  readonly rejected: { start: number; end: number }[];
}

const LAST_CODE_POINT = 0x10ffff;
/** An empty token makes sense only if it changes the mode, and no grammar does that so often in one place. */
const MAX_EMPTY_TOKENS = 100;

/** ANTLR's lexer, made to lose no text and to end on any input. */
export class Tokenizer extends LexerInterpreter {
  constructor(atn: ATN) {
    super('', Vocabulary.EMPTY_VOCABULARY, [], [], [], atn, CharStream.fromString(''));
    this.removeErrorListeners();
    // By default, each character outside Latin-1 is worked out anew every time.
    this.options.maxDFAEdge = LAST_CODE_POINT;
  }

  tokenize(text: string, budget: Budget): Tokens {
    const input = new TextStream(text, budget);
    this.inputStream = input;
    const tokens: Tokens = { read: [], hidden: [], rejected: [] };
    let reached = 0;
    for (let empties = 0; ; ) {
      const token = this.nextToken();
      const isLast = token.type === Token.EOF;
      const start = isLast ? text.length : token.start;
      if (start > reached) tokens.rejected.push({ start: reached, end: start });
      if (isLast) {
        tokens.read.push(Object.assign(token, { start, stop: start - 1, channel: Token.DEFAULT_CHANNEL }));
        return tokens;
      }
      reached = token.stop + 1;
      empties = reached > start ? 0 : empties + 1;
      if (empties > MAX_EMPTY_TOKENS) input.consume();
      else if (token.channel === Token.DEFAULT_CHANNEL) tokens.read.push(token);
      else if (skipWhiteSpace(text, start, reached) < reached) tokens.hidden.push(token);
    }
  }

  override skip(): void {
    this.channel = Token.HIDDEN_CHANNEL;
  }

  override popMode(): number {
    return this.modeStack.length ? super.popMode() : this.mode;
  }

  override notifyListeners(): void {}
}

/** Gives code points, as ANTLR wants, at offsets in UTF-16, as the trees have them. */
class TextStream implements CharStream {
  name = '';
  index = 0;

  constructor(
    readonly text: string,
    readonly budget: Budget,
  ) {}

  get size(): number {
    return this.text.length;
  }

  /** The lexer looks only one character ahead. */
  LA(): number {
    return this.text.codePointAt(this.index) ?? Token.EOF;
  }

  consume(): void {
    this.budget.spend(1);
    this.seek(this.index + (this.LA() > 0xffff ? 2 : 1));
  }

  seek(index: number): void {
    this.index = Math.min(index, this.text.length);
  }

  reset(): void {
    this.index = 0;
  }

  mark(): number {
    return -1;
  }

  release(): void {}

  getTextFromRange(start: number, stop: number): string {
    return this.text.slice(start, stop + 1);
  }

  getTextFromInterval({ start, stop }: Interval): string {
    return this.getTextFromRange(start, stop);
  }

  getSourceName(): string {
    return this.name;
  }
}
