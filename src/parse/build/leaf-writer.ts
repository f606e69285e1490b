import type { Language } from '../../languages/language.ts';
import { Kind, NO_FIELD } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import { OutlineWriter } from '../../syntax/outline-writer.ts';
import { Role } from '../../syntax/roles.ts';
import type { EmbeddedRegion } from '../../syntax/tree.ts';
import { skipWhiteSpace } from '../../text/characters.ts';
import { forEachWord } from '../../text/words.ts';
import type { ExactSpace } from './code-in-prose.ts';

/** Real code has about one node for every five characters. */
const CHARACTERS_PER_NODE = 5;

export type Respell = (text: string) => string;

/** Gives what a run of white space means, after the character `before`. */
export type Respace = (space: string, before: string | undefined) => string;

/** Writes a finished tree's nodes, and keeps track of how much of the text lies in leaves. */
export class LeafWriter extends OutlineWriter {
  readonly spellings = new Map<Node, string>();
  readonly regions = new Map<Node, EmbeddedRegion<Language>>();
  /** All text before this offset is written, or is layout. */
  reached = 0;

  constructor(
    readonly text: string,
    expectedSize = text.length / CHARACTERS_PER_NODE + 16,
  ) {
    super(expectedSize);
  }

  /** A leaf that has no field. */
  piece(kind: number, roles: number, start: number, end: number): Node {
    this.reached = end;
    return this.leaf(kind, NO_FIELD, roles, start, end);
  }

  spellingOf(leaf: Node): string {
    return this.spellings.get(leaf) ?? this.text.slice(this.start[leaf], this.end[leaf]);
  }

  spell(leaf: Node, spelling: string): void {
    const start = this.start[leaf];
    if (spelling.length === this.end[leaf] - start && this.text.startsWith(spelling, start))
      this.spellings.delete(leaf);
    else this.spellings.set(leaf, spelling);
  }

  respell(leaf: Node, rule: Respell): void {
    this.spell(leaf, rule(this.spellingOf(leaf)));
  }

  /** White space that has meaning. */
  space(start: number, end: number, spelling?: string): void {
    const leaf = this.piece(Kind.space, Role.Space, start, end);
    if (spelling !== undefined) this.spell(leaf, spelling);
  }

  /** The words from `start` to the next white space, or to `end`. */
  wordsUpToBlank(start: number, end: number): void {
    forEachWord(this.text, start, end, this.#writeWord);
  }

  readonly #writeWord = (start: number, end: number) => this.piece(Kind.word, Role.Word, start, end);

  /** The words up to `end`. White space is layout, but for what is taken from the end of the stack `exact`. */
  words(end: number, exact: ExactSpace[] = []): void {
    while (this.reached < end) {
      const word = skipWhiteSpace(this.text, this.reached, end);
      while (exact.length && exact[exact.length - 1].end <= word) {
        const space = exact.pop() as ExactSpace;
        // Where no blank follows a comment's mark, as in `#text`, the line break has a leaf with no text.
        if (space.end >= this.reached) this.space(Math.max(space.start, this.reached), space.end, space.spelling);
      }
      if (word < end) this.wordsUpToBlank(word, end);
      else this.reached = end;
    }
  }

  /** The words and white space up to `end`. A single space between two words gets no leaf. */
  exactWords(end: number, respace: Respace | null = null): void {
    const { text, reached: start } = this;
    while (this.reached < end) {
      const from = this.reached;
      const word = skipWhiteSpace(text, from, end);
      if (word > from) {
        const written = text.slice(from, word);
        const space = respace?.(written, text[from - 1]) ?? written;
        if (space !== ' ' || from === start || word === end) this.space(from, word, space);
      }
      if (word < end) this.wordsUpToBlank(word, end);
    }
  }
}
