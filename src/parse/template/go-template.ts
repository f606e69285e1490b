import { kinds } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import type { FrontEnd } from '../front-end.ts';
import { TagReader } from './tag-reader.ts';

const OPENING = /\{\{(?:-(?=\s))?/y;
const CLOSING = /(?<=\s)-\}\}|\}\}/y;
const COMMENT = /\{\{(?:-\s)?\s*\/\*[\s\S]*?\*\/\s*-?\}\}/y;
const KEYWORD = /(?:if|else|range|with|end|define|block|template|break|continue)\b/y;
const DECLARATION = /\s*\$\w+\s*:?=/y;
const STRING = /"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.)*'/y;
const CONSTANT = /[-+]?\.?\d[\w.]*|(?:true|false|nil)\b/y;
const HEAD = /\$\w*|\w+|\.(?!\w)/y;
const FIELD = /\.[\w\x80-\uffff]+/y;

export const goTemplate: FrontEnd = { parse: (source) => new GoTemplateReader(source).read('template') };

/** Go's `text/template`, which Helm's charts are written in. */
class GoTemplateReader extends TagReader {
  protected readonly opening = /\{\{/g;

  protected readTag(): void {
    if (this.endOf('}}') === undefined) return;
    const comment = this.peek(COMMENT)?.[0];
    if (comment) {
      this.leaf('comment', this.at + comment.length);
      return;
    }
    const tag = this.open('statement_tag');
    this.token(OPENING);
    const keyword = this.token(KEYWORD);
    if (keyword === 'else') this.token(KEYWORD);
    if (keyword === 'template' || (!keyword && !this.peek(DECLARATION))) this.out.kind[tag] = kinds.id('output_tag');
    this.readExpression(CLOSING);
    if (!this.token(CLOSING)) this.fault('the tag is not closed');
    this.close();
    if (keyword === 'else') this.out.kind[tag] = kinds.id('block_branch');
    else if (keyword === 'end') this.endBlock(tag, this.openers.length - 1);
    else if (keyword && /^(?:if|range|with|define|block)$/.test(keyword)) this.openers.push({ tag, keyword });
  }

  /** `(.a).b` is one operand, and `(.a) .b` is two. */
  protected override readGroup(closing: RegExp, closer: RegExp): void {
    this.open('operand');
    super.readGroup(closing, closer);
    this.#readFields();
  }

  protected override readOperand(): void {
    const [string, constant, head] = [STRING, CONSTANT, HEAD].map((pattern) => this.peek(pattern)?.[0]);
    if (string) this.leaf('string', this.at + string.length);
    else if (constant) this.leaf('constant', this.at + constant.length);
    else if (head || this.peek(FIELD)) {
      this.open('operand');
      if (head) this.leaf(/^\$\w/.test(head) ? 'variable' : 'function', this.at + head.length, Role.Name);
      this.#readFields();
    } else this.token(/:=|[\s\S]/y);
  }

  #readFields(): void {
    for (let field = this.peek(FIELD); field; field = this.peek(FIELD))
      this.leaf('member', this.at + field[0].length, Role.Name);
    this.close();
  }
}
