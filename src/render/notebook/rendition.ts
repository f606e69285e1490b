import { lastAtMost } from '../../collections/arrays.ts';
import { Source } from '../../text/source.ts';

/**
 * The text that views show instead of a notebook's JSON. It has a line for each line of the file, so line numbers are
 * the same.
 */
export class Rendition extends Source {
  constructor(
    path: string,
    text: string,
    /** The lines that are empty only because their text is folded into another. */
    readonly hiddenLines: ReadonlySet<number>,
    private readonly pieces: Pieces,
  ) {
    super(path, text);
  }

  /** Translates the start of a span from the file to the rendition. */
  startOf(offset: number): number {
    return this.#place(lastAtMost(this.pieces.fileStarts, offset), offset);
  }

  /** Translates the end of a span from the file to the rendition. */
  endOf(offset: number): number {
    return this.#place(lastAtMost(this.pieces.fileStarts, offset - 1), offset);
  }

  #place(piece: number, offset: number): number {
    if (piece < 0) return 0;
    const { fileStarts, starts, ends, areCopies } = this.pieces;
    const distance = offset - fileStarts[piece];
    return areCopies[piece] || !distance ? starts[piece] + distance : ends[piece];
  }
}

export const shownLines = (source: Source, lines: number[]): number[] =>
  source instanceof Rendition ? lines.filter((line) => !source.hiddenLines.has(line)) : lines;

/** The pieces of the file, in order. Each was either copied to the rendition or replaced by other text. */
interface Pieces {
  readonly fileStarts: number[];
  readonly starts: number[];
  readonly ends: number[];
  readonly areCopies: boolean[];
}

export class RenditionWriter {
  /** The offset in the file up to which it has been copied or replaced. */
  reached = 0;
  readonly #parts: string[] = [];
  readonly #pieces: Pieces = { fileStarts: [], starts: [], ends: [], areCopies: [] };
  readonly #hiddenLines = new Set<number>();
  #length = 0;
  #line = 1;
  #isLineEmpty = true;

  constructor(readonly file: Source) {}

  copy(end: number): void {
    this.#piece(end, this.file.text.slice(this.reached, end), true);
  }

  replace(end: number, text: string): void {
    this.#piece(end, text, false);
  }

  /** Adds text that has no counterpart in the file. */
  add(text: string): void {
    if (!text) return;
    this.#parts.push(text);
    this.#length += text.length;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#line++;
    this.#isLineEmpty = text.endsWith('\n');
  }

  /** Starts a new line, and adds hidden ones until its number is that of the file's current line. */
  startLine(): void {
    if (!this.#isLineEmpty) this.add('\n');
    for (const line = this.file.lineAt(this.reached); this.#line < line; this.add('\n'))
      this.#hiddenLines.add(this.#line);
  }

  /** Adds a gap, unless the line is still empty. */
  space(): void {
    if (!this.#isLineEmpty) this.add('  ');
  }

  finish(): Rendition {
    return new Rendition(this.file.path, this.#parts.join(''), this.#hiddenLines, this.#pieces);
  }

  #piece(end: number, text: string, isCopy: boolean): void {
    if (end <= this.reached) return;
    const { fileStarts, starts, ends, areCopies } = this.#pieces;
    fileStarts.push(this.reached);
    starts.push(this.#length);
    this.add(text);
    ends.push(this.#length);
    areCopies.push(isCopy);
    this.reached = end;
  }
}
