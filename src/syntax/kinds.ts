import { hashText } from '../collections/hash.ts';

/**
 * Gives each name a number. All grammars share one table, so that a JavaScript tree can be compared with a TypeScript
 * one.
 */
class NameTable {
  readonly names: string[] = [];
  readonly hashes: number[] = [];
  readonly #ids = new Map<string, number>();

  constructor() {
    this.id('');
  }

  id(name: string): number {
    let id = this.#ids.get(name);
    if (id === undefined) {
      id = this.names.push(name) - 1;
      this.hashes.push(hashText(name));
      this.#ids.set(name, id);
    }
    return id;
  }
}

/** Kinds of node. The kind of a keyword or a punctuation mark is its text in double quotes. */
export const kinds = new NameTable();

/** Fields: a grammar's names for the places of a node's children, such as `body` or `condition`. */
export const fields = new NameTable();

export const NO_FIELD = 0;

export const tokenKind = (text: string): number => kinds.id(`"${text}"`);

/** Kinds that the tree builder adds to those of the grammar. */
export const Kind = {
  error: kinds.id('ERROR'),
  word: kinds.id('word'),
  space: kinds.id('white_space'),
  quote: kinds.id('quote'),
  commentMark: kinds.id('comment_mark'),
  /** Text to which the parser gave no node. */
  text: kinds.id('text'),
  /** White space in a code example in a document. The code's language ignores it, but the document's readers see it. */
  layout: kinds.id('layout'),
  /** White space of embedded code that the file writes with other characters, as `\n",` in a notebook. */
  escapedLayout: kinds.id('escaped_layout'),
  /** A line in embedded code that is not in the code's language, such as `%time` in a notebook. */
  command: kinds.id('magic_command'),
  /** The only node of a file that was not parsed, because there is nothing to match it with. */
  unparsedFile: kinds.id('unparsed_file'),
} as const;

export const isLayoutKind = (kind: number): boolean => kind === Kind.layout || kind === Kind.escapedLayout;
