import { cached } from '../collections/cached.ts';
import { Trouble } from '../errors/trouble.ts';
import { fields, isLayoutKind, kinds } from './kinds.ts';
import { NO_NODE, type Node, type Outline } from './outline.ts';
import { NOT_A_PART, Role, TRIVIA } from './roles.ts';

/**
 * Picks nodes, much as in CSS: `call > function=identifier`, `tuple|list:several > ",":trailing`.
 * A step is an optional `field=`, then kinds joined by `|` (a `"token"`; `*` for any node that is no token or
 * comment; `**` for any at all), then conditions from `CONDITIONS`. `>` leads from a parent to its child.
 */
export type Selector = string;

type Test = (outline: Outline, node: Node) => boolean;

export interface SelectorStep {
  readonly field?: number;
  /** Empty for `*`. */
  readonly kinds: readonly number[];
  /** For `*` and `**`, the roles of the nodes that the step does not accept. */
  readonly without: number;
  readonly conditions: readonly Test[];
}

export interface CompiledSelector {
  /** The node's own step first, then its parent's, and so on. */
  readonly steps: readonly SelectorStep[];
  /** Every kind and field that the selector names, so that they can be checked against a grammar. */
  readonly mentions: { kinds: string[]; fields: string[] };
}

const CLOSERS = new Set(['")"', '"]"', '"}"', '">"', '"|"']);

/** Counts no further than two, which is all that the conditions ask. */
function fewParts(outline: Outline, node: Node, without: number): number {
  let count = 0;
  for (let child = node + 1; child < outline.after[node] && count < 2; child = outline.after[child]) {
    if (!outline.is(child, without)) count++;
  }
  return count;
}

function isTrailing(outline: Outline, node: Node): boolean {
  const next = outline.nextSibling(node, Role.Comment);
  if (next !== NO_NODE && !CLOSERS.has(outline.kindName(next))) return false;
  const previous = outline.previousSibling(node, Role.Comment);
  return previous !== NO_NODE && !outline.is(previous, Role.Token);
}

/** The last leaf with text before a node, comments aside. */
function tokenBefore(outline: Outline, node: Node): Node {
  for (let leaf = node - 1; leaf > 0; leaf--) {
    const isComment = outline.is(leaf, Role.Comment) || outline.is(outline.parent[leaf], Role.Comment);
    if (outline.isLeaf(leaf) && !isComment && outline.start[leaf] < outline.end[leaf]) return leaf;
  }
  return NO_NODE;
}

/** The sibling beside a node, past comments and the layout of embedded code. */
function neighbour(outline: Outline, node: Node, step: 'previousSibling' | 'nextSibling'): Node {
  do node = outline[step](node, Role.Comment);
  while (node !== NO_NODE && isLayoutKind(outline.kind[node]));
  return node;
}

const CONDITIONS: Record<string, Test> = {
  first: (outline, node) => outline.previousSibling(node, NOT_A_PART) === NO_NODE,
  last: (outline, node) => outline.nextSibling(node, NOT_A_PART) === NO_NODE,
  empty: (outline, node) => fewParts(outline, node, NOT_A_PART) === 0,
  single: (outline, node) => fewParts(outline, node, NOT_A_PART) === 1,
  several: (outline, node) => fewParts(outline, node, NOT_A_PART) > 1,
  bare: (outline, node) => fewParts(outline, node, TRIVIA) === 1,
  trailing: isTrailing,
};

/**
 * `:inside` and `:starts` look at no more ancestors than this, or deep nesting would cost quadratic time. A node that
 * lies deeper counts as `:inside` anything.
 */
const MAX_ANCESTORS = 100;

/** Conditions that take a selector. */
const RELATIONS: Record<string, (inner: Test) => Test> = {
  not: (inner) => (outline, node) => !inner(outline, node),
  has: (inner) => (outline, node) => {
    for (let child = node + 1; child < outline.after[node]; child = outline.after[child]) {
      if (inner(outline, child)) return true;
    }
    return false;
  },
  inside: (inner) => (outline, node) => {
    for (let outer = outline.parent[node], left = MAX_ANCESTORS; outer !== NO_NODE; outer = outline.parent[outer]) {
      if (inner(outline, outer) || --left === 0) return true;
    }
    return false;
  },
  starts: (inner) => (outline, node) => {
    for (let outer = node, left = MAX_ANCESTORS; outer !== NO_NODE && left > 0; outer = outline.parent[outer], left--) {
      if (outline.start[outer] < outline.start[node]) break;
      if (inner(outline, outer)) return true;
    }
    return false;
  },
  follows: (inner) => (outline, node) => inner(outline, tokenBefore(outline, node)),
  after: (inner) => (outline, node) => inner(outline, neighbour(outline, node, 'previousSibling')),
  before: (inner) => (outline, node) => inner(outline, neighbour(outline, node, 'nextSibling')),
};

