import { lastAtMost } from '../collections/arrays.ts';
import { cached } from '../collections/cached.ts';
import type { Tree } from '../languages/language.ts';
import type { FileNames } from '../scope/names.ts';
import { type Binding, isAssignedMember, needsReceiver } from '../scope/resolver.ts';
import { isWriting } from '../scope/rules.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { CompiledCodeRules } from './compiled-rules.ts';
import type { Form } from './rules.ts';
import { anyOf, UNKNOWN, type Value } from './values.ts';

export interface Variable {
  /** The occurrences that assign or declare it. */
  readonly writes: readonly Node[];
  /** It belongs to an object, a class or a namespace. */
  readonly isField: boolean;
  /** Code outside its own function can read it. */
  readonly isShared: boolean;
  /** Code outside its own function can write it. */
  readonly isChangeable: boolean;
  /** Code can reach it by its name as text, as `eval` does, so it may hold any value. */
  readonly isExposed: boolean;
  /** Some statement may take its value away, as Python's `del` does. */
  readonly mayBeUnbound: boolean;
}

/**
 * Only this many assignments are tried to prove that a variable has a value. Trying all at every use would cost
 * quadratic time, and one of the first nearly always proves it.
 */
const MAX_DECLARATIONS_TRIED = 4;

/** What holds for a whole file, in whatever order its statements stand. */
export class Program {
  readonly tree: Tree;
  readonly #variables = new Map<Binding, Variable>();
  readonly #uncertainScope = new Map<string, boolean>();
  readonly #laterScopes = new Map<Node, Node>();
  readonly #patched = new Map<string, boolean>();
  readonly #caveats: (CompiledCodeRules['caveats'][number] & { cause: Node })[];
  readonly hasTry: boolean = false;
  readonly hasFinalisers: boolean;

