/** `12,345`, without the cost of loading `Intl`. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** `1 file`, `2 files`. */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${grouped(count)} ${count === 1 ? noun : plural}`;

/** `a, b, c and 7 more`. */
export function listed(items: readonly (string | number)[], limit: number): string {
  if (items.length <= limit + 1) return items.join(', ');
  return `${items.slice(0, limit).join(', ')} and ${grouped(items.length - limit)} more`;
}

/** The offset, or the one before it if a cut there would split a surrogate pair. */
export const wholeCharacterAt = (text: string, offset: number): number =>
  (text.charCodeAt(offset) & 0xfc00) === 0xdc00 ? offset - 1 : offset;

/** The text cut to at most `length` code units. A text that was cut ends in an ellipsis. */
export const shortened = (text: string, length: number): string =>
  text.length <= length ? text : `${text.slice(0, wholeCharacterAt(text, length - 1))}…`;
