import type { StandIn } from '../../../src/languages/profile.ts';
import { type HeadKind, hideAttributes } from './attributes.ts';
import { joinMacro, readAssembly, readEnumerator, readLabel, readTemplateHead } from './clauses.ts';
import { hideAlternatives, readDirectives } from './directives.ts';
import { type Part, readHead, readTag } from './heads.ts';
import { argumentForm, castAt, isBlock, isParameterList, membersOf } from './shapes.ts';
import { isLoneMacro, isLoop, type Place } from './statement-macros.ts';
import { Tokens } from './tokens.ts';
import { isMacroName, isString, macroLikeness } from './words.ts';

/** Brackets that nest deeper are left as they are, so that no input overflows the stack. */
const MAX_DEPTH = 200;

/**
 * Finds what the preprocessor makes valid and the grammars reject, and gives stand-ins that they accept. It goes by the
 * shape of the code alone, so a part of a file is read as it is in the whole, and no header is needed.
 */
export function readMacros(source: string, dialect: 'c' | 'c++'): StandIn[] {
  const tokens = new Tokens(source, dialect === 'c++');
  hideAlternatives(tokens);
  tokens.pairBrackets();
  const reader = new Reader(tokens);
  reader.statements(0, tokens.text.length, 'file');
  readDirectives(tokens, reader.statementStarts);
  return tokens.standIns;
}

/** A rough recursive descent. A method reads tokens from `from`, at most up to `to`, and returns where it stopped. */
class Reader {
  readonly statementStarts: Uint8Array;
  readonly text: readonly string[];
  #depth = 0;

  constructor(readonly tokens: Tokens) {
    this.text = tokens.text;
    this.statementStarts = new Uint8Array(tokens.text.length + 1);
  }

  statements(from: number, to: number, place: Place): void {
    if (this.#depth > MAX_DEPTH) return;
    this.#depth++;
    for (let at = from; at < to; ) {
      if (this.text[at] !== 'else') this.statementStarts[at] = 1;
      const start = at;
      for (let next = this.#prefix(at, to, place); next > at; next = this.#prefix(at, to, place)) at = next;
      const isBody = at > start && this.text[start] !== 'template';
      if (at < to) at = this.#statement(at, to, isBody ? 'body' : place);
    }
    this.statementStarts[to] = 1;
    this.#depth--;
  }

  #block(open: number, to: number, place: Place): number {
    const close = this.tokens.closerOf(open) || to;
    this.statements(open + 1, close, place);
    return close + 1;
  }

  /** What another statement must follow: `if (…)`, `else`, `template <…>`, or a macro that is used as a loop. */
  #prefix(from: number, to: number, place: Place): number {
    const { tokens, text } = this;
    const word = from < to ? tokens.classOf(from) : undefined;
    if (word === 'name' && place === 'body') return this.#loop(from, to);
    if (word !== 'statement') return from;
    const keyword = text[from];
    if (keyword === 'else' || keyword === 'do' || keyword === 'try') return from + 1;
    if (keyword === 'template') return readTemplateHead(tokens, from, to);
    if (!/^(?:if|while|for|switch|catch)$/.test(keyword)) return from;
    // `if constexpr (`, or a macro for that.
    const open = text[from + 1] === '(' ? from + 1 : from + 2;
    const close = text[open] === '(' ? tokens.closerOf(open) : 0;
    if (!close) return from + 1;
    if (open > from + 1 && isMacroName(text[from + 1])) tokens.hide(from + 1, open);
    if (keyword === 'catch') this.#parameters(open);
    else this.#expression(keyword === 'for' ? this.#simpleStatement(open + 1, close, 'body') : open + 1, close);
    return close + 1;
  }

