import { NO_NODE, type Node, type Outline } from './outline.ts';
import { type CompiledSelector, compileSelector, matches, type Selector } from './selector.ts';

interface Rule<Value> {
  readonly selector: CompiledSelector;
  readonly value: Value;
  readonly order: number;
}

/** Values attached to nodes by selectors, indexed so that a node is tried only against the rules that may fit it. */
export class Rules<Value> {
  readonly #byKind: Rule<Value>[][] = [];
  readonly #byParentKind: Rule<Value>[][] = [];
  readonly #general: Rule<Value>[] = [];
  /** Then most nodes are turned down at a glance. */
  readonly #goByKindAlone: boolean;

  constructor(entries: Iterable<readonly [Selector, Value]>) {
    let order = 0;
    for (const [text, value] of entries) {
      const rule = { selector: compileSelector(text), value, order: order++ };
      const [own, parent] = rule.selector.steps;
      if (own.kinds.length) file(this.#byKind, own.kinds, rule);
      else if (parent?.kinds.length) file(this.#byParentKind, parent.kinds, rule);
      else this.#general.push(rule);
    }
    this.#goByKindAlone = !this.#byParentKind.length && !this.#general.length;
  }

  static of(selectors: readonly Selector[] = []): Rules<true> {
    return new Rules(selectors.map((selector) => [selector, true]));
  }

  static from<Value>(values: Readonly<Record<Selector, Value>> = {}): Rules<Value> {
    return new Rules(Object.entries(values));
  }

  /** The value of the first rule that fits the node. */
  find(outline: Outline, node: Node): Value | undefined {
    const parent = outline.parent[node];
    if (this.#goByKindAlone && !this.#byKind[outline.kind[node]]) return undefined;
    let best = firstFit(this.#byKind[outline.kind[node]], outline, node, undefined);
    if (parent !== NO_NODE) best = firstFit(this.#byParentKind[outline.kind[parent]], outline, node, best);
    return firstFit(this.#general, outline, node, best)?.value;
  }

  has(outline: Outline, node: Node): boolean {
    return this.find(outline, node) !== undefined;
  }

  /** The bits of all rules that fit the node. */
  union(this: Rules<number>, outline: Outline, node: Node): number {
    const parent = outline.parent[node];
    const own = this.#byKind[outline.kind[node]];
    const inherited = parent === NO_NODE ? undefined : this.#byParentKind[outline.kind[parent]];
    return (
      (own ? bitsOf(own, outline, node) : 0) |
      (inherited ? bitsOf(inherited, outline, node) : 0) |
      (this.#general.length ? bitsOf(this.#general, outline, node) : 0)
    );
  }
}

function file<Value>(index: Rule<Value>[][], kinds: readonly number[], rule: Rule<Value>): void {
  for (const kind of kinds) {
    index[kind] ??= [];
    index[kind].push(rule);
  }
}

function firstFit<Value>(rules: Rule<Value>[] | undefined, outline: Outline, node: Node, best?: Rule<Value>) {
  if (!rules) return best;
  for (const rule of rules) {
    if (best && best.order < rule.order) break;
    if (matches(rule.selector, outline, node)) return rule;
  }
  return best;
}

function bitsOf(rules: Rule<number>[], outline: Outline, node: Node): number {
  let bits = 0;
  for (let nth = 0; nth < rules.length; nth++) {
    if (matches(rules[nth].selector, outline, node)) bits |= rules[nth].value;
  }
  return bits;
}