  constructor(
    readonly names: FileNames,
    readonly code: CompiledCodeRules,
  ) {
    this.tree = names.tree;
    const triggers = new Map<number, Node>();
    for (let node = names.root; node < this.tree.after[names.root]; node++) {
      if (!(this.tree.roles[node] & Role.Statement)) continue;
      const caveat = code.triggers.find(this.tree, node);
      if (caveat !== undefined) triggers.set(caveat, node);
      this.hasTry ||= code.catching.has(this.tree, node);
    }
    const isBuiltin = (name: Node) => names.useOf(name) === 'read' && !names.bindingOf(name);
    this.#caveats = code.caveats.flatMap((caveat, nth) => {
      const cause =
        triggers.get(nth) ??
        caveat.names.flatMap((name) => names.spelled(name)).at(0) ??
        caveat.builtins.flatMap((name) => names.spelled(name)).find(isBuiltin);
      return cause === undefined ? [] : [{ ...caveat, cause }];
    });
    this.hasFinalisers = this.#caveats.some(({ hasFinalisers }) => hasFinalisers);
  }

  /** The name or statement, such as `eval`, that triggered a `Caveat` which changes this node's form. */
  caveatOn(node: Node): Node | undefined {
    return this.#caveats.find(({ forms }) => forms.has(this.tree, node))?.cause;
  }

  /** The node's form. Without a rule it is `opaque`, or for a name, undefined. */
  formOf(node: Node): Form | undefined {
    for (const { forms } of this.#caveats) {
      const form = forms.find(this.tree, node);
      if (form) return form;
    }
    return this.code.forms.find(this.tree, node) ?? (this.tree.is(node, Role.Name) ? undefined : 'opaque');
  }

  /** Whether a `try` encloses the node. Only ancestors after the node `limit` are considered. */
  isInTry(node: Node, limit: Node): boolean {
    for (let outer = this.tree.parent[node]; outer > limit; outer = this.tree.parent[outer]) {
      if (this.code.catching.has(this.tree, outer)) return true;
    }
    return false;
  }

  variable(binding: Binding): Variable {
    return cached(this.#variables, binding, () => {
      const { names, code, tree } = this;
      const writes = binding.occurrences.filter((name) => isWriting(names.useOf(name)));
      const isField = needsReceiver(binding) || names.kindOf(binding.scope) === 'class';
      const isCaptured = (name: Node) => this.#isCaptured(name, binding.scope);
      const isGlobal = binding.scope === names.root && !code.constants.has(tree, binding.declarations[0]);
      const isExposed = this.#caveats.some(({ exposes }) => exposes === 'all variables' || (exposes && isGlobal));
      const isOpen = isField || isExposed || binding.declarations.some((name) => code.liveImports.has(tree, name));
      return {
        writes,
        isField,
        isExposed,
        isShared: isOpen || binding.scope === names.root || binding.occurrences.some(isCaptured),
        isChangeable: isOpen || writes.some(isCaptured),
        mayBeUnbound: writes.some((name) => code.unbinding.has(tree, names.patternOf(name))),
      };
    });
  }

  /** Whether the variable surely has no value yet when this write to it runs. */
  isFirstWrite(name: Node, binding: Binding): boolean {
    const { tree } = this;
    if (this.variable(binding).writes[0] !== name || this.#isCaptured(name, binding.scope)) return false;
    for (let outer = tree.parent[name]; outer > binding.scope; outer = tree.parent[outer]) {
      if (this.code.loopBodies.has(tree, outer)) return false;
    }
    return true;
  }

  /** Whether other code can write the variable while a call next to this use of it runs, or while it awaits. */
  mayBeWrittenElsewhere(name: Node, binding: Binding): boolean {
    const { isChangeable, writes } = this.variable(binding);
    if (isChangeable) return true;
    return this.#isCaptured(name, binding.scope) && (writes.length > 1 || !this.#runsOnce(writes[0], binding.scope));
  }

  /**
   * Whether the write runs only once: it is a parameter, a constant, or an assignment directly in the scope's own
   * block.
   */
  #runsOnce(write: Node, scope: Node): boolean {
    const { names, code, tree } = this;
    const target = names.patternOf(write);
    const use = names.useOf(write);
    if (use === 'parameter' || code.constants.has(tree, target)) return true;
    if (use !== 'definition' && !code.binding.has(tree, target)) return false;
    const statement = tree.enclosing(write, Role.Statement);
    return this.formOf(statement) !== 'each' && tree.enclosing(statement, Role.Statement) <= scope;
  }

  /** Whether the name stands in code that runs later than `ownScope`, such as a nested function. */
  #isCaptured(name: Node, ownScope: Node): boolean {
    const { names } = this;
    if (names.useOf(name) === 'definition' && names.around(this.tree.parent[name]) === ownScope) return false;
    const runsLater = (scope: Node) => names.kindOf(scope) !== 'block' || this.code.lazyScopes.has(this.tree, scope);
    return names.nearest(names.around(name), this.#laterScopes, runsLater) > ownScope;
  }

  /** Whether the name may mean something other than what the scope rules say. */
  hasUncertainScope(name: Node, binding: Binding | undefined): boolean {
    const { names, code, tree } = this;
    const text = tree.text(name);
    if (
      cached(this.#uncertainScope, text, () => names.spelled(text).some((each) => code.uncertainScope.has(tree, each)))
    ) {
      return true;
    }
    if (!binding) return false;
    // In an inner class, `size` may be an inherited field and not the variable outside the class.
    if (code.hasPlainFields) return binding.scope < names.classAround(name);
    return code.parameterAlias !== undefined && this.#hasAliasedParameter(binding, code.parameterAlias);
  }

  /**
   * Whether the binding is a parameter of a function that uses JavaScript's `arguments`, through which it can change.
   */
  #hasAliasedParameter({ declarations, scope }: Binding, alias: string): boolean {
    const aliases = this.names.spelled(alias);
    const next = aliases[lastAtMost(aliases, scope) + 1];
    return next < this.tree.after[scope] && this.names.useOf(declarations[0]) === 'parameter';
  }

  /** Whether the variable has a value whenever the name is reached. */
  isSurelyBound(name: Node, binding: Binding): boolean {
    if (this.variable(binding).mayBeUnbound) return false;
    return binding.declarations.slice(0, MAX_DECLARATIONS_TRIED).some((declaration) => {
      if (this.names.useOf(declaration) === 'parameter' || this.code.alwaysBound.has(this.tree, declaration))
        return true;
      return this.code.binding.has(this.tree, this.names.patternOf(declaration)) && this.#precedes(declaration, name);
    });
  }

  /** Whether the declaration has surely run by the time that the name is reached. */
  #precedes(declaration: Node, name: Node): boolean {
    const { tree } = this;
    const statement = tree.enclosing(declaration, Role.Statement);
    if (statement === NO_NODE) return false;
    const body = tree.childIn(statement, 'body');
    if (this.formOf(statement) === 'each') return body !== NO_NODE && tree.contains(body, name);
    const block = tree.parent[statement];
    if (!tree.is(block, Role.Block) || name < tree.after[statement] || !tree.contains(block, name)) return false;
    // A hoisted function can be called before the statements above it have run.
    let unit = this.names.functionAround(name);
    while (unit > block && tree.parent[unit] !== block) unit = this.names.functionAround(unit);
    const key = unit > block ? tree.keyOf(unit) : NO_NODE;
    return key === NO_NODE || !this.code.alwaysBound.has(tree, key);
  }

  /** The value that a variable's declared type promises. */
  declaredValue({ declarations: [name] }: Binding): Value {
    const { tree } = this;
    const declarator = tree.parent[name];
    if (tree.childIn(declarator, 'dimensions') !== NO_NODE) return UNKNOWN;
    const own = tree.childIn(declarator, 'type');
    const type =
      own === NO_NODE && !tree.is(declarator, Role.Statement) ? tree.childIn(tree.parent[declarator], 'type') : own;
    if (type === NO_NODE || (tree.is(type, Role.Name) && this.names.bindingOf(type))) return UNKNOWN;
    return anyOf(this.code.types.find(tree, type) ?? 'unknown');
  }

  /** Whether the file assigns to a member of this name anywhere, and so may have replaced a built-in. */
  isPatched(text: string): boolean {
    const { names } = this;
    const patches = (name: Node) => {
      const use = names.useOf(name);
      return use === 'member' ? isAssignedMember(names, name) : use === 'assigned' && !names.bindingOf(name);
    };
    return cached(this.#patched, text, () => names.spelled(text).some(patches));
  }
}
