/*
 * What decides between pairs. The weights were tuned on the benchmark in docs/figures.md, and test/match has a case that
 * goes wrong without each. Limits on work are in limits.ts.
 */

/** How the likeness of two statements is made up, beyond the share of tokens that they have in common. */
export const LIKENESS = {
  /** Code that differs in its names alone is this much of the way from its share of tokens to being equal. */
  sameShape: 0.4,
  /** How much it counts that one statement holds all of the other, as when an argument was added. */
  containment: 0.3,
  /** How much it counts that names which differ are made of the same words, as `maxSize` and `MAX_SIZE`. */
  nameWords: 0.5,
  /** The share that the header decides, in a statement with a body. The body decides the rest. */
  header: 0.7,
  /** An array's member or a docstring with nothing in common with the one in its place still replaced it. */
  anyTwoValues: 0.3,
};

/** What each circumstance adds to the likeness of two statements. */
export const EVIDENCE = {
  /** Their functions have nothing to do with each other. */
  far: -0.3,
  /** They stand between the same two pairs, so pairing them moves nothing. */
  inOrder: 0.08,
  /** They are also at the same place among equally many. */
  opposite: 0.13,
  /** They are the only ones there. */
  alone: 0.18,
  ownersPaired: 0.15,
  /** For each of the statement before, the one after, and the comment above. */
  neighbourPaired: 0.08,
  equal: 0.1,
  /** Half of the statements directly in them are equal or paired. */
  bodyShared: 0.3,
  /** They declare or assign to the same name. */
  sameKey: 0.3,
  /** They assign to different things. */
  otherKey: -0.15,
  /** One is the call of a helper that holds a better partner for the other. */
  callsHelper: -0.6,
  otherKind: -0.3,
  /** Declarations share more by chance than statements do: modifiers, types and parameters. */
  declaration: -0.15,
};

export type Circumstance = keyof typeof EVIDENCE;

/** What each circumstance adds to the share of tokens that two phrases in a pair of statements have in common. */
export const PHRASE_EVIDENCE = {
  equal: 0.4,
  sameKind: 0.2,
  /** The grammar gives their places the same name, such as `condition`. */
  sameField: 0.1,
  /** They stand between the same two paired siblings. */
  sameGap: 0.2,
  /** For each node that is around one of them only, as `f(…)` is around the `x` in `f(x)`. */
  eachWrapper: -0.04,
};

/** What it is worth to take a statement for a repetition of another. A run of them is kept if its total is above 0. */
export const SEQUENCE = {
  /** Added to its likeness, where the other is in a helper that the function gained or lost. */
  inHelper: -0.8,
  /** The same where the other is in the function itself, in which any two statements may be alike, unless they are equal and long. */
  inCaller: -1.25,
  /** The other is all that the helper holds. */
  wholeHelper: 0.2,
  /** Their neighbours before them repeat each other too. */
  next: 0.4,
  /** The same, with one statement between on either side. */
  nextButOne: 0.25,
};

/** Under this many tokens, equal phrases are common enough that one far from the other is a coincidence. */
export const SHORT_TOKENS = 8;

/** A line with this many letters and digits has substance: `return result;` has 12, and recurs in any file. */
export const LINE_LETTERS = 16;

/** Shorter phrases recur in any code base without anybody having copied them. */
export const MIN_COPY_TOKENS = 25;
