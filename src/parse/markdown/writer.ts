import type { SyntaxNode } from '@lezer/common';
import { kinds, NO_FIELD } from '../../syntax/kinds.ts';
import { OutlineWriter } from '../../syntax/outline-writer.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace } from '../../text/characters.ts';

interface Range {
  readonly from: number;
  readonly to: number;
}

interface Mark extends Range {
  readonly kind: string;
  readonly roles: number;
}

export function* childrenOf(node: SyntaxNode): Generator<SyntaxNode> {
  for (let child = node.firstChild; child; child = child.nextSibling) yield child;
}

/** Writes the two sorts of text in a Markdown file: prose, which may be rewrapped, and lines, which may not. */
export class MarkdownWriter extends OutlineWriter {
  constructor(readonly text: string) {
    super();
  }

  begin(kind: string, roles: number, start: number): void {
    this.open(kinds.id(kind), NO_FIELD, roles, start);
  }

  /** Closes the current node after its last child. */
  finishNode(): void {
    let last = this.size - 1;
    while (last !== this.current && this.parent[last] !== this.current) last = this.parent[last];
    this.close(this.end[last]);
  }

  mark(kind: string, roles: number, { from, to }: Range): void {
    this.leaf(kinds.id(kind), NO_FIELD, roles, from, to);
  }

  /** The tree builder finds the words. Only what it would get wrong is given a node. */
  prose(kind: string, roles: number, block: SyntaxNode, from: number, to: number): void {
    const start = skipWhiteSpace(this.text, from, to);
    if (start === to) return;
    this.begin(kind, roles | Role.Prose, start);
    let reached = start;
    for (const mark of this.#marksIn(block)) {
      if (mark.from < reached || mark.to > to) continue;
      this.mark(mark.kind, mark.roles, mark);
      reached = mark.to;
    }
    this.close(to);
  }

  /** The lines from `start` to `end`. `pieces` hold their text without the indentation of a list around them. */
  lines(
    start: number,
    end: number,
    quoteMarks: readonly Range[],
    pieces: readonly Range[] = [{ from: start, to: end }],
  ) {
    for (let from = start, piece = 0, quote = 0; from < end; ) {
      const lineFeed = this.text.indexOf('\n', from);
      const to = lineFeed < 0 ? end : Math.min(lineFeed, end);
      for (; quoteMarks[quote]?.from < to; quote++) {
        this.mark('">"', Role.Optional, quoteMarks[quote]);
        from = quoteMarks[quote].to;
      }
      while (pieces[piece]?.to <= from) piece++;
      from = Math.max(from, pieces[piece]?.from ?? to);
      if (from < to) this.#line(from, to);
      else if (to < end) this.mark('blank_line', Role.Space, { from: to, to: to + 1 });
      from = to + 1;
    }
  }

  /** Always words, however few, so that a change of indentation leaves them their authors. */
  #line(from: number, to: number): void {
    this.begin('line', Role.Prose, from);
    for (const { 0: blanks, index } of this.text.slice(from, to).matchAll(/[ \t-\r]+/g)) {
      const range = { from: from + index, to: from + index + blanks.length };
      if (blanks !== ' ' || range.from === from || range.to === to) this.mark('code_space', Role.Space, range);
    }
    this.close(to);
  }

  #marksIn(block: SyntaxNode): Mark[] {
    const { text } = this;
    const marks: Mark[] = [];
    block.cursor().iterate(({ name, from, to }) => {
      if (name === 'QuoteMark') marks.push({ kind: '">"', roles: Role.Optional, from, to });
      if (name === 'HardBreak') {
        marks.push({ kind: 'hard_break', roles: Role.Space, from: text[from] === '\\' ? from + 1 : from, to });
      }
      if (name === 'EmphasisMark') marks.push({ kind: 'emphasis_mark', roles: Role.Word, from, to });
      if (name !== 'InlineCode') return;
      // A line end in code counts as one space, and the indentation after it as none.
      for (const { 0: blanks, index } of text.slice(from, to).matchAll(/(?<!\s)[ \t]+/g)) {
        const range = { from: from + index, to: from + index + blanks.length };
        const followsQuoteMark = /\n[ \t>]*$/.test(text.slice(Math.max(from, range.from - 80), range.from));
        if (blanks !== ' ' && !followsQuoteMark) marks.push({ kind: 'code_space', roles: Role.Space, ...range });
      }
    });
    return marks.sort((one, other) => one.from - other.from);
  }
}
