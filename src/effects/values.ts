import { cached } from '../collections/cached.ts';
import type { Binding } from '../scope/resolver.ts';
import type { Node } from '../syntax/outline.ts';

export type ValueKind =
  /** No value has been seen yet. */
  | 'nothing'
  /** A primitive on which plain arithmetic cannot raise. */
  | 'number'
  /** Cannot change, and runs no code of the program's: a string, any number, null. */
  | 'primitive'
  /** An unchanging run of numbers. */
  | 'range'
  /** A built-in collection. Nothing is known of its elements. */
  | 'list'
  /** A built-in collection whose parts have keys. */
  | 'table'
  | 'function'
  | 'closure'
  /** A class of this file from which another can be derived with no effect. */
  | 'class'
  | 'builtin class'
  | 'unknown';

export interface Value {
  readonly kind: ValueKind;
  /** For collections and functions, the nodes that may have made the value. */
  readonly sites: readonly Node[];
}

export const anyOf = (kind: ValueKind): Value => ({ kind, sites: [] });

export const madeAt = (kind: ValueKind, site: Node): Value =>
  kind === 'list' || kind === 'table' || kind === 'function' ? { kind, sites: [site] } : anyOf(kind);

export const NOTHING = anyOf('nothing');
export const NUMBER = anyOf('number');
export const PRIMITIVE = anyOf('primitive');
export const UNKNOWN = anyOf('unknown');

export const isNumber = ({ kind }: Value): boolean => kind === 'number' || kind === 'nothing';
export const isPrimitive = (value: Value): boolean => isNumber(value) || value.kind === 'primitive';
export const isCollection = ({ kind }: Value): boolean => kind === 'list' || kind === 'table' || kind === 'range';

/** Bounds how often a variable's value can grow, and so the work of finding it. */
const MAX_SITES = 8;

/** A value that allows all that either allows. It is `known` itself where that already allows the other. */
export function join(known: Value, other: Value): Value {
  if (other.kind === 'nothing' || known.kind === 'unknown') return known;
  if (known.kind === 'nothing') return other;
  if (known.kind !== other.kind) {
    if (!isPrimitive(known) || !isPrimitive(other)) return UNKNOWN;
    return known.kind === 'primitive' ? known : other;
  }
  const added = other.sites.filter((site) => !known.sites.includes(site));
  if (!added.length) return known;
  const sites = [...known.sites, ...added];
  return sites.length > MAX_SITES ? UNKNOWN : { kind: known.kind, sites };
}

/**
 * Finds for a variable one value that covers all that is ever written to it. Such a value holds in any order of the
 * statements.
 */
export class ValueSolver {
  readonly #values = new Map<Binding, Value>();
  readonly #readers = new Map<Binding, Set<Binding>>();
  readonly #pending: Binding[] = [];
  #current?: Binding;

  constructor(
    readonly writesOf: (binding: Binding) => readonly Node[],
    readonly written: (name: Node) => Value,
  ) {}

  /** While this holds, the values that are given out may still grow. */
  get isBusy(): boolean {
    return this.#current !== undefined;
  }

  get(binding: Binding): Value {
    if (!this.#values.has(binding)) {
      this.#values.set(binding, NOTHING);
      this.#pending.push(binding);
    }
    if (this.#current) cached(this.#readers, binding, () => new Set()).add(this.#current);
    else this.#settle();
    return this.#values.get(binding) ?? UNKNOWN;
  }

  #settle(): void {
    for (this.#current = this.#pending.pop(); this.#current; this.#current = this.#pending.pop()) {
      this.#revise(this.#current);
    }
  }

  #revise(binding: Binding): void {
    const before = this.#values.get(binding) ?? NOTHING;
    const waiting = this.#pending.length;
    let value = before;
    for (const name of this.writesOf(binding)) {
      const seen = this.#values.size;
      const written = this.written(name);
      // A result that read a variable with no value yet is provisional, and a join could not be taken back.
      if (this.#values.size === seen) value = join(value, written);
      this.#values.set(binding, value);
      if (value.kind === 'unknown') break;
    }
    const dependents = value === before ? [] : [...(this.#readers.get(binding) ?? [])];
    if (this.#pending.length > waiting) dependents.push(binding);
    // `#pending` is a stack, so the variables that were just discovered are solved before those that read them.
    const met = this.#pending.splice(waiting);
    for (const next of [...dependents, ...met]) this.#pending.push(next);
  }
}
