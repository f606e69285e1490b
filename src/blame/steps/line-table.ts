import { LINE_START, LONG_QUOTES } from '../../../grammars/line-starts.ts';
import type { Profile } from '../../languages/profile.ts';
import { LINE_FEED, skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import { lastAtMost } from '../../text/source.ts';

export interface Line {
  readonly start: number;
  readonly indentation: number;
  /** Undefined where the line goes on with the one before, as after `+` or with `else`. */
  readonly begins?: 'statement' | 'member' | 'either';
}

/** A range of at least this share of a text is read once, with all the rest, since a step's next group will ask again. */
const REMEMBERED_SHARE = 1 / 8;

/** What a text's lines show of its structure without a parse. Lines in long strings and comments are passed over. */
export class LineTable {
  readonly #isInLongText: (offset: number) => boolean;
  #all?: Line[];

  constructor(
    readonly text: string,
    readonly profile: Profile,
  ) {
    this.#isInLongText = longTextsIn(text, profile);
  }

  /** `start` and `end` are starts of lines. */
  between(start: number, end: number): Line[] {
    if (end - start < REMEMBERED_SHARE * this.text.length) return linesOf(this.text, start, end, this.#isInLongText);
    this.#all ??= linesOf(this.text, 0, this.text.length, this.#isInLongText);
    return this.#all.filter((line) => line.start >= start && line.start < end);
  }
}

/** Tells whether an offset lies in a string or comment of several lines, whose indentation says nothing. */
function longTextsIn(text: string, { commentStyles = [] }: Profile): (offset: number) => boolean {
  const closers = new Map(LONG_QUOTES.map((quote) => [quote, quote]));
  const block = commentStyles.findLast((style) => style.close && !style.isDirective);
  // Without the blank, the `/*` in `"src/*.ts"` would open a comment.
  const comment = block ? `|(?<!\\S)${block.open.replace(/\W/g, '\\$&')}` : '';
  const opener = new RegExp(LONG_QUOTES.join('|') + comment, 'g');
  const edges: number[] = [];
  for (let found = opener.exec(text); found; found = opener.exec(text)) {
    const closer = closers.get(found[0]) ?? (block?.close as string);
    const end = text.indexOf(closer, opener.lastIndex);
    if (end < 0) continue;
    opener.lastIndex = end + closer.length;
    edges.push(found.index + 1, opener.lastIndex);
  }
  return (offset) => lastAtMost(edges, offset) % 2 === 0;
}

/** Those that are neither blank nor inside a string or comment. */
function linesOf(text: string, from: number, to: number, isInLongText: (offset: number) => boolean): Line[] {
  const lines: Line[] = [];
  for (
    let word = skipWhiteSpace(text, from, to);
    word < to;
    word = skipWhiteSpace(text, text.indexOf('\n', word) + 1 || to, to)
  ) {
    if (isInLongText(word)) continue;
    let start = word;
    while (start > from && text.charCodeAt(start - 1) !== LINE_FEED) start--;
    lines.push({ start, indentation: word - start, begins: whatBeginsAt(text, word) });
  }
  return lines;
}

function whatBeginsAt(text: string, word: number): Line['begins'] {
  LINE_START.lastIndex = word;
  if (!LINE_START.test(text)) return undefined;
  const before = text[trimmedEnd(text, 0, word) - 1] ?? ';';
  if (before === '{') return 'either';
  if (',(['.includes(before)) return 'member';
  return '\\=+&|?'.includes(before) ? undefined : 'statement';
}
