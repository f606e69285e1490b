/** What a node is to the engine, in any language. A node may have several roles. */
export enum Role {
  /** Holds statements: a file, a function's body, a class's members, a mapping. */
  Block = 1 << 0,
  /** The unit that is aligned and that moves: a block's member, or a clause such as `else`. */
  Statement = 1 << 1,
  /** A statement that is known by its `Key`. */
  Declaration = 1 << 2,
  /** Names the nearest declaration or list member around it. */
  Key = 1 << 3,
  /** Holds members that may be reordered, such as arguments. */
  List = 1 << 4,
  Separator = 1 << 5,
  /** An identifier. */
  Name = 1 << 6,
  /** A number or a like constant; always a leaf. */
  Literal = 1 << 7,
  /** A leaf if it has one word at most, else quotes, words and holes. */
  String = 1 << 8,
  /** Counts for nothing in the hash of the code around it. */
  Comment = 1 << 9,
  /** Holds words, which are compared as a sequence. */
  Prose = 1 << 10,
  Word = 1 << 11,
  /** A leaf of white space that has meaning. */
  Space = 1 << 12,
  /** Has no meaning, as a trailing comma; counts for nothing in any hash. */
  Optional = 1 << 13,
  /** A keyword or a punctuation mark. */
  Token = 1 << 14,
  /** A region that did not parse. */
  Error = 1 << 15,
}

/** What programs do not depend on. */
export const TRIVIA = Role.Comment | Role.Optional;

/** A node's parts are its children but for these: keywords, punctuation and trivia. */
export const NOT_A_PART = TRIVIA | Role.Token;
