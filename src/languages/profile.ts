import type { Selector } from '../syntax/selector.ts';
import type { SpellingRule } from './spelling.ts';

/** All that is particular to a language, as plain data. With no rules, nothing is hidden. */
export interface Profile extends SyntaxRules {
  /** As `--language` takes it and the JSON gives it. */
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly detect?: Detection;
  readonly parser: ParserSource;
  /** Leaves that are in other languages. The first that fits wins. */
  readonly embedded?: readonly Embedding[];
  /** A pattern for embedded code with the marks at both its ends. Blame's excerpts never keep one end alone. */
  readonly enclosures?: string;
  /** Blame compares whole files, since any part of one may decide how the rest is read. */
  readonly isParsedWhole?: boolean;
  /** The parser finds only tags. The text between them is parsed as what the template prints. */
  readonly template?: TemplateRules;
  /** The kind of a block whose members each run their embedded code in turn. */
  readonly cells?: string;
}

/** The strings are patterns for the text of a tag. */
export interface TemplateRules {
  /** A setting outside the file can make every tag take away the line break after it, as Jinja's `trim_blocks` does. */
  readonly mayTrimLineBreak?: boolean;
  /** It takes away the white space before it, or after it. */
  readonly trimsBefore?: string;
  readonly trimsAfter?: string;
  /** It prints whole lines, though it stands at the end of another. */
  readonly printsLines?: string;
  /** It indents the lines that it prints by the number in the first group. */
  readonly indents?: string;
  /** It starts a block in which all white space counts, whatever the output's language says. */
  readonly keepsSpace?: string;
}

export interface Embedding {
  readonly in: Selector;
  readonly language: string;
  /** All such leaves are pieces of one text, which the code between them interrupts. */
  readonly isOneDocument?: boolean;
  /** It is one program with the other leaves that do, as the scripts of a page are. */
  readonly sharesNames?: boolean;
  /** If it does not parse, it stays a leaf, and the file has no error. */
  readonly mayFail?: boolean;
}

export interface Detection {
  /** In lower case, without the dot. */
  readonly extensions?: readonly string[];
  readonly fileNames?: readonly string[];
  /** A pattern for the names of files that no language knows by name or extension, such as `Dockerfile.dev`. */
  readonly namePattern?: string;
  /** Extensions of another language, each with a pattern for a line that shows a file to be in this one. */
  readonly claims?: Readonly<Record<string, string>>;
  /** As named in a `#!` line, without a version. */
  readonly interpreters?: readonly string[];
}

export type ParserSource =
  | TreeSitterPackage
  | OwnGrammar
  | {
      readonly type:
        | 'markdown'
        | 'notebook'
        | 'erb'
        | 'jinja'
        | 'go-template'
        | 'vue'
        | 'svelte'
        | 'table'
        | 'lines'
        | 'wasm';
    };

/** A grammar of our own, which the build compiles. */
export interface OwnGrammar {
  readonly type: 'antlr' | 'peg';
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
  /**
   * A later version is parsed only where it differs. Not for a profile with `obstacles` or `embedded`, or with a rule
   * that looks further than a statement's neighbours.
   */
  readonly incremental?: boolean;
}

/** Selectors see the parser's own tree, except those of `labels`, `titles` and `imports`, which see the finished one. */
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
  /**
   * Patterns for the lines of comments and prose that a tool reads, such as doctests, besides those that all languages
   * share. They see the text with blanks in place of the comment's marks. A group `code` narrows what counts.
   */
  readonly codeInProse?: readonly string[];
  /** Strings in which some white space is layout. */
  readonly spacing?: Readonly<Record<Selector, Spacing>>;
  /** Strings that take in white space which the parser leaves outside them. */
  readonly padding?: Readonly<Record<Selector, Padding>>;
  readonly markup?: Markup;
  /** Code in which white space has meaning, down to the next hole. In such a string, backslashes are plain text. */
  readonly verbatim?: readonly Selector[];
  /** Nodes before which it matters whether there is white space, but not how much. */
  readonly spaced?: readonly Selector[];
  /** Nodes before which a line break ends the statement, though the parser reads on. */
  readonly unbroken?: readonly Selector[];
  /** Nodes that must start a line, though the parser takes them anywhere. */
  readonly lineStarts?: readonly Selector[];
  /** Nodes that must be indented as their parent's first line is, if they start a line. */
  readonly aligned?: readonly Selector[];
  /** Nodes before which it matters whether there is a blank line. */
  readonly adjoining?: readonly Selector[];
  /** A pattern for what has its meaning only at the very start of a file, as `#!` has in every language. */
  readonly opening?: string;
  /** A byte-order mark is taken for code or for output. */
  readonly byteOrderMark?: boolean;
  /** A carriage return at the end of a line is part of that line's code. */
  readonly carriageReturns?: boolean;
  /** Indentation has meaning, so it is compared wherever a syntax error hides the nesting. */
  readonly offside?: boolean;

  /** Patterns for text that misleads the parser. It is kept from the parser, and stays in the tree as tokens. */
  readonly obstacles?: readonly string[];
  /** Valid code that the grammar rejects. They are looked for only when a parse has failed. */
  readonly gaps?: readonly Gap[];
  /** Finds stand-ins before the first parse, for a language in which most files need some. */
  readonly preprocess?: (text: string) => readonly StandIn[];
  /** An empty comment, where the parser counts lines in 16 bits. */
  readonly overflowComment?: string;
  readonly lexing?: Lexing;

  /** Nodes with no meaning: trailing commas, optional semicolons. */
  readonly optional?: readonly Selector[];
  /** Patterns for optional text to which the parser gives no node, such as a backslash before a line break. */
  readonly optionalText?: readonly string[];
  /** Groups whose own tokens are optional, because the tree's nesting says the same. They get no node. */
  readonly parentheses?: readonly Selector[];
  /** Parentheses around expressions, which are optional only where the language's operators do not need them. */
  readonly precedence?: Precedence;
  /** Nodes that say nothing of their own; their children take their place. */
  readonly transparent?: readonly Selector[];
  /** Nodes that become one with their parent, which takes their kind: a function with its decorators. */
  readonly merged?: readonly Selector[];
  /** Nodes that belong to their next sibling, such as attributes. */
  readonly leading?: readonly Selector[];
  /** Other kinds for nodes, where the grammar has two for one meaning. */
  readonly kinds?: Readonly<Record<Selector, string>>;
  /** How leaves may be respelled without a change of meaning. */
  readonly spelling?: Readonly<Record<Selector, SpellingRule>>;
  readonly keywordsInAnyCase?: boolean;

  /** What the language's programmers call a node, where its role or kind does not say. The first that fits wins. */
  readonly labels?: Readonly<Record<Selector, string>>;
  /** What names a declaration in a heading, where its key would not do. Several are joined by dots. */
  readonly titles?: readonly Selector[];
  /** What `--hide imports` leaves out, besides all that is labelled `import`. */
  readonly imports?: readonly Selector[];
  /** Its declarations are read in order, as chapters are, so one that moved is shown with its neighbours. */
  readonly isReadInOrder?: boolean;
  /** Patterns for lines that open and close a condition which the tree does not nest, as `#if` and `#endif`. */
  readonly conditionalLines?: { readonly open: string; readonly close: string };
}

