import type { ParsedFile, Tree } from '../../../languages/language.ts';
import { CARRIAGE_RETURN, skipWhiteSpace, trimmedEnd } from '../../../text/characters.ts';
import { append } from '../../../text/sequence.ts';
import type { Source, Span } from '../../../text/source.ts';
import type { Item } from '../review.ts';

export type Side = 'old' | 'new';

/** `ignored` text differs too, but the reader has not asked to see that. */
export type MarkKind = 'changed' | 'moved' | 'renamed' | 'format' | 'ignored';

export interface Marking {
  readonly kind: MarkKind;
  readonly item: Item;
  /** The line is shown for its sake. Others are seen only near those that lead. */
  readonly leads: boolean;
  /** The white space is what changed. */
  readonly showsBlanks?: boolean;
  /** A separator that came or went with its neighbour, and is shown as part of it. */
  readonly isSeparator?: boolean;
}

/** The part of an edit that lies on one line. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly marking: Marking;
}

export interface Remark {
  readonly item: Item;
  readonly text: string;
  readonly isWarning?: boolean;
  /** It is on a move whose other end has a remark too. */
  readonly hasOtherEnd?: boolean;
}

/** Both ends count. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

const NONE: readonly never[] = [];

/** One version of a file, with what the edits have marked on it. Lines count from 1. */
export class Sheet {
  readonly source: Source;
  readonly #marks = new Map<number, Mark[]>();
  readonly #remarks = new Map<number, Remark[]>();
  /** The lines between which all edits lie. */
  readonly touched = { first: Number.POSITIVE_INFINITY, last: 0 };

  constructor(
    readonly side: Side,
    readonly tree: Tree,
    readonly file: ParsedFile,
  ) {
    this.source = file.source;
  }

  get lineCount(): number {
    const { lineStarts, text } = this.source;
    return lineStarts.length - (lineStarts[lineStarts.length - 1] === text.length ? 1 : 0);
  }

  startOf(line: number): number {
    return this.source.lineStarts[line - 1] ?? this.source.text.length;
  }

  /** Before the line end. */
  endOf(line: number): number {
    const { lineStarts, text } = this.source;
    if (line >= lineStarts.length) return text.length;
    const end = lineStarts[line] - 1;
    return text.charCodeAt(end - 1) === CARRIAGE_RETURN ? end - 1 : end;
  }

  textOf(line: number): string {
    return this.source.text.slice(this.startOf(line), this.endOf(line));
  }

  isBlank(start: number, end: number): boolean {
    return skipWhiteSpace(this.source.text, start, end) >= end;
  }

  /** The lines that hold nothing but the span and perhaps a separator, if there are any. */
  wholeLines(span: Span): LineRange | undefined {
    const { text } = this.source;
    const lastLine = lastLineOf(span);
    const end = trimmedEnd(text, span.end, this.endOf(lastLine));
    const endsLine = end <= span.end || (end === span.end + 1 && ',;'.includes(text[span.end]));
    const first = this.isBlank(this.startOf(span.line), span.start) ? span.line : span.line + 1;
    const last = endsLine ? lastLine : lastLine - 1;
    return first <= last ? { first, last } : undefined;
  }

  touch(span: Span): void {
    this.touched.first = Math.min(this.touched.first, span.line);
    this.touched.last = Math.max(this.touched.last, span.endLine);
  }

  /** Marks the span, but for the lines `except`. */
  mark(span: Span, marking: Marking, except?: LineRange): void {
    this.touch(span);
    const { text } = this.source;
    for (let line = span.line, last = lastLineOf(span); line <= last; line++) {
      if (line === except?.first) {
        line = except.last;
        continue;
      }
      const end = Math.min(span.end, marking.showsBlanks ? this.startOf(line + 1) : this.endOf(line));
      let start = Math.max(span.start, this.startOf(line));
      if (line > span.line && !marking.showsBlanks) start = skipWhiteSpace(text, start, end);
      append(this.#marks, line, { start, end: Math.max(start, end), marking });
    }
  }

  /** In no order; they may nest. */
  marksOn(line: number): readonly Mark[] {
    return this.#marks.get(line) ?? NONE;
  }

  remark(line: number, remark: Remark): void {
    append(this.#remarks, line, remark);
  }

  remarksOn(line: number): readonly Remark[] {
    return this.#remarks.get(line) ?? NONE;
  }
}

/** A span that ends with a line end has nothing on the next line. */
export const lastLineOf = (span: Span): number =>
  span.endColumn === 1 && span.endLine > span.line ? span.endLine - 1 : span.endLine;
