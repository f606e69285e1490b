import { Kind } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import { newPart, type Part } from './parts.ts';
import type { Tag } from './tags.ts';

/**
 * Puts each tag that the output's parser saw as a word in the place of that word, and takes the others out of any
 * leaves of white space that they lie in.
 */
export function placeWordTags(root: Part, tags: readonly Tag[], text: string): void {
  root.children = new Placer(tags, text).placeIn(root, text.length);
}

class Placer {
  #next = 0;
  /** The end of the last tag that was placed. The parser may have cut its word into several leaves. */
  #reached = 0;
  readonly #tagOf: Map<Part, Tag>;

  constructor(
    readonly tags: readonly Tag[],
    readonly text: string,
  ) {
    this.#tagOf = new Map(tags.map((tag) => [tag.part, tag]));
  }

  placeIn(parent: Part, end: number): Part[] {
    const placed: Part[] = [];
    const takeTagsBefore = (offset: number) => {
      for (; this.tags[this.#next]?.part.end <= offset; this.#next++) {
        if (!this.tags[this.#next].isBlank) placed.push(this.tags[this.#next].part);
      }
    };
    for (const child of parent.children ?? []) {
      // The leaf for a missing last line end is not the output's, if a tag follows the last line.
      if (child.start === this.text.length && this.tags.at(-1)?.isBlank && this.tags.at(-1)?.part.end === child.start)
        continue;
      takeTagsBefore(child.start);
      const isTouched = child.start < this.#reached || this.tags[this.#next]?.part.start < child.end;
      if (isTouched && child.children) child.children = this.placeIn(child, child.end);
      for (const part of isTouched && !child.children ? this.#split(child) : [child]) placed.push(part);
    }
    takeTagsBefore(end);
    return this.#withSpaces(placed, parent);
  }

  /** What becomes of a leaf that has tags in it. */
  #split(leaf: Part): Part[] {
    const isSpace = (leaf.roles & Role.Space) !== 0;
    const pieces: Part[] = [];
    const addText = (end: number, isTrimmed: boolean) => {
      const start = Math.max(leaf.start, this.#reached);
      const wasTrimmed = start === this.#reached && this.tags[this.#next - 1]?.trimsAfter;
      if (start >= end || (isSpace && (isTrimmed || wasTrimmed))) return;
      // Where any white space is one space, that stays so around a comment.
      if (isSpace && leaf.spelling === ' ' && pieces.length) return;
      pieces.push({
        ...leaf,
        start,
        end,
        spelling: isSpace && leaf.spelling === ' ' ? ' ' : undefined,
        isText: !isSpace,
      });
    };
    for (; this.tags[this.#next]?.part.start < leaf.end; this.#next++) {
      const { part, isBlank, trimsBefore } = this.tags[this.#next];
      addText(part.start, trimsBefore);
      if (!isBlank) pieces.push(part);
      this.#reached = part.end;
    }
    addText(leaf.end, false);
    if (leaf.roles & (Role.Word | Role.Space)) return pieces;
    if (pieces.length === 1 && !pieces[0].isText) {
      pieces[0].field = leaf.field;
      pieces[0].roles |= leaf.roles & (Role.Key | Role.Statement);
      return pieces;
    }
    const roles = (leaf.roles & ~(Role.Name | Role.Literal | Role.Token)) | Role.Prose;
    return pieces.length ? [{ ...leaf, roles, children: pieces }] : [];
  }

  /** One space between two words has no leaf, but beside a tag it needs one. And what a tag trims is layout. */
  #withSpaces(parts: Part[], { roles, region }: Part): Part[] {
    if (roles & Role.Comment || !parts.some((part) => this.#tagOf.has(part))) return parts;
    const isWord = (part: Part) => this.#tagOf.has(part) || (part.roles & Role.Word) !== 0;
    const spaced: Part[] = [];
    for (const part of parts) {
      const tag = this.#tagOf.get(part);
      while (tag?.trimsBefore && spaced.at(-1)?.kind === Kind.space) spaced.pop();
      const previous = spaced.at(-1);
      const before = previous && this.#tagOf.get(previous);
      if (before?.trimsAfter && part.kind === Kind.space) continue;
      const isParted = previous && previous.end < part.start && !this.text.slice(previous.end, part.start).trim();
      if (isParted && (tag || before) && isWord(previous) && isWord(part) && !tag?.trimsBefore && !before?.trimsAfter)
        spaced.push({ ...newPart('white_space', Role.Space, previous.end, part.start, region), spelling: ' ' });
      spaced.push(part);
    }
    return spaced;
  }
}
