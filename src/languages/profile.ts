import type { Selector } from '../syntax/selector.ts';
import type { SpellingRule } from './spelling.ts';

/** All that is particular to a language, as plain data. With no rules, nothing is hidden. */
export interface Profile extends SyntaxRules {
  /** As `--language` takes it and the JSON gives it. */
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly detect?: Detection;
  readonly parser: ParserSource;
}

export interface Detection {
  /** In lower case, without the dot. */
  readonly extensions?: readonly string[];
  readonly fileNames?: readonly string[];
  /** As named in a `#!` line, without a version. */
  readonly interpreters?: readonly string[];
}

export type ParserSource = TreeSitterPackage | AntlrGrammar | { readonly type: 'markdown' | 'lines' };

/** A grammar of our own, which the build compiles. */
export interface AntlrGrammar {
  readonly type: 'antlr';
  /** Beside the profile. */
  readonly files: readonly string[];
  readonly start: string;
}

/** A grammar that the build takes from its makers' npm package. */
export interface TreeSitterPackage {
  readonly type: 'tree-sitter';
  readonly package: string;
  readonly version: string;
  /** The checksum of the package's tarball. */
  readonly integrity: string;
  readonly file: string;
  /** Set only where reparsing an edited tree is known to give the tree of a fresh parse. */
  readonly incremental?: boolean;
}

/** Selectors see the parser's own tree, except those of `labels`, which see the finished one. */
export interface SyntaxRules {
  /** Nodes whose parts are statements. The root always is one. */
  readonly blocks?: readonly Selector[];
  /** Statements outside blocks: clauses, and bodies without braces. */
  readonly statements?: readonly Selector[];
  /** Statements known by their key: functions, classes, fields, a mapping's entries. */
  readonly declarations?: readonly Selector[];
  /** What names a declaration or a list's member. */
  readonly keys?: readonly Selector[];
  readonly lists?: readonly Selector[];
  /** Tokens that part the members of a list or block, besides the comma. */
  readonly separators?: readonly Selector[];
  readonly names?: readonly Selector[];
  /** Constants, each kept as one leaf. */
  readonly literals?: readonly Selector[];

  readonly comments?: readonly Selector[];
  /** Tried in order. */
  readonly commentStyles?: readonly CommentStyle[];
  /** Text in which white space has meaning. */
  readonly strings?: readonly Selector[];
  /** Text in which white space is layout, such as docstrings. Wins over `strings`. */
  readonly prose?: readonly Selector[];
  /** Code inside strings and prose. */
  readonly holes?: readonly Selector[];
  readonly quoting?: Quoting;
  readonly markup?: Markup;
  /** Code in which white space has meaning, down to the next hole. */
  readonly verbatim?: readonly Selector[];
  /** Indentation has meaning, so it is compared wherever a syntax error hides the nesting. */
  readonly offside?: boolean;

  /** Nodes with no meaning: trailing commas, optional semicolons. */
  readonly optional?: readonly Selector[];
  /** Optional text to which the parser gives no node, such as a backslash that continues a line. */
  readonly optionalText?: readonly string[];
  /** Groups whose own tokens are optional, because the tree's nesting says the same. They get no node. */
  readonly parentheses?: readonly Selector[];
  /** Nodes that say nothing of their own; their children take their place. */
  readonly transparent?: readonly Selector[];
  /** Nodes that become one with their parent, which takes their kind: a function with its decorators. */
  readonly merged?: readonly Selector[];
  /** Other kinds for nodes, where the grammar has two for one meaning. */
  readonly kinds?: Readonly<Record<Selector, string>>;
  /** How leaves may be respelled without a change of meaning. */
  readonly spelling?: Readonly<Record<Selector, SpellingRule>>;

  /** What the language's programmers call a node, where its role or kind does not say. The first that fits wins. */
  readonly labels?: Readonly<Record<Selector, string>>;
}

export interface CommentStyle {
  readonly open: string;
  /** Absent for a comment that ends with its line. */
  readonly close?: string;
  /** What may start each further line. */
  readonly margin?: string;
}

export interface Quoting {
  /** Single and double quotes mean the same. */
  readonly interchangeable?: boolean;
  /** The prefix letter that turns escapes off. */
  readonly rawPrefix?: string;
  /** A prefix letter that has no effect. */
  readonly idlePrefix?: string;
}

/** Elements that mix text with other elements. */
export interface Markup {
  readonly elements: readonly Selector[];
  /** The text in them. Beside an element, white space counts as one space unless it holds a line break. */
  readonly text: readonly Selector[];
  /** Other ways to write that one space. */
  readonly spaces?: readonly Selector[];
}
