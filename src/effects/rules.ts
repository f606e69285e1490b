import type { Selector } from '../syntax/selector.ts';
import type { ValueKind } from './values.ts';

/** What a node's place among its siblings means. */
export type Placement =
  /** Its place has no meaning. */
  | 'free'
  /** Its place has no meaning, unless a sibling has the same key. */
  | 'keyed'
  /** It must follow the declarations of the names that it mentions. */
  | 'declared'
  /** It is executed in order with its siblings. */
  | 'run'
  /** Both `keyed` and `run`, as an entry of a dictionary is. */
  | 'entry'
  /** An `entry` whose value later ones can read, as a class's field is read by `this.a`. */
  | 'field'
  /** An `entry` that may define any key, such as `...rest`. */
  | 'spread'
  /** It holds settings of which the last wins, as a CSS rule does. */
  | 'cascade'
  /** It applies to the sibling after it, as a decorator or a directive does. */
  | 'prefix';

/** What order means in a language. A node that no rule names is pinned. Selectors see the finished tree. */
export interface EffectRules {
  /** The first that fits wins. */
  readonly placements?: Readonly<Record<Selector, Placement>>;
  /**
   * Nodes whose order among each other is part of the program, such as arguments. The text ends the reason "the order
   * decides …".
   */
  readonly positional?: Readonly<Record<Selector, string>>;
  /** The elements of lists and tuples. They are positional too, but a long list is seldom read by position. */
  readonly elements?: readonly Selector[];
  /** Nodes whose order among each other may matter, such as a struct's fields. The text is the reason. */
  readonly doubtful?: Readonly<Record<Selector, string>>;
  /** Nodes that cannot harmlessly move or be passed, such as `#include`. The text is the reason. */
  readonly pinned?: Readonly<Record<Selector, string>>;
  /** The entries of dictionaries and objects, and keyword arguments. Their moves are marked `keyOrder`. */
  readonly entries?: readonly Selector[];
  readonly declarationOrder?: DeclarationOrderRules;
  readonly cascade?: CascadeRules;
  /**
   * How to evaluate code, which the placements `run`, `entry`, `field` and `spread` need. The language must have scope
   * rules.
   */
  readonly code?: CodeRules;
}

/** Names that must be defined before they are mentioned. */
export interface DeclarationOrderRules {
  readonly defines: readonly Selector[];
  readonly mentions: readonly Selector[];
  /**
   * Members that do not count as declaring a name that is declared above them, such as a C function after its
   * prototype.
   */
  readonly completes?: readonly Selector[];
  /**
   * Members whose names a header may have declared already. Moving one below a use is `unknown`, and not a `conflict`.
   */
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
  /** It does nothing, and its parts are not evaluated, as with a type or a keyword. */
  | 'inert'
  /** It does only what its parts do. */
  | 'plain'
  /** Its value is that of one of its parts, as with `a or b`. */
  | 'choice'
  /** An argument with a label. */
  | 'labelled'
  /** Only its names are read. */
  | 'annotation'
  /** It makes a value of this kind. */
  | Extract<ValueKind, 'number' | 'primitive' | 'list' | 'table'>
  /** An operator: gives a number for numbers, and may raise for anything else. */
  | 'arithmetic'
  /** Arithmetic whose result is stored in its first part, as with `x += 1`. */
  | 'update'
  /** Its field `right` or `value` is stored in its first part. */
  | 'assignment'
  /** A loop that stores each element of its field `right` in its first part. */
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

/** A group of built-in functions. They may raise, and otherwise do only what is described here. */
export interface Builtins {
  /** The functions' names, separated by spaces. */
  readonly names: string;
  /** The kind of value whose methods they are. */
  readonly of?: ValueKind;
  /**
   * The arguments for which the description holds. With any others, the call may run any code. With `collections`, the
   * function reads a collection but calls nothing on its elements, as `len` does.
   */
  readonly takes: 'primitives' | 'collections' | 'anything';
  readonly gives: ValueKind;
  readonly does?: 'prints' | 'changes';
}

/**
 * Something, such as a call of `eval`, that invalidates the usual assumptions for the whole file in which it occurs.
 */
export interface Caveat {
  /** Names that trigger it wherever they stand, separated by spaces. */
  readonly givenNames?: string;
  /** Names that trigger it only where they mean the built-in, and not a declaration of the file. */
  readonly givenBuiltins?: string;
  /** A statement that triggers it. */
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
  /** The nodes that only a `break` leaves. */
  readonly switchBodies?: readonly Selector[];

  readonly builtins?: readonly Builtins[];
  /** Built-in classes that can be derived from, or used as decorators, with no effect. Separated by spaces. */
  readonly builtinClasses?: string;
  /** Imports that bring a module of built-ins under its own name. */
  readonly moduleImports?: readonly Selector[];
  /** The member that gives the size of a list or string. */
  readonly sizeMember?: string;
  /** A table's `.key` is its `["key"]`. */
  readonly membersAreKeys?: boolean;
  /**
   * As in Java: accessing a field or an element runs no code, declared types can be trusted, and a name that the file
   * does not declare is a field.
   */
  readonly hasPlainFields?: boolean;
  /** The `type` of a declaration, where it tells the kind of value. */
  readonly types?: Readonly<Record<Selector, ValueKind>>;

  /** Declarations whose variable can be read anywhere without raising, such as JavaScript's `var`. */
  readonly alwaysBound?: readonly Selector[];
  /** Declarations whose variable can be read once their statement has run, or in their statement's `body`. */
  readonly binding?: readonly Selector[];
  /** Declarations that may take the variable's value away, such as Python's `del`. */
  readonly unbinding?: readonly Selector[];
  /** Declarations whose variable it is an error to assign. */
  readonly constants?: readonly Selector[];
  /** Declarations whose variable another file may assign, such as JavaScript's imports. */
  readonly liveImports?: readonly Selector[];
  /** Declarations whose true scope is not the one that the scope rules give. Nothing is assumed about their name. */
  readonly uncertainScope?: readonly Selector[];
  /** Blocks that run later, as functions do, such as Python's generator expressions. */
  readonly lazyScopes?: readonly Selector[];
  /** A pattern for the names that mean a built-in until the file binds them. */
  readonly predefined?: string;
  /** The name of an object whose elements are the function's parameters. */
  readonly parameterAlias?: string;
}
