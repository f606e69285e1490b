import type { Position as EditorPosition, Range } from 'vscode-languageserver/node';
import type { TokenReport } from '../index.ts';
import { type Position, Source } from '../text/source.ts';

const BYTE_ORDER_MARK = '\ufeff';

/**
 * One version of an editor's text, with the conversion of its positions to the library's. Both count UTF-16 code
 * units. The protocol counts from 0, counts a byte order mark, and ends a line at a lone carriage return too.
 */
export class EditorText {
  readonly source: Source;
  readonly #markLength: number;

  constructor(text: string) {
    this.#markLength = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    this.source = new Source('', text.slice(this.#markLength).replace(/\r(?!\n)/g, '\n'));
  }

  placeOf({ line, character }: EditorPosition): Position {
    return { line: line + 1, column: character + 1 - (line ? 0 : this.#markLength) };
  }

  rangeOf({ line, column, endLine, endColumn }: TokenReport['token']): Range {
    return { start: this.#positionOf(line, column), end: this.#positionOf(endLine, endColumn) };
  }

  /** Lines count from 1, here and below. */
  endOf(line: number): EditorPosition {
    return this.#positionOf(line, this.#textOf(line).length + 1);
  }

  isBlank(line: number): boolean {
    return !this.#textOf(line).trim();
  }

  #positionOf(line: number, column: number): EditorPosition {
    return { line: line - 1, character: column - 1 + (line > 1 ? 0 : this.#markLength) };
  }

  #textOf(line: number): string {
    const { text, lineStarts } = this.source;
    return text.slice(lineStarts[line - 1], lineStarts[line]).replace(/\r?\n$/, '');
  }
}
