import { kinds } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import { skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import type { FrontEnd } from '../front-end.ts';
import { TagReader } from './tag-reader.ts';

const STRING_OR_COMMENT = /"(?:#\{[^{}]*\}|[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|#.*/g;
/** After a statement, `if` and its like open nothing. */
const OPENS =
  /(?:^|[;=(])\s*(?:if|unless|case|begin|def)\b(?![:?])|^\s*(?:while|until|for)\b(?!.*\bdo\b)|(?<![.:])\bdo\b(?!:)|\{/gm;
const CLOSES = /(?<![.:@$])\bend\b(?![:?])|\}/g;
const BRANCH = /^\s*(?:else|elsif|when|in|rescue|ensure)\b/;

export const erb: FrontEnd = { parse: (source) => new ErbReader(source).read('template') };

/** Ruby between `<%` and `%>`. The code of all tags is one program, since a block may span several. */
class ErbReader extends TagReader {
  protected readonly opening = /<%%?/g;
  readonly #pieces: { node: Node; from: number; to: number }[] = [];

  protected override readFile(): void {
    super.readFile();
    let program = '';
    // The line break ends the tag's statement, and any comment in it.
    for (const { from, to } of this.#pieces) program = `${program.padEnd(from)}${this.text.slice(from, to)}\n`;
    for (const piece of this.#pieces)
      this.embedded.push({ ...piece, language: 'ruby', text: program, offsets: 0, isPhrase: true, sharesNames: true });
  }

  protected readTag(opening: string): void {
    const end = opening === '<%%' ? undefined : this.endOf('%>');
    if (end === undefined) return;
    if (this.peek(/<%-?#/y)) {
      this.leaf('comment', end);
      return;
    }
    const tag = this.open(this.peek(/<%=/y) ? 'output_tag' : 'statement_tag');
    this.token(/<%(?:==?|-(?!%>))?/y);
    const closing = end - (this.text[end - '-%>'.length] === '-' ? '-%>' : '%>').length;
    const from = skipWhiteSpace(this.text, this.at, closing);
    const to = trimmedEnd(this.text, from, closing);
    this.at = from;
    if (from < to) this.#pieces.push({ node: this.leaf('code', to), from, to });
    this.token(/-?%>/y);
    this.close();
    this.#nest(
      tag,
      this.text.slice(from, to).replace(STRING_OR_COMMENT, (found) => (found[0] === '#' ? '' : 'string')),
    );
  }

  #nest(tag: Node, code: string): void {
    const depth = (code.match(OPENS)?.length ?? 0) - (code.match(CLOSES)?.length ?? 0);
    if (!depth && BRANCH.test(code)) this.out.kind[tag] = kinds.id('block_branch');
    // Of several blocks that one tag opens or ends, only one gets a node.
    for (let nth = 0; nth < depth; nth++) this.openers.push({ tag, keyword: 'block' });
    for (let nth = 0; nth < -depth; nth++) {
      const isShared = this.openers.length > 0 && this.openers.at(-1)?.tag === this.openers.at(-2)?.tag;
      if (isShared || (nth > 0 && this.out.kind[tag] === kinds.id('block_end'))) this.openers.pop();
      else this.endBlock(tag, this.openers.length - 1);
    }
  }
}
