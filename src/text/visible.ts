const DELETE = 0x7f;
const CONTROL_PICTURES = 0x2400;

/**
 * The characters that a terminal would obey or not show: control characters except the tab, bidirectional marks, line
 * separators, zero-width blanks, tag characters and lone surrogates. Joiners are allowed, since some scripts and emoji
 * need them.
 */
const UNSEEN =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  /[\0-\x08\n-\x1f\x7f-\x9f\xad\u061c\u180e\u200b\u200e\u200f\u2028-\u202e\u2060-\u206f\ufeff\ufff9-\ufffb\ud800-\udfff\u{e0000}-\u{e007f}]/gu;

function pictureOf(character: string): string {
  const code = character.codePointAt(0) as number;
  if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
  if (code === DELETE) return '␡';
  return `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
}

/** Users' text, safe to print on one line: an escape becomes `␛`, a right-to-left override `<U+202E>`. Tabs stay. */
export const visible = (text: string): string => text.replace(UNSEEN, pictureOf);

/** Draws spaces, tabs and line ends as signs, for showing an edit that changes only white space. */
export const withVisibleBlanks = (text: string): string =>
  text.replaceAll(' ', '·').replaceAll('\t', '→').replace(/\r?\n/g, '↵').replaceAll('\xa0', '<U+00A0>');
