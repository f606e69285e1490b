import type { Selector } from '../syntax/selector.ts';

export type ScopeKind =
  | 'function'
  | 'block'
  /** Its names are members: other code reaches them through a receiver. */
  | 'class'
  /**
   * Like `class`, but the scopes inside it do not see its names. A Python method cannot read a class variable by its
   * bare name.
   */
  | 'closed class';

/** The ways to declare a name. Each comment says where the name is then visible. */
export type Declaring =
  /** Throughout the nearest scope. */
  | 'variable'
  /** Throughout the nearest scope that is not a block, as with JavaScript's `var`. */
  | 'hoisted'
  /** In the nearest scope, from here on. */
  | 'local'
  /** In the nearest scope, after the value that it is given: `x := x + 1` reads an outer `x`. */
  | 'late'
  /** An assignment that declares a `local` unless the function has the name already, as in Ruby. */
  | 'assigned or local'
  | 'parameter'
  /** A parameter that also declares a field of its name. */
  | 'property'
  /** The name of a function or class: known in the scope around it. */
  | 'definition'
  /** A member of the nearest class that is reached only through a receiver. */
  | 'field'
  /** Visible as a `variable` is, but it repeats the name of a declaration in another file. */
  | 'import';

export type Use =
  | Declaring
  | 'read'
  | 'assigned'
  /** Follows a receiver, as in `receiver.name`. */
  | 'member'
  /** Names the parameter or field to which a value is given: the `size` of `f(size=1)`. */
  | 'label'
  /** A name that is imported under an alias: the `a` of `import { a as b }`. */
  | 'aliased'
  /** Says that in this scope the name means the file's top-level variable. */
  | 'global'
  /** Says that in this scope the name means a variable of an outer function. */
  | 'nonlocal'
  /** Refers to no declaration. */
  | 'none'
  /** Has the same use as its parent. In `a, b = f()`, both names are assigned because the pattern `a, b` is. */
  | 'part';

/** What a node says about the type of its parent, or of the name that its parent declares. */
export type TypeSource =
  /**
   * The parent or the name has this node's type. It is the `T` of `T x`, `new T()` or `T | null`, or the `x` of
   * `await x`.
   */
  | 'type'
  /** It is the value that the variable is given. */
  | 'value'
  /** It is the function or class that is called. */
  | 'callee';

/** How the files of a language name each other. Patterns are regular expressions. */
export interface ModuleRules {
  /** Languages of one family can use each other's declarations. */
  readonly family: string;
  /** The parts of an import that name a module: `a.b` in `from a.b import c`. Nested ones are joined. */
  readonly paths?: readonly Selector[];
  /** Paths of modules from which every name is imported. */
  readonly wildcards?: readonly Selector[];
  /** The name in a file's package clause. */
  readonly packageName?: readonly Selector[];
  /** What the path in an import names. By default, a file. */
  readonly namedBy?: 'folder' | 'package';
  /** A pattern for the paths that are never a file of the project. */
  readonly library?: string;
  /** A pattern for a prefix that marks a path as one in the project, such as `@/` or `crate::`. */
  readonly inProject?: string;
  /** A pattern for the parts of a file's path that an import may leave out. */
  readonly unwritten?: string;
  /** A pattern for the undeclared names that start a module's path, as `crate` does. */
  readonly freeNamesAreModules?: string;
  /** The files that see a top-level name without an import. With no package clauses, all files are one package. */
  readonly shared?: 'folder' | 'package';
  /**
   * Declarations that `shared` does not apply to, such as C's `static` ones. In a header they are shared all the same.
   */
  readonly fileLocal?: readonly Selector[];
  /** A pattern for the paths of headers. */
  readonly headers?: string;
}

/** How a language binds its names. Selectors see the finished tree. */
export interface ScopeRules {
  /** The nodes that are scopes. The root of a file always is one. */
  readonly scopes: Readonly<Record<Selector, ScopeKind>>;
  /** Parts of a scope's node that belong to the scope around it, such as Python's default values. */
  readonly outside?: readonly Selector[];
  /** How each name is used. The first selector that fits wins, and a name that none fits is a `read`. */
  readonly uses: Readonly<Record<Selector, Use>>;
  /** Names that never clash with those of another namespace, as Java's methods and variables. */
  readonly namespaces?: Readonly<Record<Selector, string>>;
  /** Receivers that stand for the enclosing class. */
  readonly self?: readonly Selector[];
  /** Members of the enclosing class that are written without a receiver, such as Ruby's `@size`. */
  readonly ownMembers?: readonly Selector[];
  /** Receivers that stand for the base of the enclosing class. */
  readonly super?: readonly Selector[];
  /** Functions in which `this` is whatever the caller passes. */
  readonly otherSelf?: readonly Selector[];
  readonly types?: Readonly<Record<Selector, TypeSource>>;
  /**
   * The type names in the head of a scope: a `base` that it inherits from, or the `owner` that it adds members to, as
   * in Rust's `impl T`.
   */
  readonly heads?: Readonly<Record<Selector, 'base' | 'owner'>>;
  /** Values such as `null`, which say nothing about the type of the variable that they are assigned to. */
  readonly nulls?: readonly Selector[];
  /** Classes and namespaces that may be declared in several parts. */
  readonly reopened?: readonly Selector[];
  /** The names of the functions that get the arguments when a class is called. */
  readonly constructors?: readonly Selector[];
  readonly modules: ModuleRules;
  /** Declarations whose name is not the author's choice: `__str__`, an override, a prototype. */
  readonly dictated?: readonly Selector[];
  /** Declarations that may share their name with others of their scope. */
  readonly overloads?: readonly Selector[];
  /**
   * Names that the program also uses as text, such as `n` in JavaScript's `{ n }`. Changing one is never only a rename.
   */
  readonly data?: readonly Selector[];
  /** A pattern for a use of `NAME` to which the parser gives no node, such as one in a string. */
  readonly usesInStrings?: string;
  /**
   * The members of built-in types, separated by spaces. Where the type of `x` is unknown, `x.get` is taken to be one of
   * these, so it does not prevent the rename of a method `get`.
   */
  readonly commonMembers?: string;
  /** Assigning to a member of `self` declares it. */
  readonly assignmentMakesMembers?: boolean;
  /** A second `late` declaration of a name in one scope makes a new variable, as Rust's `let` does. */
  readonly rebinds?: boolean;
}

const DECLARING: Record<Declaring, true> = {
  variable: true,
  hoisted: true,
  local: true,
  late: true,
  'assigned or local': true,
  parameter: true,
  property: true,
  definition: true,
  field: true,
  import: true,
};

export const isDeclaring = (use: Use): use is Declaring => use in DECLARING;

export const isWriting = (use: Use): boolean => use === 'assigned' || isDeclaring(use);

export const isClass = (kind: ScopeKind | undefined): boolean => kind === 'class' || kind === 'closed class';
