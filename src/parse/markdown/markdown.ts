import type { SyntaxNode } from '@lezer/common';
import { GFM, parser } from '@lezer/markdown';
import type { EmbeddedCode } from '../../syntax/embedded-code.ts';
import { RawTree } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import { columnAt } from '../../text/characters.ts';
import type { Source } from '../../text/source.ts';
import { asParseFailure, type FrontEnd } from '../front-end.ts';
import { childrenOf, MarkdownWriter } from './writer.ts';

const FRONT_MATTER = /^(---|\+\+\+)\n(?!\n)(?:[\s\S]*?\n)?\1(?=\n|$)/;

/** The first word after the fence, as in `js title="a"`, `{r}`, `{.python}` and `rust,no_run`. */
const EXAMPLE_LANGUAGE = /^\{?\.?([\w+#-]+)/;

const KEEPS_LINES = /<(pre|script|style|textarea)\b/i;

/** The parser's nodes that hold other blocks or cells, with their kinds and roles in the tree. */
const CONTAINERS: Record<string, readonly [kind: string, roles: number]> = {
  Blockquote: ['block_quote', Role.Block],
  BulletList: ['bullet_list', Role.Block],
  OrderedList: ['ordered_list', Role.Block],
  ListItem: ['list_item', Role.Block],
  Table: ['table', Role.Block],
  TableHeader: ['table_header', Role.List],
  TableRow: ['table_row', Role.List],
};

const PROSE: Record<string, string> = {
  Paragraph: 'paragraph',
  Task: 'paragraph',
  TableCell: 'table_cell',
  LinkReference: 'link_definition',
  CommentBlock: 'html_comment',
};

/** CommonMark with GitHub's tables, as sections that hold blocks that hold words. */
export class Markdown implements FrontEnd {
  readonly #parser = parser.configure(GFM);

  parse(source: Source): RawTree {
    const { text } = source;
    const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? '';
    const document = new Document(text);
    try {
      document.write(
        frontMatter.length,
        this.#parser.parse(' '.repeat(frontMatter.length) + text.slice(frontMatter.length)).topNode,
      );
    } catch (error) {
      throw asParseFailure(error);
    }
    return new RawTree(document.out.finish(), source, [], document.examples);
  }
}

class Document {
  readonly out: MarkdownWriter;
  readonly examples: EmbeddedCode[] = [];
  /** The levels of the headings whose sections are open. */
  readonly #sections: number[] = [];

  constructor(readonly text: string) {
    this.out = new MarkdownWriter(text);
  }

  write(frontMatterEnd: number, root: SyntaxNode): void {
    const { out } = this;
    out.begin('document', Role.Block, 0);
    if (frontMatterEnd) {
      out.begin('front_matter', Role.Block, 0);
      out.lines(0, frontMatterEnd, []);
      out.close(frontMatterEnd);
    }
    for (const block of childrenOf(root)) {
      const level = headingLevel(block);
      if (level) this.#openSection(block, level);
      else this.#writeBlocks(block);
    }
    this.#closeSections(0);
    out.close(this.text.length);
  }

  #openSection(heading: SyntaxNode, level: number): void {
    this.#closeSections(level);
    this.#sections.push(level);
    this.out.begin('section', Role.Statement | Role.Declaration, heading.from);
    this.#writeHeading(heading, Role.Key);
    this.out.begin('section_body', Role.Block, heading.to);
  }

  #closeSections(level: number): void {
    for (; this.#sections.length && this.#sections[this.#sections.length - 1] >= level; this.#sections.pop()) {
      this.out.finishNode();
      this.out.finishNode();
    }
  }

  #writeBlocks(outermost: SyntaxNode): void {
    outermost.cursor().iterate(
      ({ node }) => {
        const container = CONTAINERS[node.name];
        if (container) this.out.begin(...container, node.from);
        else this.#writeLeafBlock(node);
        return container !== undefined;
      },
      () => this.out.finishNode(),
    );
  }

  #writeLeafBlock(node: SyntaxNode): void {
    const { out } = this;
    const { name, from, to } = node;
    if (name in PROSE) out.prose(PROSE[name], 0, node, from, to);
    else if (name === 'HTMLBlock' && !KEEPS_LINES.test(this.text.slice(from, to)))
      out.prose('html_block', 0, node, from, to);
    else if (headingLevel(node)) this.#writeHeading(node, 0);
    else if (name === 'QuoteMark') out.mark('">"', node.parent?.from === from ? Role.Token : Role.Optional, node);
    else if (name === 'ListMark') out.mark(this.#listMarkKind(node), Role.Token, node);
    else if (name === 'HorizontalRule') out.mark('thematic_break', 0, node);
    else if (name !== 'TableDelimiter') this.#writeVerbatim(node);
    else if (node.parent?.name === 'Table') out.mark('table_rule', 0, node);
    else out.mark('"|"', Role.Token, node);
  }

  /** Only a list's first number shows. */
  #listMarkKind(mark: SyntaxNode): string {
    const list = mark.parent?.parent;
    if (list?.name !== 'OrderedList') return 'bullet';
    const isFirst = mark.parent?.from === list.from;
    return isFirst && Number.parseInt(this.text.slice(mark.from, mark.to), 10) !== 1 ? 'first_number' : 'number';
  }

  #writeHeading(heading: SyntaxNode, titleRoles: number): void {
    const { out } = this;
    const marks = heading.getChildren('HeaderMark');
    const opening = heading.name.startsWith('ATX') ? marks.shift() : undefined;
    const [closing] = marks;
    out.begin('heading', 0, heading.from);
    if (opening) out.mark('heading_mark', 0, opening);
    out.prose('title', titleRoles, heading, opening?.to ?? heading.from, closing?.from ?? heading.to);
    if (closing && opening) out.mark('heading_mark', Role.Optional, closing);
    else if (closing) out.mark('underline', 0, closing);
    out.finishNode();
  }

  /** Code, and HTML that may not be rewrapped. */
  #writeVerbatim(block: SyntaxNode): void {
    const { out, text } = this;
    const isCode = block.name === 'FencedCode' || block.name === 'CodeBlock';
    const [opening, closing] = block.getChildren('CodeMark');
    const info = block.getChild('CodeInfo');
    out.begin(isCode ? 'code_block' : 'html_block', Role.Block, block.from);
    if (opening) out.mark('fence', Role.Token, opening);
    if (info) out.mark('code_language', Role.String, info);
    const start = opening ? text.indexOf('\n', opening.to) + 1 || block.to : block.from;
    const end = closing ? text.lastIndexOf('\n', closing.from) + 1 : block.to;
    const pieces = isCode ? block.getChildren('CodeText') : undefined;
    const language = info && EXAMPLE_LANGUAGE.exec(text.slice(info.from, info.to))?.[1];
    const example = language && pieces?.length ? exampleIn(text, block.from, start, end) : undefined;
    if (language && example) {
      this.examples.push({ node: out.size, language, isExample: true, mayFail: true, ...example });
      out.begin('example', 0, start);
    }
    out.lines(start, end, block.getChildren('QuoteMark'), pieces);
    if (example) out.close(end);
    if (closing) out.mark('fence', Role.Token, closing);
    out.finishNode();
  }
}

/** The lines of a fenced block, without the indentation and the quote marks that its fence has too. */
function exampleIn(text: string, fence: number, start: number, end: number) {
  const margin = columnAt(text, fence);
  const marks = text.slice(fence - margin, fence).includes('>') ? '[ \t>]' : '[ \t]';
  const offsets: number[] = [];
  let code = '';
  for (const { 0: line, 1: own, index } of text
    .slice(start, end)
    .matchAll(new RegExp(`${marks}{0,${margin}}([^\\n]*\\n?)`, 'g'))) {
    for (let at = line.length - own.length; at < line.length; at++) offsets.push(start + index + at);
    code += own;
  }
  // The last line break is that of the block, so a line that is added at the end brings its own.
  const to = code.endsWith('\n') ? code.length - 1 : code.length;
  return code.trim() ? { text: code, from: 0, to, offsets: [...offsets, end] } : undefined;
}

/** 0 for other blocks. */
const headingLevel = ({ name }: SyntaxNode): number => (name.includes('Heading') ? Number(name.at(-1)) : 0);
