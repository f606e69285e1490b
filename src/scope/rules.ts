import type { Selector } from '../syntax/selector.ts';

export type ScopeKind =
  | 'function'
  | 'block'
  /** Its names are members: other code reaches them through a receiver. */
  | 'class'
  /** Like `class`, but the scopes inside it do not see its names. */
  | 'closed class';

/** The ways in which a name is declared, and where it is then known. */
export type Declaring =
  /** Throughout the nearest scope. */
  | 'variable'
  /** Throughout the nearest scope that is no block. */
  | 'hoisted'
  /** In the nearest scope, from here on. */
  | 'local'
  /** In the nearest scope, after the value that it is given: `x := x + 1` reads an outer `x`. */
  | 'late'
  /** Like `local`, unless the function already has the name. */
  | 'assigned or local'
  | 'parameter'
  /** A parameter that also declares a field of its name. */
  | 'property'
  /** The name of a function or class: known in the scope around it. */
  | 'definition'
  /** A member of the nearest class that is reached only through a receiver. */
  | 'field'
  /** Like `variable`, but the name was chosen elsewhere. */
  | 'import';

export type Use =
  | Declaring
  | 'read'
  | 'assigned'
  /** Follows a receiver, as in `receiver.name`. */
  | 'member'
  /** Names the parameter or field to which a value is given. */
  | 'label'
  /** Another file's name, taken under an alias. */
  | 'aliased'
  /** Says that, in this scope, the name is the file's. */
  | 'global'
  /** Says that, in this scope, the name is an outer function's. */
  | 'nonlocal'
  /** Refers to no declaration. */
  | 'none'
  /** Is used as its parent is, as are the parts of a pattern. */
  | 'part';

/** What a node says about the type of its parent, or of the name that its parent declares. */
export type TypeSource =
  /** They have its type: it is the `T` of `T x`, `new T()` or `T | null`, or the `x` of `await x`. */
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
  /** A pattern for the start of a path that says that the rest is in the project. */
  readonly inProject?: string;
  /** A pattern for the parts of a file's path that an import may leave out. */
  readonly unwritten?: string;
  /** A pattern for the undeclared names that start a module's path, as `crate` does. */
  readonly freeNamesAreModules?: string;
  /** The files that see a top-level name without an import. With no package clauses, all files are one package. */
  readonly shared?: 'folder' | 'package';
  /** Declarations that are not shared so, unless they stand in a header. */
  readonly fileLocal?: readonly Selector[];
  /** A pattern for the paths of headers. */
  readonly headers?: string;
}

/** How a language binds its names. Selectors see the finished tree. */
export interface ScopeRules {
  /** The root always is one. */
  readonly scopes: Readonly<Record<Selector, ScopeKind>>;
  /** Parts of a scope's node that belong to the scope around it, such as Python's default values. */
  readonly outside?: readonly Selector[];
  /** The first that fits wins. A name that none fits is read. */
  readonly uses: Readonly<Record<Selector, Use>>;
  /** Names that never clash with those of another namespace, as Java's methods and variables. */
  readonly namespaces?: Readonly<Record<Selector, string>>;
  /** Receivers that stand for the enclosing class. */
  readonly self?: readonly Selector[];
  /** Members that imply such a receiver, as Ruby's `@size` does. */
  readonly ownMembers?: readonly Selector[];
  /** Receivers that stand for the base of the enclosing class. */
  readonly super?: readonly Selector[];
  /** Functions in which `this` is whatever the caller passes. */
  readonly otherSelf?: readonly Selector[];
  readonly types?: Readonly<Record<Selector, TypeSource>>;
  /** Within a scope, the types from which it inherits, and the type to which it adds members. */
  readonly heads?: Readonly<Record<Selector, 'base' | 'owner'>>;
  /** Values that say nothing of their variable's type. */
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
  /** Names that the program also sees as text. */
  readonly data?: readonly Selector[];
  /** A pattern for a use of `NAME` to which the parser gives no node, such as one in a string. */
  readonly usesInStrings?: string;
  /** Members of built-in types, parted by spaces. On an unknown receiver, these are taken to be the built-in ones. */
  readonly commonMembers?: string;
  /** Assigning to a member of `self` declares it. */
  readonly assignmentMakesMembers?: boolean;
  /** A second `late` declaration in one scope makes a new variable. */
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
