import { kinds } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import type { FrontEnd } from '../front-end.ts';
import { TagReader } from './tag-reader.ts';

const STRING = /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'/y;
const NUMBER = /\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?(?!\w)/y;
const NAME = /[\w\x80-\uffff]+/y;
const KEYWORD = /(?:in|if|else|and|or|not|is|as|with|without|import|recursive|only|reversed|scoped)(?![\w=])/y;
const OPERATOR = /[=!<>]=|\*\*|\/\/|[\s\S]/y;
const COMMENT_BLOCK = /\{%\s*comment\b[\s\S]*?\{%\s*endcomment\s*%\}/y;

export const jinja: FrontEnd = { parse: (source) => new JinjaReader(source).read('template') };

/** Jinja and Django. A project may define tags of its own, so any tag starts a block if an `end…` follows for it. */
class JinjaReader extends TagReader {
  protected readonly opening = /\{[{%#]/g;
  /** Between `for` and `in`, or between `set` and `=`. */
  #isDeclaring = false;

  protected override needsEnd(keyword: string): boolean {
    return /^(?:if|for|block|macro|with|filter)$/.test(keyword);
  }

  protected readTag(opening: string): void {
    const end = this.endOf({ '{#': '#}', '{%': '%}' }[opening] ?? '}}');
    if (end === undefined) return;
    const comment = opening === '{#' ? end - this.at : this.peek(COMMENT_BLOCK)?.[0].length;
    if (comment) this.leaf('comment', this.at + comment);
    else if (opening === '{%') this.#readStatement();
    else {
      this.open('output_tag');
      this.token(/\{\{[-+]?/y);
      this.#readRest(/-?\}\}/y);
    }
  }

  #readStatement(): void {
    const tag = this.open('statement_tag');
    this.token(/\{%[-+]?/y);
    const keyword = this.token(/\w+/y) ?? '';
    this.#isDeclaring = keyword === 'for' || keyword === 'set';
    this.skipBlanks();
    const title = /^(?:end)?block$/.test(keyword) && this.peek(/\w[\w.-]*(?<!-)/y)?.[0];
    if (title) this.leaf('title', this.at + title.length);
    this.#readRest(/[-+]?%\}/y);

    if (/^(?:else|elif|empty|plural|pluralize)$/.test(keyword)) this.out.kind[tag] = kinds.id('block_branch');
    else if (!keyword.startsWith('end')) this.openers.push({ tag, keyword });
    else {
      const name = keyword.replace(/^end_?/, '');
      // Django lets `endblocktrans` end `blocktranslate`.
      this.endBlock(
        tag,
        this.openers.findLastIndex((opener) => opener.keyword.replace(/late$/, '') === name.replace(/late$/, '')),
      );
    }
    if (keyword === 'raw' || keyword === 'verbatim')
      this.readText(this.peek(/\{%[-+]?\s*end(?:raw|verbatim)\b|$/g)?.index ?? this.at);
  }

  #readRest(closing: RegExp): void {
    this.readExpression(closing);
    if (!this.token(closing)) this.fault('the tag is not closed');
    this.#isDeclaring = false;
    this.close();
  }

  protected override readOperand(): void {
    const previous = this.text.slice(this.out.start[this.out.size - 1], this.out.end[this.out.size - 1]);
    const [string, number, name] = [STRING, NUMBER, NAME].map((pattern) => this.peek(pattern)?.[0]);
    const isQualified = previous === '.' || previous === '|' || previous === 'is';
    if (string) this.leaf('string', this.at + string.length);
    else if (number) this.leaf('number', this.at + number.length);
    else if (name && previous !== '.' && previous !== '|' && this.token(KEYWORD)) this.#isDeclaring = false;
    else if (name && isQualified) this.leaf(previous === '.' ? 'member' : 'filter', this.at + name.length, Role.Name);
    else if (name) this.leaf(this.#isDeclaring ? 'binding' : 'variable', this.at + name.length, Role.Name);
    else if (!/[,.]/.test(this.token(OPERATOR) ?? '')) this.#isDeclaring = false;
  }
}