  /** `FOR_EACH (a, b) {` is read as `while (FOR_EACH (a, b)) {`. */
  #loop(from: number, to: number): number {
    const { tokens, text } = this;
    const end = tokens.afterParentheses(from + 1);
    if (end >= to || !isLoop(tokens, from, end)) return from;
    tokens.insertBefore(from, text[end] === '{' && text[tokens.after(end)] === 'else' ? 'if(' : 'while(');
    if (end > from + 1) this.#arguments(from + 1, true);
    tokens.insertAfter(end - 1, ')');
    return end;
  }

  #statement(from: number, to: number, place: Place): number {
    const { tokens, text } = this;
    const token = text[from];
    if (token === ';') return from + 1;
    if (token === '{') return this.#block(from, to, 'body');
    if (token === 'extern' && text[from + 2] === '{') return this.#block(from + 2, to, 'file');
    if (tokens.isCpp && (token === 'namespace' || (token === 'inline' && text[from + 1] === 'namespace'))) {
      return this.#namespace(text.indexOf('namespace', from) + 1, to);
    }
    const afterLabel = readLabel(tokens, from, to, place);
    if (afterLabel > from) return afterLabel;
    const word = tokens.classOf(from);
    if (word === 'attribute' && token.includes('asm')) return readAssembly(tokens, from, to);
    // `static DEFINE_GETTER(name)` may be a whole function.
    const name = place === 'file' && token === 'static' && text[from + 2] === '(' ? from + 1 : from;
    const end = tokens.afterParentheses(name + 1);
    if (tokens.classOf(name) !== 'name') return this.#simpleStatement(from, to, place);
    if (isLoneMacro(tokens, name, end, to, place)) return this.#macroStatement(from, end, place);
    // `BENCHMARK(sort, size_t)->Range(1, 8);`
    const isChained = place === 'file' && isMacroName(token) && (text[end] === '->' || text[end] === '.');
    if (isChained) {
      const semicolon = tokens.find(from, to, (each) => each === ';' || each === '{');
      this.#expression(from, semicolon);
      return semicolon;
    }
    if (place === 'body' || name > from || end === from + 1 || text[end] !== ';')
      return this.#simpleStatement(from, to, place);
    if (place === 'file') {
      this.#arguments(from + 1, true);
      return end + 1;
    }
    const isMacro = macroLikeness(token) > 0 && !(tokens.isCpp && isParameterList(tokens, from + 1));
    return isMacro ? this.#macroStatement(from, end + 1, place) : this.#simpleStatement(from, to, place);
  }

  /** In a function it becomes a call. Elsewhere the grammars take none, and it is compared as tokens. */
  #macroStatement(from: number, end: number, place: Place): number {
    if (place !== 'body') this.tokens.replace(from, end, 'int x;', 'text');
    else {
      if (end > from + 1) this.#arguments(from + 1, true);
      this.tokens.insertAfter(end - 1, ';');
    }
    return end;
  }

  /** From the name in `namespace std VISIBLE(default) {`. */
  #namespace(name: number, to: number): number {
    const { tokens, text } = this;
    const open = tokens.find(name, to, (token) => token === '{' || token === ';');
    if (text[open] !== '{') return open + 1;
    if (tokens.classOf(name + 1) && macroLikeness(text[name + 1])) tokens.hide(name + 1, open);
    return this.#block(open, to, 'file');
  }

  /** A function's definition, or whatever ends with a semicolon. */
  #simpleStatement(from: number, to: number, place: Place): number {
    const { tokens, text } = this;
    const parts = readHead(tokens, from, to);
    if (!isDeclaration(tokens, parts, place)) {
      const end = tokens.find(
        from,
        to,
        (token, at) => token === ';' || (token === '{' && text[at - 1] === ')' && place !== 'body'),
      );
      this.#expression(from, end);
      return text[end] === '{' ? end : end + 1;
    }
    let at = parts[parts.length - 1].to;
    let isFunction = Boolean(this.#head(parts, 'declaration')?.list) || text[at] === '(';
    let hasInitializers = false;
    while (at < to && text[at] !== ';') {
      const token = text[at];
      if (token === '=') isFunction = false;
      else if (token === ':') hasInitializers = true;
      // In `Panel() : width{1} {` only the second brace starts the body.
      const initializes = hasInitializers && (tokens.classOf(at - 1) === 'name' || text[at - 1] === '>');
      if (token === '{' && isFunction && !initializes) return this.#block(at, to, 'body');
      if (token === ',' && !hasInitializers) {
        const further = readHead(tokens, at + 1, to);
        this.#head(further, 'further');
        at = further.at(-1)?.to ?? at + 1;
      } else at = Math.max(this.#operand(at, to, false), tokens.afterTemplateArguments(at, to));
    }
    return at + 1;
  }

  /** Returns the declarator. */
  #head(parts: readonly Part[], kind: HeadKind): Part | undefined {
    const { tokens, text } = this;
    const { type, declarator } = hideAttributes(tokens, parts, kind);
    for (const { from, to, list } of parts) {
      if (text[from] === '[') this.#expression(from + 1, to - 1);
      else if (tokens.classOf(from) === 'tag') this.#tag(from);
      else if (text[from] === '__declspec' && list && to > list + 3) tokens.leaveUnparsed(list + 1, to - 1);
    }
    // `typeof(*p) q` and `LIST_HEAD(, item) items`, but not a call whose semicolon is missing.
    const isMacro = type?.list && (type.role === 'type' || type.likeness || !tokens.startsLine(type.to));
    if (isMacro && text[type.from] !== 'decltype') {
      tokens.hide(type.list, type.to);
      if (text[type.from] === '_Atomic') tokens.replace(type.from, type.from + 1, 'x');
    }
    if (!declarator?.list) return declarator;
    const { from, list, likeness } = declarator;
    // `int (WINAPI *callback)(void)`.
    if (text[from] === '(' && text[from + 1] !== '*') tokens.hide(from + 1, from + 2);
    // `static DEFINE_LOCK(name);` and `TEST(suite, name) {`, which C++'s grammar takes for constructors.
    if (!type && kind === 'declaration' && likeness && !tokens.isCpp) tokens.insertBefore(from, 'int ');
    if (likeness > 1 && !isParameterList(tokens, list)) tokens.leaveUnparsed(list + 1, tokens.closerOf(list));
    else this.#parameters(list);
    return declarator;
  }

  #tag(from: number): void {
    const { tokens, text } = this;
    const { body, macros } = readTag(tokens, from, text.length);
    for (const macro of macros) tokens.hide(macro.from, macro.to);
    if (!body) return;
    if (text[from] !== 'enum') this.#block(body, text.length, 'members');
    else for (const [start, end] of membersOf(tokens, body)) this.#expression(readEnumerator(tokens, start, end), end);
  }

  #parameters(open: number): void {
    if (this.#depth > MAX_DEPTH) return;
    this.#depth++;
    for (const [from, to] of membersOf(this.tokens, open)) {
      const parts = readHead(this.tokens, from, to);
      if (parts.length > 1) this.#head(parts, 'parameter');
      this.#expression(parts.length > 1 ? parts[parts.length - 1].to : from, to);
    }
    this.#depth--;
  }

  #arguments(open: number, isMacro: boolean): void {
    const { tokens } = this;
    if (this.#depth > MAX_DEPTH) return;
    this.#depth++;
    for (const [from, to] of membersOf(tokens, open)) {
      const form = argumentForm(tokens, from, to, isMacro);
      if (form === 'expression') this.#expression(from, to);
      else if (form === 'empty') tokens.insertAfter(from - 1, 'x');
      else if (form === 'tokens') tokens.leaveUnparsed(from, to);
      else {
        tokens.insertBefore(from, 'sizeof(');
        this.#head(readHead(tokens, from, to), 'cast');
        tokens.insertAfter(to - 1, ')');
      }
    }
    this.#depth--;
  }

  #expression(from: number, to: number, isList = false): void {
    if (this.#depth > MAX_DEPTH) return;
    this.#depth++;
    for (let at = from; at < to; ) at = this.#operand(at, to, isList);
    this.#depth--;
  }

  /** One token of an expression, or a call, or a pair of brackets with what they hold. */
  #operand(from: number, to: number, isList: boolean): number {
    const { tokens, text } = this;
    const token = text[from];
    if (tokens.closerOf(from)) return this.#brackets(from, to);
    const word = tokens.classOf(from);
    if (word !== 'name') {
      // C++'s grammar wants two strings before the first name among them.
      const precedesName = tokens.isCpp && tokens.classOf(from + 1) === 'name' && text[from + 2] !== '(';
      if (precedesName && isString(token)) tokens.insertAfter(from, ' ""');
      return from + 1;
    }
    const end = tokens.afterParentheses(from + 1);
    const isCall = end > from + 1;
    if (!isCall && !isList && !tokens.classOf(end)) return end;
    const isMacro = macroLikeness(token) > 0;
    if (isCall && token === 'offsetof') {
      // The grammars take only a plain name for the member.
      const [, member] = membersOf(tokens, from + 1);
      if (member && member[1] > member[0] + 1) tokens.leaveUnparsed(...member);
    } else if (isCall) this.#arguments(from + 1, isMacro);
    if (isMacro) joinMacro(tokens, from, end, to, isList);
    return end;
  }

  #brackets(open: number, to: number): number {
    const { tokens, text } = this;
    if (text[open] === '{' && isBlock(tokens, open)) return this.#block(open, to, 'body');
    const cast = text[open] === '(' ? castAt(tokens, open) : undefined;
    const isLambda = tokens.isCpp && text[open] === '(' && text[open - 1] === ']';
    if (isLambda) this.#parameters(open);
    else if (cast) this.#head(cast, 'cast');
    else this.#expression(open + 1, tokens.closerOf(open), text[open] === '{');
    return tokens.after(open);
  }
}

function isDeclaration({ text }: Tokens, [first, second]: readonly Part[], place: Place): boolean {
  if (!first || first.role === 'pointer') return false;
  if (first.role === 'name' && second && text[second.from] === '[' && text[second.from + 1] !== '[') return false;
  return second !== undefined || first.role === 'type' || (first.list > 0 && place !== 'body');
}
