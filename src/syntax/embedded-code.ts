import type { Node } from './outline.ts';

/** Code in another language, such as a `<script>` in HTML. Its tree replaces `node` in the outer parser's tree. */
export interface EmbeddedCode {
  readonly node: Node;
  /** A language's name, alias or file extension. If it is unknown, the node is left as it is. */
  readonly language: string;
  /** The text that is given to that language's parser. */
  readonly text: string;
  /**
   * `from` and `to` bound the part of `text` that stands in the file. The rest is added to make it parse, such as
   * brackets around an expression.
   */
  readonly from: number;
  readonly to: number;
  /**
   * Maps offsets in `text` to offsets in the file. A number is added to each. An array has an entry for each, for code
   * that the file stores with escapes, as a notebook does in its JSON strings.
   */
  readonly offsets: number | readonly number[];
  /** The code is an expression or the like, and not a sequence of statements. */
  readonly isPhrase?: boolean;
  /** The code forms one program with all other code in the file that has this flag, as the cells of a notebook do. */
  readonly sharesNames?: boolean;
  /** The code is an example in a document. Its layout is content, and its names are unrelated to other files. */
  readonly isExample?: boolean;
  /**
   * The code is one piece of a longer text, as the HTML between two tags of a template is. White space at its edges is
   * then significant, because it separates the piece from its neighbours.
   */
  readonly isPiece?: boolean;
  /** If the code does not parse, the node is left as it is, and no syntax error is reported. */
  readonly mayFail?: boolean;
  /** If its language is unknown, the code is compared as plain text, by lines and words. */
  readonly mayBeText?: boolean;
  /** The offsets in `text` where a name was put in place of a line that is not in the language, such as `%time`. */
  readonly commands?: readonly number[];
}

export const offsetInFile = ({ offsets }: EmbeddedCode, at: number): number =>
  typeof offsets === 'number' ? at + offsets : offsets[at];

/** The fields of an `EmbeddedCode` for code without escapes. `before` and `after` are put around it for the parser. */
export function codeBetween(text: string, start: number, end: number, before = '', after = '') {
  const from = before.length;
  return { text: before + text.slice(start, end) + after, from, to: from + end - start, offsets: start - from };
}
