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

/** Found by their marks alone, in order. */
export function longTextsIn(text: string, { commentStyles = [] }: Profile): LongText[] {
  const comments = commentStyles.filter((style) => !style.isDirective);
  const openers = [
    ...LONG_QUOTES.map((quote) => ({ open: quote, close: quote })),
    // The last styles are the most general: `//` after `///`.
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
    const closed = text.indexOf(close, reached);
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

const startsLine = (text: string, at: number): boolean => trimmedEnd(text, 0, at) <= text.lastIndexOf('\n', at) + 1;

function nextOpener(text: string, openers: readonly Opener[], from: number): Opener | undefined {
  let first: Opener | undefined;
  for (const opener of openers) {
    if (opener.next >= 0 && opener.next < from) opener.next = text.indexOf(opener.open, from);
    if (opener.next >= 0 && (!first || opener.next < first.next)) first = opener;
  }
  return first;
}
