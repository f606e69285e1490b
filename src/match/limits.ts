/*
 * Limits on work. They keep the matcher near linear on large or hostile input, and ordinary changes reach few of them.
 * None is tuned for accuracy: see weights.ts for what is. `--effort` multiplies those that count pairs.
 */

/** Up to this many pairs, trying all costs less than an index. */
export const MAX_TRIED_PAIRS = 4000;

/** If one gap has more pairs of changed statements, the output warns that the comparison there is coarser. */
export const MAX_GAP_PAIRS = 250_000;

/** The search for repeated code skips a function if it would have to score more pairs of statements than this. */
export const MAX_DUPLICATE_PAIRS = 200_000;

/** It also skips one with more pairs to align. Equal statements are scored only once, but each has to be aligned. */
export const MAX_ALIGNED_PAIRS = 2_000_000;

/** `TokenIndex` ignores a token that more items have than this, since it says little about any of them. */
export const MAX_POSTINGS = 40;

/** `TokenIndex` proposes this many partners. The right one is nearly always among them. */
export const MAX_SHORTLIST = 5;

/** Only this many nodes of a subtree are read to compare it, or deep nesting would cost quadratic time. */
export const MAX_READ_NODES = 6000;

/**
 * For the same reason, if each side has just one subtree with this many tokens, the two are paired without being
 * scored.
 */
export const MAX_READ_TOKENS = 400;

/** A longer name or literal is data, such as an encoded image, and is not split into words. */
export const MAX_NAME_LENGTH = 200;

/** If more helpers than this have the same name, a call of that name does not tell which one the code went to. */
export const MAX_NAMESAKES = 12;
/** At most this many callers of a new function are searched for the code that was extracted into it. */
export const MAX_CALLERS = 40;

/** Extracted code is followed through this many calls. */
export const MAX_CALL_DEPTH = 3;

/** To find the `x` in a new `f(x)`, this many nodes of the wrapper are tried. */
export const MAX_WRAPPED_NODES = 60;
/** Wrappers are looked into only if a node's children make at most this many candidate pairs. */
export const MAX_WRAPPED_PAIRS = 100;

/**
 * Longer expressions are not checked for mere regrouping, as from `a * b + c` to `a * (b + c)`, which reads every leaf.
 */
export const MAX_REGROUPED_TOKENS = 200;

/** At most this many characters are compared as plain tokens at once. Each may be a token, and a `Map` holds 2^24 entries. */
export const MAX_TOKEN_TEXT = 4_000_000;

/** Where the same code occurs in many places, only this many are tried as the source of a move. */
export const MAX_EQUAL_RUNS = 16;

/** Undoing a poor move can leave smaller poor moves inside it, so the check is repeated up to this many times. */
export const MAX_UNDO_ROUNDS = 4;
