export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
const TAB = 9;
export const SPACE = 32;

/** Space, tab, CR, LF, FF and VT. Other blanks, such as a no-break space, are text. */
export const isWhiteSpace = (code: number): boolean => code === SPACE || (code >= TAB && code <= CARRIAGE_RETURN);

/** The first offset from `at` that is not white space, or `end`. */
export function skipWhiteSpace(text: string, at: number, end: number): number {
  while (at < end && isWhiteSpace(text.charCodeAt(at))) at++;
  return at;
}

/** The first offset from `at` that is white space, or `end`. */
export function skipWord(text: string, at: number, end: number): number {
  while (at < end && !isWhiteSpace(text.charCodeAt(at))) at++;
  return at;
}

/** The end of `start`..`end` without its trailing white space. */
export function trimmedEnd(text: string, start: number, end: number): number {
  while (end > start && isWhiteSpace(text.charCodeAt(end - 1))) end--;
  return end;
}

/** How many characters stand before the offset on its line. */
export const columnAt = (text: string, at: number): number => (at ? at - text.lastIndexOf('\n', at - 1) - 1 : 0);

export const withoutWhiteSpace = (text: string): string => text.replace(/[ \t-\r]+/g, '');

/** Replaces every character but `\n` with a space, so that offsets and line numbers stay the same. */
export const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

export const withUnixLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

export const hasLineEnd = (text: string): boolean => /[\r\n]/.test(text);

/** ASCII letters, digits and the underscore, and all that is not ASCII. */
export const isWordCharacter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95 || code > 127;

export const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

/** Knows all scripts. Unicode's tables are slow to compile, so ASCII is tried first. */
export const hasLetterOrDigit = (text: string): boolean =>
  /[a-zA-Z\d]/.test(text) || (!isAscii(text) && /[\p{L}\p{N}]/u.test(text));

/** Counts word characters, so digits and `_` are letters too. It measures code apart from its punctuation. */
export function countLetters(text: string, start = 0, end = text.length): number {
  let count = 0;
  for (let at = start; at < end; at++) if (isWordCharacter(text.charCodeAt(at))) count++;
  return count;
}

/** How many more brackets the text opens than it closes. */
export function bracketDepthOf(text: string, start = 0, end = text.length): number {
  let depth = 0;
  for (let at = start; at < end; at++) {
    const character = text[at];
    if (character === '(' || character === '[' || character === '{') depth++;
    else if (character === ')' || character === ']' || character === '}') depth--;
  }
  return depth;
}