/** What the parser is shown in place of valid code that its grammar rejects. The tree has the real text. */
export interface StandIn {
  readonly start: number;
  /** The same as `start` to insert text. */
  readonly end: number;
  /** Never empty. The tree builder makes tokens of real text for which the parser saw blanks. */
  readonly text: string;
  /** Another kind for the node that the parser makes of it. */
  readonly kind?: string;
}

/** A pattern for valid code that the grammar rejects, with a stand-in for it. */
export interface Gap {
  /** Each `*` and `+` in it is bounded, to a few hundred repetitions. */
  readonly pattern: string;
  /** The stand-in for the match, or a table with one for each named group. An empty one stands for blanks. */
  readonly seen: string | Readonly<Record<string, string>>;
  /** As in `StandIn`, for the first. */
  readonly kind?: string;
  /** The first stand-in is kept only where it then lies in such a node. For what a pattern alone cannot tell. */
  readonly within?: Selector;
}

export interface CommentStyle {
  readonly open: string;
  /** Absent for a comment that ends with its line. */
  readonly close?: string;
  /** What may start each further line. */
  readonly margin?: string;
  /** A tool reads it to the letter, so all its white space counts. */
  readonly isDirective?: boolean;
}

/** The language's own precedence, written down apart from the grammar's, which is wrong in places. */
export interface Precedence {
  /** Expressions in parentheses. They get no node. */
  readonly groups: readonly Selector[];
  /** The operators' tokens, loosest first. */
  readonly levels: readonly OperatorLevel[];
  /** Tokens beside which an expression starts or ends, besides brackets, commas and semicolons. */
  readonly bounds: readonly Selector[];
  /** Groups that keep their parentheses for a reason other than precedence. */
  readonly needed?: readonly Selector[];
}

/** Prefix operators group to the `right`. */
export type OperatorLevel = readonly [associativity: 'left' | 'right' | 'none', ...operators: Selector[]];

/**
 * `indented`: the indentation that all lines share is layout. `folded`: a line break is a space. `paragraphs`: as
 * `indented`, and where no line is indented further, a single line break is a space.
 */
export type Spacing = 'indented' | 'folded' | 'paragraphs';

/**
 * All take in the rest of the last line. `own line` adds the indentation, `whole lines` also the blank lines before and
 * after, and `blank lines` those after it that are not empty.
 */
export type Padding = 'rest of line' | 'own line' | 'whole lines' | 'blank lines';

/** How to split code that the parser leaves whole or never sees. */
export interface Lexing {
  readonly unparsed: readonly Selector[];
  /** A pattern for one token, with any of the groups `comment`, `string`, `literal`, `name`, `space` and `optional`. */
  readonly token: string;
}

export interface Quoting {
  /** Single and double quotes mean the same: always, or around text with no escape and no hole. */
  readonly interchangeable?: boolean | 'without escapes';
  /** Strings in which a quotation mark is plain text, even at both ends. */
  readonly except?: readonly Selector[];
  /** The prefix letter that turns escapes off. */
  readonly rawPrefix?: string;
  /** The prefix letter that turns the escapes of Unicode off. */
  readonly bytesPrefix?: string;
  /** A prefix letter that has no effect. */
  readonly idlePrefix?: string;
}

/** Elements that mix text with other elements. */
export interface Markup {
  readonly elements: readonly Selector[];
  /** The text in them. Its lines are trimmed and joined by a space, unless `breaks` is given. */
  readonly text: readonly Selector[];
  /** Other ways to write a space. */
  readonly spaces?: readonly Selector[];
  /** Nodes beside which white space is layout. Anywhere else, any run of it is then one space. */
  readonly breaks?: readonly Selector[];
}
