import { codeBetween } from '../../syntax/embedded-code.ts';
import { kinds } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import { Reader } from '../reader.ts';

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
/** These need no end tag before another of their name, or before the end of their parent. */
const OPEN_ENDED = /^(?:li|dt|dd|p|option|tr|td|th|thead|tbody)$/;

const START_TAG = /<([a-zA-Z][^\s/<>]*)/y;
const END_TAG = /<\/([a-zA-Z][^\s/<>]*)\s*>/y;
const COMMENT = /<!(?:--[\s\S]*?(?:-->|$)|doctype[^>]*>)/iy;
const MARKUP_START = /[<{]|$/g;
const TAG_END = /\/?>/y;
const ATTRIBUTE_NAME = /(?:\[[^\]\s>]*\]|[^\s=<>/]|\/(?!>))+/y;
const PLAIN_VALUE = /"[^"]*"|'[^']*'|(?:[^\s>/]|\/(?!>))+/y;
const TYPED_SCRIPT = /<script\s(?:"[^"]*"|[^"<>])*?\blang=["']?(?:tsx?|typescript)\b/;

/** What makes each sort of phrase into a program that parses. The line break ends a comment in the phrase. */
const WRAPPERS = {
  expression: ['[', '\n]'],
  iterable: ['[', '\n]'],
  binding: ['function f(', '\n){}'],
  signature: ['function ', '\n{}'],
  handler: ['', ''],
} as const;

/**
 * HTML as the components of Vue and Svelte have it. The kinds of node are those of the HTML grammar, so that its rules
 * serve. But names keep their case here, any element may close itself, and there is code among the text.
 */
export abstract class MarkupReader extends Reader {
  /** The names of the elements that are open. */
  protected readonly elements: string[] = [];
  /** The code in a template is in the language of the script. */
  readonly #scriptLanguage = TYPED_SCRIPT.test(this.text) ? 'typescript' : 'javascript';

  /** Reads what starts with the `{` here, unless that is mere text. */
  protected abstract readBraces(): boolean;
  /** Reads the value of an attribute, unless it is mere text. */
  protected abstract readCodeValue(name: string): boolean;
  /** Whether the compiler drops the white space from `start` to here, which is all that stands between two nodes. */
  protected abstract dropsSpaceFrom(start: number): boolean;

  protected endsChildren(): boolean {
    const closed = this.peek(END_TAG)?.[1];
    if (closed) return this.elements.some((name) => this.areOneName(name, closed));
    const innermost = this.elements.at(-1) ?? '';
    return OPEN_ENDED.test(innermost) && this.peek(START_TAG)?.[1] === innermost;
  }

  protected areOneName(opened: string, closed: string): boolean {
    return opened === closed;
  }

  protected holdsRawText(name: string, _attributes: ReadonlyMap<string, string>): boolean {
    return name === 'script' || name === 'style';
  }

  protected readFile(): void {
    this.readChildren();
  }

  /** The tree builder finds the text between the nodes. */
  protected readChildren(): void {
    for (let textStart = this.at; ; ) {
      this.at = (this.peek(MARKUP_START) as RegExpExecArray).index;
      const isSpace = textStart < this.at && skipWhiteSpace(this.text, textStart, this.at) === this.at;
      if (isSpace && this.dropsSpaceFrom(textStart)) {
        const end = this.at;
        this.at = textStart;
        this.leaf('dropped_space', end);
      }
      if (this.at === this.text.length || this.endsChildren()) return;
      if (this.#readChild()) textStart = this.at;
      else this.at++;
    }
  }

  #readChild(): boolean {
    if (this.text[this.at] === '{') return this.readBraces();
    const [comment, name, stray] = [this.peek(COMMENT)?.[0], this.peek(START_TAG)?.[1], this.peek(END_TAG)];
    if (comment) this.leaf(comment.startsWith('<!--') ? 'comment' : 'doctype', this.at + comment.length);
    else if (name) this.#readElement(name);
    else if (stray) {
      this.fault(`nothing opens </${stray[1]}>`);
      this.#readEndTag('erroneous_end_tag', stray[1]);
    }
    return Boolean(comment ?? name ?? stray);
  }

  #readElement(name: string): void {
    const start = this.at;
    this.open(name === 'script' || name === 'style' ? `${name}_element` : 'element');
    const { attributes, isClosed } = this.#readStartTag(name);
    if (!isClosed && !VOID.test(name)) {
      const isRaw = this.holdsRawText(name, attributes);
      this.elements.push(name);
      if (isRaw) this.#readRawText(name, attributes);
      else this.readContent(attributes);
      this.elements.pop();
      const closed = this.peek(END_TAG)?.[1];
      if (closed && this.areOneName(name, closed)) this.#readEndTag('end_tag', closed);
      else if (!OPEN_ENDED.test(name)) this.fault(`nothing closes <${name}>`, start);
    }
    this.close();
  }

  protected readContent(_attributes: ReadonlyMap<string, string>): void {
    this.readChildren();
  }

  #readStartTag(name: string) {
    const tag = this.open('start_tag');
    this.token(/</y);
    this.#readTagName(name);
    const attributes = new Map<string, string>();
    for (this.skipBlanks(); !this.peek(TAG_END) && this.readAttribute(attributes); ) this.skipBlanks();
    const end = this.token(TAG_END);
    if (!end) this.fault("expected '>'");
    if (end === '/>') this.out.kind[tag] = kinds.id('self_closing_tag');
    this.close();
    return { attributes, isClosed: end !== '>' };
  }

  #readEndTag(kind: string, name: string): void {
    this.open(kind);
    this.token(/<\//y);
    this.#readTagName(name);
    this.token(/>/y);
    this.close();
  }

  /** `<Card>` uses the variable `Card`, and so does `<Card.Title>`. */
  #readTagName(name: string): void {
    const end = this.at + name.length;
    const variable = /^[A-Z][\w$]*$|^[\w$]+(?=\.)/.exec(name)?.[0];
    if (variable) this.leaf('component_name', this.at + variable.length, Role.Name);
    if (this.at < end) this.leaf('tag_name', end);
  }

  protected readAttribute(attributes: Map<string, string>): boolean {
    const name = this.peek(ATTRIBUTE_NAME)?.[0];
    if (!name) return false;
    this.open('attribute');
    this.leaf('attribute_name', this.at + name.length);
    attributes.set(name, '');
    if (this.token(/=/y)) {
      this.skipBlanks();
      const value = this.peek(PLAIN_VALUE)?.[0] ?? '';
      const isQuoted = /^(["']).*\1$/s.test(value);
      attributes.set(name, isQuoted ? value.slice(1, -1) : value);
      if (!this.readCodeValue(name) && value)
        this.leaf(isQuoted ? 'quoted_attribute_value' : 'attribute_value', this.at + value.length);
    }
    this.close();
    return true;
  }

  #readRawText(name: string, attributes: ReadonlyMap<string, string>): void {
    const start = this.at;
    // Pug in a `<template>` has no end tags of its own, so the first one is right.
    const end = this.peek(new RegExp(`</${name.replace(/\W/g, '\\$&')}\\s*>|$`, 'g'))?.index ?? start;
    if (skipWhiteSpace(this.text, start, end) === end) {
      this.at = end;
      return;
    }
    const node = this.leaf('raw_text', end);
    const language = languageOfBlock(name, attributes);
    const sharesNames = name === 'script' && this.elements.length === 1 && language !== 'json';
    if (language) this.embedded.push({ node, language, sharesNames, ...codeBetween(this.text, start, end) });
  }

  /** Code from here to `end`. If it does not parse, it is compared as a string. */
  protected readCode(kind: keyof typeof WRAPPERS, end: number): void {
    this.skipBlanks(end);
    const [start, stop] = [this.at, trimmedEnd(this.text, this.at, end)];
    if (start < stop) {
      const node: Node = this.leaf(kind, stop);
      const code = codeBetween(this.text, start, stop, ...WRAPPERS[kind]);
      this.embedded.push({
        node,
        language: this.#scriptLanguage,
        isPhrase: true,
        sharesNames: true,
        mayFail: true,
        ...code,
      });
    }
    this.at = end;
  }
}

function languageOfBlock(name: string, attributes: ReadonlyMap<string, string>): string | undefined {
  const [language, type = 'module'] = [attributes.get('lang'), attributes.get('type')];
  if (name === 'style') return !language || /^(?:postcss|pcss)$/.test(language) ? 'css' : language;
  if (name !== 'script' || language) return language;
  if (/json|importmap/.test(type)) return 'json';
  return /module|javascript/.test(type) ? 'javascript' : undefined;
}
