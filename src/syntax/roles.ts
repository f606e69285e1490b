/** What a node is to the engine, in any language. A node may have several roles. */
export enum Role {
  /** Holds statements: a file, a function's body, a class's members, a mapping. */
  Block = 1 << 0,
  /** The unit that is aligned and that moves: a block's member, or a clause such as `else`. */
  Statement = 1 << 1,
  /** A statement that is known by its `Key`. */
  Declaration = 1 << 2,
  /** The name of the nearest declaration or list member around it: the `f` of `def f`, the `size` of `{size: 1}`. */
  Key = 1 << 3,
  /** Holds members that may be reordered, such as arguments. */
  List = 1 << 4,
  Separator = 1 << 5,
  /** An identifier. */
  Name = 1 << 6,
  /** A number, or a constant such as `true`. It is always a leaf. */
  Literal = 1 << 7,
  /** A string with at most one word is a leaf. A longer one has children: quotes, words and interpolations. */
  String = 1 << 8,
  /** Is left out of the hash of the code around it. */
  Comment = 1 << 9,
  /** Holds words, which are compared as a sequence. */
  Prose = 1 << 10,
  Word = 1 << 11,
  /** A leaf of white space that has meaning. */
  Space = 1 << 12,
  /** A token without meaning, such as a trailing comma. It is left out of every hash. */
  Optional = 1 << 13,
  /** A keyword or a punctuation mark. */
  Token = 1 << 14,
  /** A region that did not parse. */
  Error = 1 << 15,
}

/** Nodes that do not affect what a program does. */
export const TRIVIA = Role.Comment | Role.Optional;

/** Keywords, punctuation and trivia. A node's other children are called its parts. */
export const NOT_A_PART = TRIVIA | Role.Token;