export function matches({ steps }: CompiledSelector, outline: Outline, node: Node): boolean {
  for (let level = 0, at = node; level < steps.length; level++, at = outline.parent[at]) {
    if (at === NO_NODE) return false;
    const step = steps[level];
    if (step.field !== undefined && step.field !== outline.field[at]) return false;
    if (step.kinds.length ? !step.kinds.includes(outline.kind[at]) : outline.is(at, step.without)) return false;
  }
  // Conditions cost more than kinds, so they wait until every kind fits.
  for (let level = 0, at = node; level < steps.length; level++, at = outline.parent[at]) {
    const { conditions } = steps[level];
    for (let nth = 0; nth < conditions.length; nth++) if (!conditions[nth](outline, at)) return false;
  }
  return true;
}

export function compileSelector(selector: Selector): CompiledSelector {
  const reader = new SelectorReader(selector);
  const compiled = reader.chain();
  reader.expect(/$/y, 'the end');
  return compiled;
}

class SelectorReader {
  #at = 0;
  readonly #mentions: CompiledSelector['mentions'] = { kinds: [], fields: [] };

  constructor(readonly selector: Selector) {}

  chain(): CompiledSelector {
    const steps = [this.#step()];
    while (this.#take(/ *> */y)) steps.unshift(this.#step());
    return { steps, mentions: this.#mentions };
  }

  expect(pattern: RegExp, what: string): RegExpExecArray {
    const found = this.#take(pattern);
    if (!found) throw new Trouble(`selector '${this.selector}': expected ${what} at column ${this.#at + 1}`);
    return found;
  }

  #step(): SelectorStep {
    const field = this.#take(/(\w+)=/y)?.[1];
    if (field) this.#mentions.fields.push(field);
    const names: string[] = [];
    const stars = this.#take(/\*\*?/y)?.[0];
    if (!stars) {
      do names.push(this.expect(/\w+|".+?"(?!")/sy, 'a kind')[0]);
      while (this.#take(/\|/y));
    }
    this.#mentions.kinds.push(...names);
    const conditions: Test[] = [];
    while (this.#take(/:/y)) conditions.push(this.#condition());
    return {
      field: field ? fields.id(field) : undefined,
      kinds: names.map((name) => kinds.id(name)),
      without: stars === '*' ? NOT_A_PART : 0,
      conditions,
    };
  }

  #condition(): Test {
    const [name] = this.expect(/\w+/y, 'a condition');
    if (Object.hasOwn(CONDITIONS, name)) return CONDITIONS[name];
    if (name === 'text') return this.#textCondition();
    if (name === 'among') return this.#amongCondition();
    if (!Object.hasOwn(RELATIONS, name)) throw new Trouble(`selector '${this.selector}': unknown condition :${name}`);
    this.expect(/\(/y, '(');
    const inner = this.chain();
    this.expect(/\)/y, ')');
    return RELATIONS[name]((outline, node) => matches(inner, outline, node));
  }

  #textCondition(): Test {
    const [, pattern, flags] = this.expect(/\(\/(.+?)\/(i?)\)/y, '(/pattern/)');
    const expression = new RegExp(pattern, flags);
    return (outline, node) => expression.test(outline.text(node));
  }

  /** `:among(/pattern/)` accepts a node whose text is captured by the pattern's first group somewhere in the file. */
  #amongCondition(): Test {
    const expression = new RegExp(this.expect(/\(\/(.+?)\/\)/y, '(/pattern/)')[1], 'gm');
    const found = new WeakMap<Outline, Set<string>>();
    const search = (outline: Outline) => new Set(Array.from(outline.text(0).matchAll(expression), (each) => each[1]));
    return (outline, node) => cached(found, outline, () => search(outline)).has(outline.text(node));
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.selector);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }
}
