import { cached } from '../collections/cached.ts';
import { NO_NODE, type Node, type Outline } from './outline.ts';
import { type CompiledSelector, compileSelector, matches, type Selector } from './selector.ts';

interface Rule<Value> {
  readonly selector: CompiledSelector;
  readonly value: Value;
  /**
   * The selector tests only the kinds of the node and its parent. The index has checked those, so it need not be run.
   */
  readonly goesByKinds: boolean;
}

/** A kind has 16 bits, so two fit in one key. No node has kind 0, which stands for "no parent". */
const KIND_BITS = 16;
const NO_KIND = 0;

const NO_RULES: readonly never[] = [];

/** Values attached to nodes by selectors, indexed so that a node is tried only against the rules that may fit it. */
export class Rules<Value> {
  /**
   * The rules whose selector accepts a node of any kind. Each list in `#byKind` has them too, to keep the rules in
   * order.
   */
  readonly #ofAnyKind: Rule<Value>[] = [];
  readonly #byKind = new Map<number, Rule<Value>[]>();
  /** A cache of the rules that may fit, by the kinds of a node and its parent. For most pairs the list is empty. */
  readonly #byKinds = new Map<number, readonly Rule<Value>[]>();

  constructor(entries: Iterable<readonly [Selector, Value]>) {
    for (const [text, value] of entries) {
      const selector = compileSelector(text);
      const { steps } = selector;
      const goesByKinds =
        steps.length <= 2 &&
        steps.every((step) => step.kinds.length && step.field === undefined && !step.conditions.length);
      const rule = { selector, value, goesByKinds };
      for (const kind of steps[0].kinds) cached(this.#byKind, kind, () => [...this.#ofAnyKind]).push(rule);
      if (!steps[0].kinds.length) for (const rules of [this.#ofAnyKind, ...this.#byKind.values()]) rules.push(rule);
    }
  }

  static of(selectors: readonly Selector[] = []): Rules<true> {
    return new Rules(selectors.map((selector) => [selector, true]));
  }

  static from<Value>(values: Readonly<Record<Selector, Value>> = {}): Rules<Value> {
    return new Rules(Object.entries(values));
  }

  /** The value of the first rule that fits the node. */
  find(outline: Outline, node: Node): Value | undefined {
    const rules = this.#candidatesFor(outline, node);
    for (let nth = 0; nth < rules.length; nth++) {
      const rule = rules[nth];
      if (rule.goesByKinds || matches(rule.selector, outline, node)) return rule.value;
    }
    return undefined;
  }

  has(outline: Outline, node: Node): boolean {
    return this.find(outline, node) !== undefined;
  }

  /** The bits of all rules that fit the node. */
  union(this: Rules<number>, outline: Outline, node: Node): number {
    const rules = this.#candidatesFor(outline, node);
    let bits = 0;
    for (let nth = 0; nth < rules.length; nth++) {
      const rule = rules[nth];
      if (rule.goesByKinds || matches(rule.selector, outline, node)) bits |= rule.value;
    }
    return bits;
  }

  #candidatesFor({ kind, parent }: Outline, node: Node): readonly Rule<Value>[] {
    if (!this.#byKind.size && !this.#ofAnyKind.length) return NO_RULES;
    const parentKind = node === NO_NODE || parent[node] === NO_NODE ? NO_KIND : kind[parent[node]];
    const key = (parentKind << KIND_BITS) | kind[node];
    return this.#byKinds.get(key) ?? this.#index(key, kind[node], parentKind);
  }

  #index(key: number, kind: number, parentKind: number): readonly Rule<Value>[] {
    const rules = (this.#byKind.get(kind) ?? this.#ofAnyKind).filter(
      ({ selector: { steps } }) => steps.length === 1 || !steps[1].kinds.length || steps[1].kinds.includes(parentKind),
    );
    this.#byKinds.set(key, rules);
    return rules;
  }
}
