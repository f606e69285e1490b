// All of these take the text to be valid JSON.

/** An image is a string of megabytes, which `indexOf` passes much sooner than a pattern does. */
function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); ; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return quote + 1;
  }
}

const CONSTANT = /[-+.\w]+/y;
const BRACKET_OR_STRING = /["[\]{}]/g;

export function endOfValue(text: string, start: number): number {
  CONSTANT.lastIndex = start;
  if (CONSTANT.test(text)) return CONSTANT.lastIndex;
  let [at, depth] = [start, 0];
  do {
    BRACKET_OR_STRING.lastIndex = at;
    const { 0: mark, index } = BRACKET_OR_STRING.exec(text) as RegExpExecArray;
    at = mark === '"' ? endOfString(text, index) : index + 1;
    if (mark !== '"') depth += '[{'.includes(mark) ? 1 : -1;
  } while (depth > 0);
  return at;
}

/** An escape, or what stands between one string of a list and the next. */
export const NOT_PLAIN_TEXT = /\\u[\da-fA-F]{4}|\\.|"[^"]*"/g;

export const decoded = (found: string): string => (found[0] === '"' ? '' : JSON.parse(`"${found}"`));

/**
 * The text of the strings from `start`, which is inside the first, to `end`, which is inside the last. `offsets` has
 * the place in the file of each character, and then `end`.
 */
export function decodeStrings(file: string, start: number, end: number): { text: string; offsets: number[] } {
  const offsets: number[] = [];
  let reached = start;
  const passPlainText = (to: number) => {
    while (reached < to) offsets.push(reached++);
  };
  const text = file.slice(start, end).replace(NOT_PLAIN_TEXT, (found, at: number) => {
    const character = decoded(found);
    passPlainText(start + at + character.length);
    reached = start + at + found.length;
    return character;
  });
  passPlainText(end + 1);
  // A list may start with an empty string, whose quotes then go with the first character.
  offsets[0] = start;
  return { text, offsets };
}
