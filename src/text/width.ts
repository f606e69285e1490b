import { eastAsianWidth } from 'get-east-asian-width';

/** Narrower than a terminal's own 8, so that code indented with tabs fits in half a window. */
const TAB_WIDTH = 4;
const FULL_TAB = ' '.repeat(TAB_WIDTH);
export const ELLIPSIS = '…';

const FIRST_COMBINING = 0x300;
const ZERO_WIDTH_JOINER = 0x200d;

const isPlain = (text: string): boolean => !/[^ -~]/.test(text);

function cellsOf(character: string): number {
  const code = character.codePointAt(0) as number;
  if (code < FIRST_COMBINING) return 1;
  if (code === ZERO_WIDTH_JOINER || /[\p{Mn}\p{Me}\u1160-\u11ff\u200c]/u.test(character)) return 0;
  return eastAsianWidth(code);
}

/**
 * How many terminal cells the text takes. Like `fitting`, `clip` and `padEnd`, it expects text that has been through
 * `visible`, with no tabs or colour codes.
 */
export function displayWidth(text: string): number {
  if (isPlain(text)) return text.length;
  let width = 0;
  for (const character of text) width += cellsOf(character);
  return width;
}

/** The longest start of the text that fits in `width` cells. */
export function fitting(text: string, width: number): string {
  const start = text.slice(0, Math.max(0, width) + 1);
  if (isPlain(start)) return start.slice(0, Math.max(0, width));
  let length = 0;
  for (const character of text) {
    width -= cellsOf(character);
    if (width < 0) break;
    length += character.length;
  }
  return text.slice(0, length);
}

/** The text, ending in an ellipsis if it is wider than `width`. */
export const clip = (text: string, width: number): string =>
  fitting(text, width).length === text.length ? text : fitting(text, width - 1) + ELLIPSIS;

export const padEnd = (text: string, width: number): string =>
  text + ' '.repeat(Math.max(0, width - displayWidth(text)));

/** Turns tabs into spaces, in text that starts `column` cells into its line. */
export function expandTabs(text: string, column = 0): string {
  let expanded = '';
  let start = 0;
  for (let tab = text.indexOf('\t'); tab >= 0; tab = text.indexOf('\t', start)) {
    const part = text.slice(start, tab);
    if (part) column += displayWidth(part);
    const gap = TAB_WIDTH - (column % TAB_WIDTH);
    expanded += part + FULL_TAB.slice(0, gap);
    column += gap;
    start = tab + 1;
  }
  return expanded + text.slice(start);
}
