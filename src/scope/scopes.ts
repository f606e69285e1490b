import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import type { CompiledScopeRules } from './compiled-rules.ts';
import { isClass, type ScopeKind, type Use } from './rules.ts';

/** What the syntax around a node says about it: its scope and its use. It looks no name up. */
export class Scopes {
  readonly #around = new Map<Node, Node>();
  readonly #units = new Map<Node, Node>();
  readonly #classes = new Map<Node, Node>();
  readonly #selfHolders = new Map<Node, Node>();
  readonly #functions = new Map<Node, Node>();

  constructor(
    readonly tree: Tree,
    readonly root: Node,
    readonly rules: CompiledScopeRules,
  ) {}

  /** Undefined for the root, and for a node that is no scope. */
  kindOf(node: Node): ScopeKind | undefined {
    return node === this.root ? undefined : this.rules.scopes.find(this.tree, node);
  }

  /** The scope in which the node stands; `NO_NODE` for the root. */
  around(node: Node): Node {
    if (node === this.root) return NO_NODE;
    const path: Node[] = [];
    let scope = this.#around.get(node);
    for (let at = node; scope === undefined; ) {
      path.push(at);
      const isOutside = this.rules.outside.has(this.tree, at);
      at = this.tree.parent[at];
      if (isOutside) while (at !== this.root && !this.kindOf(at)) at = this.tree.parent[at];
      scope = at === this.root || (!isOutside && this.kindOf(at)) ? at : this.#around.get(at);
    }
    for (const passed of path) this.#around.set(passed, scope);
    return scope;
  }

  /** The nearest scope around the node that is no block. */
  unitAround(node: Node): Node {
    return this.nearest(this.around(node), this.#units, (scope) => this.kindOf(scope) !== 'block');
  }

  /** The nearest class around the node, or else the root. */
  classAround(node: Node): Node {
    return this.nearest(this.around(node), this.#classes, (scope) => isClass(this.kindOf(scope)));
  }

  /** The nearest function around the node, or else the root. */
  functionAround(node: Node): Node {
    return this.nearest(this.around(node), this.#functions, (scope) => this.kindOf(scope) === 'function');
  }

  /** The first scope from `start` outwards for which `fits` holds, or else the root. `known` caches the answers. */
  nearest(start: Node, known: Map<Node, Node>, fits: (scope: Node) => boolean): Node {
    const path: Node[] = [];
    let scope = start === NO_NODE ? this.root : start;
    for (; scope !== this.root && !known.has(scope) && !fits(scope); scope = this.around(scope)) path.push(scope);
    const found = known.get(scope) ?? scope;
    for (const passed of path) known.set(passed, found);
    return found;
  }

  /** How a name, or a place such as `a.b`, is used. */
  useOf(node: Node): Use {
    return this.rules.uses.find(this.tree, this.patternOf(node)) ?? 'read';
  }

  /** The whole pattern of which the node is a part, or else the node. */
  patternOf(node: Node): Node {
    let whole = node;
    while (this.rules.uses.find(this.tree, whole) === 'part') whole = this.tree.parent[whole];
    return whole;
  }

  namespaceOf(name: Node): string {
    return this.rules.namespaces.find(this.tree, name) ?? '';
  }

  /** The `a` of `a.b`, given the `b`. */
  receiverOf(member: Node): Node {
    const { tree } = this;
    const whole = this.patternOf(member);
    // C#'s `a?.b` and C++'s `a::b::c` nest to the right, so the receiver may stand before the parent.
    for (const node of [whole, tree.parent[whole]]) {
      const operator = tree.previousSibling(node, TRIVIA);
      let receiver = operator === NO_NODE ? NO_NODE : tree.previousSibling(operator, TRIVIA);
      // In `((A) b).c` the parentheses are siblings of the cast.
      while (receiver !== NO_NODE && tree.kindName(receiver) === '")"')
        receiver = tree.previousSibling(receiver, TRIVIA);
      if (receiver !== NO_NODE) return receiver;
    }
    return tree.parent[whole];
  }

  isOwnMember(member: Node): boolean {
    return this.rules.ownMembers.has(this.tree, member) || this.isSelf(this.receiverOf(member));
  }

  /** Whether the node stands for the enclosing class or one of its instances. */
  isSelf(node: Node): boolean {
    const { tree, rules } = this;
    if (!rules.self.has(tree, node) || rules.super.has(tree, node)) return false;
    // A keyword such as `this` may mean something else inside a nested function. A name such as `exports` does not.
    if (!tree.isLeaf(node) || tree.is(node, Role.Name)) return true;
    const setsSelf = (scope: Node) => isClass(this.kindOf(scope)) || rules.otherSelf.has(tree, scope);
    return !rules.otherSelf.has(tree, this.nearest(this.around(node), this.#selfHolders, setsSelf));
  }
}
