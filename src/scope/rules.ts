import { Rules } from '../syntax/rules.ts';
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
  /** Receivers that stand for the enclosing class, and members that imply such a receiver. */
  readonly self?: readonly Selector[];
  /** Declarations whose name is not the author's choice: `__str__`, an override. */
  readonly dictated?: readonly Selector[];
  /** Declarations that may share their name with others of their scope. */
  readonly overloads?: readonly Selector[];
  /** Names that the program also sees as text. */
  readonly data?: readonly Selector[];
  /** A pattern for a use of the variable `NAME` to which the parser gives no node. */
  readonly usesInStrings?: string;
  /** Members of built-in types, parted by spaces. On an unknown receiver, these are taken to be the built-in ones. */
  readonly commonMembers?: string;
  /** Assigning to a member of `self` declares it. */
  readonly assignmentMakesMembers?: boolean;
  /** A second `late` declaration in one scope makes a new variable. */
  readonly rebinds?: boolean;
  /** The files of a folder see each other's top-level names without an import. */
  readonly sharesTopLevel?: boolean;
}

/** Scope rules, compiled. */
export class Scoping {
  readonly scopes: Rules<ScopeKind>;
  readonly outside: Rules<true>;
  readonly uses: Rules<Use>;
  readonly namespaces: Rules<string>;
  readonly self: Rules<true>;
  readonly dictated: Rules<true>;
  readonly overloads: Rules<true>;
  readonly data: Rules<true>;
  readonly usesInStrings?: string;
  readonly commonMembers: ReadonlySet<string>;
  readonly assignmentMakesMembers: boolean;
  readonly rebinds: boolean;
  readonly sharesTopLevel: boolean;

  constructor(rules: ScopeRules) {
    this.scopes = Rules.from(rules.scopes);
    this.outside = Rules.of(rules.outside);
    this.uses = Rules.from(rules.uses);
    this.namespaces = Rules.from(rules.namespaces);
    this.self = Rules.of(rules.self);
    this.dictated = Rules.of(rules.dictated);
    this.overloads = Rules.of(rules.overloads);
    this.data = Rules.of(rules.data);
    this.usesInStrings = rules.usesInStrings;
    this.commonMembers = wordSet(rules.commonMembers);
    this.assignmentMakesMembers = rules.assignmentMakesMembers ?? false;
    this.rebinds = rules.rebinds ?? false;
    this.sharesTopLevel = rules.sharesTopLevel ?? false;
  }
}

export const wordSet = (words = ''): ReadonlySet<string> => new Set(words.match(/\S+/g));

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
