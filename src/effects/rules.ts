import type { Selector } from '../syntax/selector.ts';
import type { ValueKind } from './values.ts';

/** What a node's place among its siblings means. */
export type Placement =
  /** Nothing. */
  | 'free'
  /** Nothing, unless another has the same key. */
  | 'keyed'
  /** It must follow the declarations of the names that it mentions. */
  | 'declared'
  /** It runs in its turn. */
  | 'run'
  /** Both `keyed` and `run`. */
  | 'entry'
  /** An entry that the values of later ones can read, as `this.a` reads a field. */
  | 'field'
  /** An entry that may have any key. */
  | 'spread'
  /** It holds settings of which the last wins, as a CSS rule does. */
  | 'cascade'
  /** It applies to the sibling after it, as a decorator or a directive does. */
  | 'prefix';

/** What order means in a language. A node that no rule names is pinned. Selectors see the finished tree. */
export interface EffectRules {
  /** The first that fits wins. */
  readonly placements?: Readonly<Record<Selector, Placement>>;
  /** Nodes whose order among their like is part of the program, each with what its position decides. */
  readonly positional?: Readonly<Record<Selector, string>>;
  /** The elements of lists and tuples. They are positional too, but a long list is seldom read by position. */
  readonly elements?: readonly Selector[];
  /** Nodes whose order among their like may matter, each with the reason. */
  readonly doubtful?: Readonly<Record<Selector, string>>;
  /** Nodes that nothing may pass, each with the reason. */
  readonly pinned?: Readonly<Record<Selector, string>>;
  /** The entries of dictionaries and objects, and keyword arguments. Their moves are marked `keyOrder`. */
  readonly entries?: readonly Selector[];
  readonly declarationOrder?: DeclarationOrderRules;
  readonly cascade?: CascadeRules;
  /** Needed by the placements that run. It builds on the language's scope rules. */
  readonly code?: CodeRules;
}

/** Names that must be defined before they are mentioned. */
export interface DeclarationOrderRules {
  readonly defines: readonly Selector[];
  readonly mentions: readonly Selector[];
  /** Members that add nothing to an earlier declaration of their name, as a C function to its prototype. */
  readonly completes?: readonly Selector[];
  /** Members whose names another file may have declared already. */
  readonly mayRepeat?: readonly Selector[];
  /** Definitions of names that stand for other names. */
  readonly macros?: readonly Selector[];
  /** An inner declaration may not repeat the name of an earlier, outer one. */
  readonly forbidsShadowing?: boolean;
}

export interface CascadeRules {
  /** The names of settings. */
  readonly names: readonly Selector[];
  /**
   * Patterns for the names that may override each other. A name may be in several groups; one that is in none may
   * override any.
   */
  readonly groups: readonly string[];
  /** A pattern for the names that override only themselves. */
  readonly independent: string;
}

/** What happens when a node is evaluated. Unless the form says otherwise, all its parts are evaluated too. */
export type Form =
  /** It may run any code. The form of a node that no rule names. */
  | 'opaque'
  /** Nothing, and its parts are not evaluated: a type, a keyword. */
  | 'inert'
  /** Nothing of its own. */
  | 'plain'
  /** Its value is that of any of its parts. */
  | 'choice'
  /** An argument with a label. */
  | 'labelled'
  /** Only its names are read. */
  | 'annotation'
  /** It makes a value of this kind. */
  | Extract<ValueKind, 'number' | 'primitive' | 'list' | 'table'>
  /** An operator: gives a number for numbers, and may raise for anything else. */
  | 'arithmetic'
  /** Arithmetic whose result goes to its first part. */
  | 'update'
  /** Its `right` or `value` goes to its first part. */
  | 'assignment'
  /** Each element of its `right` goes to its first part. */
  | 'each'
  | 'member'
  | 'index'
  | 'call'
  /** Its `body` runs only when it is called, and such a call can be followed. */
  | 'function'
  /** Like `function`, but what a call does is not known. */
  | 'closure'
  /** Its `value` runs only when an instance is made. */
  | 'instance field'
  | 'class'
  /** It loads a module that does nothing on loading. */
  | 'import'
  | 'return'
  | 'throw'
  | 'break'
  | 'continue'
  /** A jump to a label. */
  | 'goto';

