import { ANNOTATION, CONDITION, LINE_START } from '../../../grammars/line-starts.ts';
import { lastAtMost } from '../../collections/arrays.ts';
import type { Profile } from '../../languages/profile.ts';
import { skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import type { Extent } from './extents.ts';
import { type LongText, longTextsIn } from './long-texts.ts';

/**
 * Whether a line begins a statement or a member of a list. After `{` it may be either, as in a block or an object
 * literal.
 */
export type LineKind = 'statement' | 'member' | 'either';

interface Condition extends Extent {
  /** 1 for `#if`, 0 for `#else`, -1 for `#endif`. */
  readonly depth: number;
}

/**
 * What the lines of a text show of its structure, without parsing it. The table leaves out lines that are blank,
 * comments, a preprocessor's conditions or the inside of a string. A "line" below is an index into the table.
 */
export class LineTable {
  readonly starts: number[] = [];
  readonly indentations: number[] = [];
  /** The strings and comments that may span lines, whose indentation says nothing. */
  readonly longTexts: readonly LongText[];
  /** The lines with `#if`, `#else` and `#endif`. They are seldom indented, however deep the code around them is. */
  readonly conditions: Condition[] = [];
  /** For each line, where the code before it ends. */
  readonly #previousEnds: number[] = [];

  constructor(
    readonly text: string,
    readonly profile: Profile,
  ) {
    this.longTexts = longTextsIn(text, profile);
    let [next, codeEnd] = [0, 0];
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = text.indexOf('\n', start) + 1 || text.length;
      const word = skipWhiteSpace(text, start, end);
      if (word === end) continue;
      while (next < this.longTexts.length && this.longTexts[next].end <= word) next++;
      const long = this.longTexts.at(next);
      if (long && long.start + (long.isComment ? 0 : 1) <= word) {
        end = text.indexOf('\n', long.end - 1) + 1 || text.length;
        if (long.isComment) continue;
      } else if (text[word] === '#' && this.#addCondition(word, { start, end })) continue;
      else {
        this.starts.push(start);
        this.indentations.push(word - start);
        this.#previousEnds.push(codeEnd);
      }
      codeEnd = end;
    }
  }

  /** The number of the first line that starts at the offset or after it. */
  firstFrom(offset: number): number {
    return lastAtMost(this.starts, offset - 1) + 1;
  }

  /** The least indented of the lines from `from` up to but not including `to`. */
  leastIndented(from: number, to: number): number[] {
    const { indentations } = this;
    let found = [from];
    for (let line = from + 1, least = indentations[from]; line < to; line++) {
      if (indentations[line] < least) [found, least] = [[line], indentations[line]];
      else if (indentations[line] === least) found.push(line);
    }
    return found;
  }

  /**
   * What the line begins. Undefined if it continues the line before, as it does after `+` or when it starts with
   * `else`.
   */
  kindOf(line: number): LineKind | undefined {
    const { text, indentations } = this;
    // Where brackets close blocks, a line after a deeper one closes a block, or is a label or a directive inside it.
    if (!this.profile.offside && indentations[line - 1] > indentations[line]) return undefined;
    if (!this.#beginsWith(line, LINE_START) || (line > 0 && this.#beginsWith(line - 1, ANNOTATION))) return undefined;
    const before = text[trimmedEnd(text, 0, this.#previousEnds[line]) - 1] ?? ';';
    if (before === '{') return 'either';
    if (',(['.includes(before)) return 'member';
    return '\\=+&|?'.includes(before) ? undefined : 'statement';
  }

  #addCondition(word: number, line: Extent): boolean {
    CONDITION.lastIndex = word;
    const found = CONDITION.exec(this.text);
    if (found) this.conditions.push({ ...line, depth: found[1] ? 1 : found[2] ? -1 : 0 });
    return found !== null;
  }

  #beginsWith(line: number, sticky: RegExp): boolean {
    sticky.lastIndex = this.starts[line] + this.indentations[line];
    return sticky.test(this.text);
  }
}
