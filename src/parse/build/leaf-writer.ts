import { Kind, NO_FIELD } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import { OutlineWriter } from '../../syntax/outline-writer.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace, skipWord, withUnixLineEnds } from '../../text/characters.ts';

/** Real code has about one node for every five characters. */
const CHARACTERS_PER_NODE = 5;

export type Respell = (text: string) => string;

/** Writes a finished tree's nodes, and keeps track of how much of the text lies in leaves. */
export class LeafWriter extends OutlineWriter {
  readonly spellings = new Map<Node, string>();
  /** All text before this offset is written, or is layout. */
  reached = 0;

  constructor(readonly text: string) {
    super(text.length / CHARACTERS_PER_NODE + 16);
  }

  /** A leaf that has no field. */
  piece(kind: number, roles: number, start: number, end: number): Node {
    this.reached = end;
    return this.leaf(kind, NO_FIELD, roles, start, end);
  }

  respell(leaf: Node, rule: Respell): void {
    const written = this.text.slice(this.start[leaf], this.end[leaf]);
    const spelling = rule(this.spellings.get(leaf) ?? written);
    if (spelling !== written) this.spellings.set(leaf, spelling);
    else this.spellings.delete(leaf);
  }

  /** White space that has meaning. The style of its line ends has none. */
  space(start: number, end: number): Node {
    const leaf = this.piece(Kind.space, Role.Space, start, end);
    this.respell(leaf, withUnixLineEnds);
    return leaf;
  }

  /** The words up to `end`, with white space as layout. */
  words(end: number): void {
    for (
      let at = skipWhiteSpace(this.text, this.reached, end);
      at < end;
      at = skipWhiteSpace(this.text, this.reached, end)
    ) {
      this.piece(Kind.word, Role.Word, at, skipWord(this.text, at, end));
    }
    this.reached = Math.max(this.reached, end);
  }

  /** The words and white space up to `end`. A single space between two words goes without saying. */
  exactWords(end: number): void {
    const start = this.reached;
    while (this.reached < end) {
      const from = this.reached;
      const word = skipWhiteSpace(this.text, from, end);
      const isPlain = word === from + 1 && from > start && word < end && this.text[from] === ' ';
      if (word > from && !isPlain) this.space(from, word);
      if (word < end) this.piece(Kind.word, Role.Word, word, skipWord(this.text, word, end));
    }
  }
}
