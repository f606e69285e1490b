import { LONG_QUOTES } from '../../../grammars/line-starts.ts';
import type { Profile } from '../../languages/profile.ts';
import { isWhiteSpace, skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';

/** A string that may span lines, a block comment, or some lines in a row that hold only a comment each. */
export interface LongText {
  readonly start: number;
  end: number;
  readonly isComment: boolean;
}

interface Opener {
  readonly open: string;
  readonly close: string;
  /** Where the text has it next, or -1. */
  next: number;
}

/** Finds them by their delimiters alone, without parsing. They are in order. */
export function longTextsIn(text: string, { commentStyles = [] }: Profile): LongText[] {
  const comments = commentStyles.filter((style) => !style.isDirective);
  const openers = [
    ...LONG_QUOTES.map((quote) => ({ open: quote, close: quote })),
    // Take the last block style and the last line style, which are the most general: a profile lists `//` after `///`.
    ...[comments.findLast((style) => style.close), comments.findLast((style) => !style.close)].flatMap((style) =>
      style ? { open: style.open, close: style.close ?? '\n' } : [],
    ),
  ].map(({ open, close }) => ({ open, close, next: text.indexOf(open) }));

  const found: LongText[] = [];
  for (let reached = 0, opener = nextOpener(text, openers, 0); opener; opener = nextOpener(text, openers, reached)) {
    const { open, close, next: start } = opener;
    const isComment = open !== close;
    reached = start + open.length;
    // Without a blank before it, the `/*` in `"src/*.ts"` would open a comment.
    if (isComment && start > 0 && !isWhiteSpace(text.charCodeAt(start - 1))) continue;
    if (!isComment && isMerelyNamed(text, start)) continue;
    const closed = isComment ? text.indexOf(close, reached) : closingQuote(text, close, reached);
    if (closed < 0) {
      opener.next = -1;
      continue;
    }
    reached = closed + close.length;
    const last = found.at(-1);
    const isLineComment = close === '\n';
    if (isLineComment && last && text[last.end - 1] === '\n' && skipWhiteSpace(text, last.end, start) === start) {
      last.end = reached;
    } else if (!isLineComment || startsLine(text, start)) found.push({ start, end: reached, isComment });
  }
  return found;
}

function isEscaped(text: string, at: number): boolean {
  let first = at;
  while (text[first - 1] === '\\') first--;
  return (at - first) % 2 === 1;
}

/** Taken for a string's start, the backquote in `'`'` or in `/\`/` would turn all later code into strings, and back. */
const isMerelyNamed = (text: string, at: number): boolean =>
  isEscaped(text, at) || (text[at] === '`' && /^(['"])`\1$/.test(text.slice(at - 1, at + 2)));

function closingQuote(text: string, quote: string, from: number): number {
  let at = text.indexOf(quote, from);
  // Go's raw strings have no escapes, and one that is a single backslash is common.
  if (at === from + 1 && /[\s,;)]/.test(text[at + quote.length] ?? '')) return at;
  while (at >= 0 && isEscaped(text, at)) at = text.indexOf(quote, at + 1);
  return at;
}

const startsLine = (text: string, at: number): boolean => trimmedEnd(text, 0, at) <= text.lastIndexOf('\n', at) + 1;

function nextOpener(text: string, openers: readonly Opener[], from: number): Opener | undefined {
  let first: Opener | undefined;
  for (const opener of openers) {
    if (opener.next >= 0 && opener.next < from) opener.next = text.indexOf(opener.open, from);
    if (opener.next >= 0 && (!first || opener.next < first.next)) first = opener;
  }
  return first;
}
