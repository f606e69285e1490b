import { NO_NODE, type Node } from '../syntax/outline.ts';
import { TRIVIA } from '../syntax/roles.ts';
import { type Declaring, isDeclaring, isWriting, type Use } from './rules.ts';
import type { Scopes } from './scopes.ts';

/** One thing that a name stands for: a variable, a function, a class, a member. */
export interface Binding {
  readonly scope: Node;
  /** The names that declare it, in order. In Python every assignment does. */
  readonly declarations: Node[];
  /** Every name that refers to it, in order, the declarations included. */
  readonly occurrences: Node[];
  /** The bare name means this binding from this node on. It may be `EVERYWHERE` or `ONLY_AS_MEMBER`. */
  knownFrom: Node;
  /** The earlier binding of the same scope that this one shadows, as a second `let` does in Rust. */
  readonly hides?: Binding;
}

const EVERYWHERE = 0;
const ONLY_AS_MEMBER = Number.POSITIVE_INFINITY;

export const needsReceiver = (binding: Binding): boolean => binding.knownFrom === ONLY_AS_MEMBER;

/** Finds what each occurrence of one name, in one namespace of one file, refers to. */
export class Resolver {
  readonly #byScope = new Map<Node, Binding>();
  /** The scopes in which a `global` or `nonlocal` statement says that the name belongs to an outer scope. */
  readonly #redirects = new Map<Node, 'global' | 'nonlocal'>();
  /** For each constructor, the field that a parameter of it declares, as TypeScript's `private size` does. */
  readonly #properties = new Map<Node, Binding>();
  /** A cache: for each scope, the nearest one that declares or redirects the name. */
  readonly #shortCuts = new Map<Node, Node>();
  /** One binding for the members declared outside any class: Go's methods, JavaScript's `A.prototype.m`. */
  #classless?: Binding;

  constructor(readonly scopes: Scopes) {}

  resolve(names: readonly Node[], found: Map<Node, Binding>): void {
    const uses = names.map((name) => this.scopes.useOf(name));
    uses.forEach((use, nth) => {
      if (use === 'global' || use === 'nonlocal') this.#redirects.set(this.scopes.around(names[nth]), use);
    });
    const declared = names.map((name, nth) => this.#declare(name, uses[nth]));
    names.forEach((name, nth) => {
      const binding = declared[nth] ?? this.#find(name, uses[nth]);
      if (!binding) return;
      binding.occurrences.push(name);
      found.set(name, binding);
    });
  }

  #declare(name: Node, use: Use): Binding | undefined {
    if (use === 'field' || (use === 'member' && declaresMember(this.scopes, name))) return this.#declareMember(name);
    if (!isDeclaring(use)) return undefined;
    const scope = this.#scopeDeclaredIn(name, use);
    if (use === 'property') return this.#declareProperty(name, scope);
    const redirect = this.#redirects.get(scope);
    if (redirect === 'nonlocal') return undefined;
    const isRebound = use === 'late' && this.scopes.rules.rebinds === true;
    return this.#add(name, redirect ? this.scopes.root : scope, this.#knownFrom(name, use), isRebound);
  }

  #declareMember(name: Node): Binding {
    const scope = this.scopes.classAround(name);
    if (scope !== this.scopes.root) return this.#add(name, scope, ONLY_AS_MEMBER, false);
    this.#classless ??= { scope, declarations: [], occurrences: [], knownFrom: ONLY_AS_MEMBER };
    this.#classless.declarations.push(name);
    return this.#classless;
  }

  #declareProperty(name: Node, constructorScope: Node): Binding {
    const field = this.#declareMember(name);
    this.#properties.set(constructorScope, field);
    return field;
  }

  #add(name: Node, scope: Node, knownFrom: Node, isRebound: boolean): Binding {
    let binding = this.#byScope.get(scope);
    if (!binding || isRebound) {
      binding = { scope, declarations: [], occurrences: [], knownFrom, hides: binding };
      this.#byScope.set(scope, binding);
      this.#shortCuts.clear();
    }
    binding.knownFrom = Math.min(binding.knownFrom, knownFrom);
    binding.declarations.push(name);
    return binding;
  }

  #scopeDeclaredIn(name: Node, use: Declaring): Node {
    const { scopes } = this;
    const nearest = scopes.around(name);
    if (use === 'hoisted') return scopes.unitAround(name);
    if (use === 'definition') {
      const isOwn = nearest !== scopes.root && nearest === scopes.tree.parent[scopes.patternOf(name)];
      return isOwn ? scopes.around(nearest) : nearest;
    }
    if (use === 'assigned or local') {
      const known = this.#lookUp(name)?.scope;
      if (known !== undefined && scopes.tree.contains(scopes.unitAround(name), known)) return known;
    }
    return nearest;
  }

  #knownFrom(name: Node, use: Declaring): Node {
    if (use === 'local' || use === 'assigned or local') return name;
    if (use !== 'late') return EVERYWHERE;
    const { tree } = this.scopes;
    const declaration = tree.parent[this.scopes.patternOf(name)];
    const body = tree.childIn(declaration, 'body');
    return body === NO_NODE ? tree.after[declaration] : body;
  }

  #find(name: Node, use: Use): Binding | undefined {
    if (use === 'none' || use === 'label' || use === 'aliased') return undefined;
    if (use !== 'member') return this.#lookUp(name);
    if (!this.scopes.isOwnMember(name)) return undefined;
    const scope = this.scopes.classAround(name);
    return scope === this.scopes.root ? this.#classless : this.#byScope.get(scope);
  }

  #lookUp(name: Node): Binding | undefined {
    if (!this.#byScope.size) return undefined;
    const { scopes } = this;
    const nearest = scopes.around(name);
    const hasName = (scope: Node) =>
      this.#byScope.has(scope) || this.#redirects.has(scope) || this.#properties.has(scope);
    for (let scope = nearest; scope !== NO_NODE; scope = scopes.around(scope)) {
      scope = scopes.nearest(scope, this.#shortCuts, hasName);
      if (this.#properties.has(scope)) return this.#properties.get(scope);
      const isGlobal = this.#redirects.get(scope) === 'global';
      let binding = this.#byScope.get(isGlobal ? scopes.root : scope);
      if (!binding && !isGlobal) continue;
      if (scope !== nearest && scopes.kindOf(scope) === 'closed class') continue;
      while (binding && binding.knownFrom > name) binding = binding.hides;
      if (binding || isGlobal) return binding;
    }
    return undefined;
  }
}

/** Whether a member's name is the one in `self.name = …`, in a language where that makes a member. */
export function declaresMember(scopes: Scopes, member: Node): boolean {
  return scopes.rules.assignmentMakesMembers === true && scopes.isOwnMember(member) && isAssignedMember(scopes, member);
}

export function isAssignedMember(scopes: Scopes, member: Node): boolean {
  const { tree } = scopes;
  return tree.nextSibling(member, TRIVIA) === NO_NODE && isWriting(scopes.useOf(tree.parent[member]));
}
