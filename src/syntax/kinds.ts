import { hashText } from '../collections/hash.ts';

/** Numbers for names, shared by all grammars of the process, so that trees of related languages compare. */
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

/** The names that a grammar gives to a node's places, such as `body`. */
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
  /** White space in a document's example. It is optional to the code's language, and yet counts. */
  layout: kinds.id('layout'),
  /** White space of embedded code that the file writes with other characters, as `\n",` in a notebook. */
  escapedLayout: kinds.id('escaped_layout'),
  /** A line amid embedded code that is not in its language. */
  command: kinds.id('magic_command'),
  /** The root of a file that is a single leaf, because nothing is matched with it. */
  unparsedFile: kinds.id('unparsed_file'),
} as const;

export const isLayoutKind = (kind: number): boolean => kind === Kind.layout || kind === Kind.escapedLayout;
