/*
 * What decides between pairs. The weights were tuned on the benchmark in docs/figures.md, and test/match has a case that
 * goes wrong without each. Limits on work are in limits.ts.
 */

/** How the likeness of two statements is made up, beyond the share of tokens that they have in common. */
export const LIKENESS = {
  /** For statements that differ only in their names, the likeness is raised this far towards 1. */
  sameShape: 0.4,
  /**
   * It is raised this far towards the share of the smaller statement that the larger one contains, as when a call
   * gained arguments.
   */
  containment: 0.3,
  /**
   * It is raised this far towards the similarity of the words in their names, which is 1 for `maxSize` and `MAX_SIZE`.
   */
  nameWords: 0.5,
  /** For statements with a body, the weight of the headers' likeness. That of the whole statements has the rest. */
  header: 0.7,
  /**
   * The least likeness of two statements that are single values, such as docstrings. It lets one replace the other in
   * the same place, even with no word in common.
   */
  anyTwoValues: 0.3,
};

/** What each circumstance adds to the likeness of two statements. */
export const EVIDENCE = {
  /** Their functions have nothing to do with each other. */
  far: -0.3,
  /** The nearest paired statements above and below them are the same, so pairing them causes no move. */
  inOrder: 0.08,
  /**
   * Instead of `inOrder`: that gap has equally many free statements on each side, and both have the same index in it.
   */
  opposite: 0.13,
  /** Instead of `inOrder`: they are the only free statements in that gap. */
  alone: 0.18,
  /** The statements directly around them are paired with each other. */
  parentsPaired: 0.15,
  /** Counted once each if they share the statement before them, the statement after them, or the comment above them. */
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
  /** They are different kinds of statement, such as a `return` and a call. */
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

/**
 * The scores for saying that a statement repeats another, its original, because code was merged or split. They are
 * added to the likeness of the two, and a run of such statements is accepted if its total is above 0.
 */
export const SEQUENCE = {
  /** The original is in a helper that the function now calls, or no longer calls. */
  inHelper: -0.8,
  /**
   * The original is in the same function. That needs more likeness, since statements of one function often look alike.
   * Long, equal statements get `inHelper` instead.
   */
  inCaller: -1.25,
  /** The original is the helper's only statement. */
  wholeHelper: 0.2,
  /** The statement before it repeats the one before the original. */
  next: 0.4,
  /** The same as `next`, but with one other statement in between on one side. */
  nextButOne: 0.25,
};

/** Code with fewer tokens is short. It recurs so often that an equal piece far away is a coincidence. */
export const SHORT_TOKENS = 8;

/**
 * A line needs this many letters and digits to be recognised elsewhere. `return result;` has 12, and is in any file.
 */
export const LINE_LETTERS = 16;

/** Shorter phrases recur in any code base without anybody having copied them. */
export const MIN_COPY_TOKENS = 25;
