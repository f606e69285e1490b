/*
 * Limits on work. They keep the matcher near linear on large or hostile input, and ordinary changes reach few of them.
 * None is tuned for accuracy: see weights.ts for what is. `--effort` multiplies those that count pairs.
 */

/** Up to this many pairs, trying all costs less than an index. */
export const MAX_TRIED_PAIRS = 4000;

/** Past this many pairs of changed statements in one place, the output says that the comparison is coarser. */
export const MAX_GAP_PAIRS = 250_000;

/** Each unpaired statement of a function is tried as a duplicate of each statement of its helpers, up to this many pairs. */
export const MAX_DUPLICATE_PAIRS = 200_000;

/** The same with equal statements counted each time, which are compared once but have to be aligned. */
export const MAX_ALIGNED_PAIRS = 2_000_000;

/** The index leaves out a token that more items share, since it says little about any of them. */
export const MAX_POSTINGS = 40;

/** The index proposes this many partners. The right one is nearly always among those that share most rare tokens. */
export const MAX_SHORTLIST = 5;

/** No more of a subtree is read to compare it with another, or deep nesting would cost the square of its size. */
export const MAX_READ_NODES = 6000;

/** Subtrees with more tokens are paired unread where each side has just one, for the same reason. */
export const MAX_READ_TOKENS = 400;

/** A longer name or literal is data, such as an encoded image, and is not split into words. */
export const MAX_NAME_LENGTH = 200;

/** A name that more new functions have, or a function with more callers, does not tell where code went. */
export const MAX_NAMESAKES = 12;
export const MAX_CALLERS = 40;

/** Extracted code is followed through this many calls. */
export const MAX_CALL_DEPTH = 3;

/** How many nodes of a new or removed wrapper are tried as what it wraps, and among how many pairs of siblings. */
export const MAX_WRAPPED_NODES = 60;
export const MAX_WRAPPED_PAIRS = 100;

/** Telling that only the grouping of a phrase changed takes reading all its leaves. */
export const MAX_REGROUPED_TOKENS = 200;

/** At most this many characters are compared as plain tokens at once. Each may be a token, and a `Map` holds 2^24 entries. */
export const MAX_TOKEN_TEXT = 4_000_000;

/** Of a run of tokens that occurs more often, the first places do as well as any. */
export const MAX_EQUAL_RUNS = 16;

/** Undoing a move can leave smaller ones that do not pay either. They are weighed this many times over. */
export const MAX_UNDO_ROUNDS = 4;