/** What a node's parent does with its value. Where the value is not known to be of a built-in kind, any code may run. */
export type Demand =
  /** Computes with it, hashes it or turns it into text. */
  | 'primitive'
  | 'truth'
  | 'iteration'
  /** Derives a class from it. */
  | 'base'
  /** Calls it as a decorator. */
  | 'decorator'
  /** Takes the number out of it. That may raise, but runs no code. */
  | 'unboxing';

/** Functions of the language that do no more than is said here, apart from raising. */
export interface Builtins {
  /** Parted by spaces. */
  readonly names: string;
  /** The kind of value whose methods they are. */
  readonly of?: ValueKind;
  /** The arguments for which that holds. Of `collections` they read the contents, but leave the elements alone. */
  readonly takes: 'primitives' | 'collections' | 'anything';
  readonly gives: ValueKind;
  readonly does?: 'prints' | 'changes';
}

/** Something in a file, such as a call of `eval`, that takes away what is otherwise assumed about all of it. */
export interface Caveat {
  /** Names that set it off wherever they stand, parted by spaces. */
  readonly givenNames?: string;
  /** Names that count only where the file does not declare them. */
  readonly givenBuiltins?: string;
  /** A statement that sets it off. */
  readonly given?: Selector;
  /** Forms that take the place of the usual ones. A name that is made `opaque` is so only where it is read. */
  readonly forms?: Readonly<Record<Selector, Form>>;
  /** The variables that unknown code can then read and write by name. */
  readonly exposes?: 'all variables' | 'top-level variables';
  /** Any collection may then hold an object that runs code when it is dropped. */
  readonly hasFinalisers?: boolean;
}

export interface CodeRules {
  /** The first that fits wins. */
  readonly forms: Readonly<Record<Selector, Form>>;
  readonly demands?: Readonly<Record<Selector, Demand>>;
  /** Nodes that may raise, even for numbers. */
  readonly raising?: readonly Selector[];
  readonly caveats?: readonly Caveat[];
  /** Expressions whose value is not used. */
  readonly commands: readonly Selector[];
  /** An object is finalised as soon as the last reference to it goes. */
  readonly countsReferences?: boolean;
  /** Statements that may catch what is raised in them. */
  readonly catching: readonly Selector[];
  /** The nodes that a `break` or a `continue` in them leaves. */
  readonly loopBodies: readonly Selector[];
  /** Those that only a `break` leaves. */
  readonly switchBodies?: readonly Selector[];

  readonly builtins?: readonly Builtins[];
  /** Built-in classes that can be derived from, or used as decorators, with no effect. Parted by spaces. */
  readonly builtinClasses?: string;
  /** Imports that bring a module of built-ins under its own name. */
  readonly moduleImports?: readonly Selector[];
  /** The member that gives the size of a list or string. */
  readonly sizeMember?: string;
  /** A table's `.key` is its `["key"]`. */
  readonly membersAreKeys?: boolean;
  /** Members and elements are mere storage, and a name that the file does not declare is a field. */
  readonly hasPlainFields?: boolean;
  /** The `type` of a declaration, where it tells the kind of value. */
  readonly types?: Readonly<Record<Selector, ValueKind>>;

  /** Declarations whose variable can always be read. */
  readonly alwaysBound?: readonly Selector[];
  /** Declarations whose variable can be read once their statement has run, or in their statement's `body`. */
  readonly binding?: readonly Selector[];
  /** Declarations that may take the variable's value away. */
  readonly unbinding?: readonly Selector[];
  /** Declarations whose variable it is an error to assign. */
  readonly constants?: readonly Selector[];
  /** Declarations whose variable another file may assign. */
  readonly liveImports?: readonly Selector[];
  /** Declarations whose true scope is not the one that the scope rules give. Nothing is assumed about their name. */
  readonly uncertainScope?: readonly Selector[];
  /** Blocks that run later, as functions do. */
  readonly lazyScopes?: readonly Selector[];
  /** A pattern for the names that mean a built-in until the file binds them. */
  readonly predefined?: string;
  /** The name of an object whose elements are the function's parameters. */
  readonly parameterAlias?: string;
}
