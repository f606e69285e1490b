import type { Node } from './outline.ts';

/** Code in another language, whose tree takes the place of one of the parser's nodes. */
export interface EmbeddedCode {
  readonly node: Node;
  /** A name, an alias or an extension. If no language has it, the node stays as it is. */
  readonly language: string;
  /** What that language's parser reads. */
  readonly text: string;
  /** The part of `text` that stands in the file. The rest only helps it parse, as brackets around an expression do. */
  readonly from: number;
  readonly to: number;
  /** What to add to an offset of `text` for that in the file or, where the file encodes the code, each of the latter. */
  readonly offsets: number | readonly number[];
  /** It is an expression or the like, and no run of statements. */
  readonly isPhrase?: boolean;
  /** It is one program with the file's other code that does, as the cells of a notebook are. */
  readonly sharesNames?: boolean;
  /** It only illustrates a document. Its layout counts, and its names have nothing to do with those of other files. */
  readonly isExample?: boolean;
  /** `text` goes on beyond it, so white space at its edges parts it from what lies there. */
  readonly isPiece?: boolean;
  /** If it does not parse, the node stays as it is, and the file has no error. */
  readonly mayFail?: boolean;
  /** If no parser reads its language, it is held as lines of words. */
  readonly mayBeText?: boolean;
  /** Where in `text` a name stands in for a line that is not in the language, such as `%time` in a notebook. */
  readonly commands?: readonly number[];
}

export const offsetInFile = ({ offsets }: EmbeddedCode, at: number): number =>
  typeof offsets === 'number' ? at + offsets : offsets[at];

/** The text and offsets of code that stands in the file as it is. Its parser also reads `before` and `after`. */
export function codeBetween(text: string, start: number, end: number, before = '', after = '') {
  const from = before.length;
  return { text: before + text.slice(start, end) + after, from, to: from + end - start, offsets: start - from };
}
