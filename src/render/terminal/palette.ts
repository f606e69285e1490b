/** The parameters of a terminal's "select graphic rendition" sequence; empty for plain text. */
export type Style = string;

const foreground = (color: number): Style => `38;5;${color}`;
const whiteOn = (color: number): Style => `38;5;231;48;5;${color}`;

/**
 * The terminal's background is unknown, so the text colours are mid-tones that can be read on black and on white, and a
 * style that sets a background sets the text colour too. The green leans to blue, so that most colour-blind readers can
 * tell it from the red.
 */
export const Styles = {
  plain: '',
  strong: '1',
  faint: foreground(244),
  heading: foreground(32),
  /** The theme's yellow, as in git. */
  commit: '33',
  warning: `1;${foreground(166)}`,

  /** Whole lines of code have these, so they are the theme's own red and green, as in git. */
  removed: '31',
  added: '32',
  moved: foreground(134),
  removedToken: whiteOn(124),
  addedToken: whiteOn(29),
  movedToken: whiteOn(97),
  quietToken: `4;${foreground(244)}`,

  keyword: foreground(68),
  string: foreground(137),
  literal: foreground(137),
  comment: foreground(244),
} as const satisfies Record<string, Style>;

/** Blue and orange come first, because every kind of colour blindness tells them apart. */
const OWNER_COLORS = [32, 166, 29, 134, 136, 168, 63, 64, 131, 30];

/** The colour for the `nth` of several people or commits. Colours repeat, so give each a letter too. */
export const ownerStyle = (nth: number): Style => foreground(OWNER_COLORS[nth % OWNER_COLORS.length]);

/** Applies a style to text that is already safe to print. */
export type Paint = (style: Style, text: string) => string;

export const painter = (color: boolean): Paint =>
  color ? (style, text) => (style && text ? `\x1b[${style}m${text}\x1b[m` : text) : (_, text) => text;
