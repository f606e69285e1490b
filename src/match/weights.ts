/** Under this many tokens, equal phrases are common enough that one far from the other is a coincidence. */
export const SHORT_TOKENS = 8;

/** A line with this many letters and digits has substance: `return result;` has 12, and recurs in any file. */
export const LINE_LETTERS = 16;
