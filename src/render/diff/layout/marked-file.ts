import { append, range } from '../../../collections/arrays.ts';
import type { Side } from '../../../collections/sides.ts';
import type { ParsedFile, Tree } from '../../../languages/language.ts';
import { NO_NODE, type Node } from '../../../syntax/outline.ts';
import { Role } from '../../../syntax/roles.ts';
import { CARRIAGE_RETURN, skipWhiteSpace, trimmedEnd } from '../../../text/characters.ts';
import { type LineHashes, lineHashesOf } from '../../../text/line-hashes.ts';
import type { Source, Span } from '../../../text/source.ts';
import { nodeAt } from '../../syntax.ts';
import type { Item } from '../review.ts';

/** The part of an edit that lies on one line. */
export interface LineMark {
  readonly start: number;
  readonly end: number;
  readonly item: Item;
  /** The line is shown for its sake. It is not where the edit is hidden, or folded into a note. */
  readonly isNews: boolean;
}

/** Words about a line, printed under it. */
export interface Remark {
  readonly item: Item;
  readonly text: string;
  readonly isWarning?: boolean;
}

/** Some lines of a file. Both ends count. */
export interface FileLines {
  readonly file: MarkedFile;
  readonly first: number;
  readonly last: number;
}

export const lengthOf = ({ first, last }: FileLines): number => last - first + 1;

export const numbersOf = ({ first, last }: FileLines): number[] => range(first, last + 1);

export const holds = ({ first, last }: FileLines, line: number): boolean => first <= line && line <= last;

/** A span that ends with a line end has nothing on the next line. */
export const lastLineOf = (span: Span): number =>
  span.endColumn === 1 && span.endLine > span.line ? span.endLine - 1 : span.endLine;

const NONE: readonly never[] = [];

/** One version of a file, with the edits marked on its lines. Lines count from 1. */
export class MarkedFile {
  readonly source: Source;
  readonly #edits: { span: Span; item: Item; isNews: boolean }[] = [];
  /** By line. Made from the edits when it is needed. */
  #marks?: (LineMark[] | undefined)[];
  #lineHashes?: LineHashes;
  readonly #lineStarts: readonly number[];
  readonly #remarks = new Map<number, Remark[]>();

  constructor(
    readonly side: Side,
    readonly tree: Tree,
    readonly parsed: ParsedFile,
  ) {
    this.source = parsed.source;
    this.#lineStarts = this.source.lineStarts;
  }

  get allLines(): FileLines {
    const { lineStarts, text } = this.source;
    const last = lineStarts.length - (lineStarts[lineStarts.length - 1] === text.length ? 1 : 0);
    return { file: this, first: 1, last };
  }

  get lineHashes(): LineHashes {
    this.#lineHashes ??= lineHashesOf(this.source);
    return this.#lineHashes;
  }

  /** How many characters of a line are not white space. */
  nonSpaceLengthOf(line: number): number {
    return this.lineHashes.nonSpaceLength[line - 1];
  }

  startOf(line: number): number {
    return line > 0 && line <= this.#lineStarts.length ? this.#lineStarts[line - 1] : this.source.text.length;
  }

  /** After the indentation. */
  indentEndOf(line: number): number {
    return skipWhiteSpace(this.source.text, this.startOf(line), this.endOf(line));
  }

  /** Before the line end. */
  endOf(line: number): number {
    const { text } = this.source;
    if (line >= this.#lineStarts.length) return text.length;
    const end = this.#lineStarts[line] - 1;
    return end > 0 && text.charCodeAt(end - 1) === CARRIAGE_RETURN ? end - 1 : end;
  }

  textOf(line: number): string {
    return this.source.text.slice(this.startOf(line), this.endOf(line));
  }

  isBlank(line: number): boolean {
    return this.indentEndOf(line) >= this.endOf(line);
  }

  /** The last node that starts at or before a line's first character. */
  nodeOn(line: number): Node {
    return nodeAt(this.tree, this.parsed, this.indentEndOf(line));
  }

  /** The innermost first. */
  statementsAround(line: number): Node[] {
    const statements: Node[] = [];
    for (let node = this.nodeOn(line); node !== NO_NODE; node = this.tree.parent[node]) {
      if (this.tree.is(node, Role.Statement)) statements.push(node);
    }
    return statements;
  }

  /** The innermost declaration with a body. */
  declarationAround(line: number): Node | undefined {
    const { tree } = this;
    const hasBody = (node: Node) => tree.children(node).some((child) => tree.is(child, Role.Block));
    return this.statementsAround(line).find((node) => tree.is(node, Role.Declaration) && hasBody(node));
  }

  /** The lines that hold nothing but the span and perhaps a separator, without blank ones at the ends. */
  wholeLines(span: Span): FileLines | undefined {
    const { text } = this.source;
    const lastLine = lastLineOf(span);
    const end = trimmedEnd(text, span.end, this.endOf(lastLine));
    const endsLine = end <= span.end || (end === span.end + 1 && ',;'.includes(text[span.end]));
    let first = span.start <= this.indentEndOf(span.line) ? span.line : span.line + 1;
    let last = endsLine ? lastLine : lastLine - 1;
    while (first <= last && this.isBlank(first)) first++;
    while (first <= last && this.isBlank(last)) last--;
    return first <= last ? { file: this, first, last } : undefined;
  }

  mark(span: Span, item: Item, isNews: boolean): void {
    this.#edits.push({ span, item, isNews });
    this.#marks = undefined;
  }

  /** Outer edits come before those inside them. */
  marksOn(line: number): readonly LineMark[] {
    this.#marks ??= this.#marksByLine();
    return this.#marks[line] ?? NONE;
  }

  /** Frees the memory of the marks, which are made again if they are asked for. */
  release(): void {
    this.#marks = undefined;
  }

  #marksByLine(): (LineMark[] | undefined)[] {
    const marks = new Array<LineMark[] | undefined>(this.source.lineStarts.length + 1);
    for (const { span, item, isNews } of this.#edits) {
      for (let line = span.line, last = lastLineOf(span); line <= last; line++) {
        const start = Math.max(span.start, this.startOf(line));
        const mark = { start, end: Math.max(start, Math.min(span.end, this.endOf(line))), item, isNews };
        if (!marks[line]?.push(mark)) marks[line] = [mark];
      }
    }
    return marks;
  }

  remark(line: number, remark: Remark): void {
    append(this.#remarks, line, remark);
  }

  remarksOn(line: number): readonly Remark[] {
    return this.#remarks.get(line) ?? NONE;
  }
}
