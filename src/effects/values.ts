import { cached } from '../collections/cached.ts';
import type { Binding } from '../scope/resolver.ts';
import type { Node } from '../syntax/outline.ts';

export type ValueKind =
  /** No value has been seen yet. */
  | 'nothing'
  /** A primitive on which plain arithmetic cannot raise. */
  | 'number'
  /** An immutable value whose operators run no code of the program: a string, any number, null. */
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

/** What is known about a value without running the code. */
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

/**
 * The narrowest value that covers both. It returns `known` itself if that covers `other`, so `===` detects a change.
 */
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
 * Finds one value for each variable that covers all that is ever written to it, by iterating to a fixed point. Such a
 * value holds in any order of the statements.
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

  /** Whether the iteration is running. Until it ends, values may still grow, so results must not be cached. */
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
      // If the write read a variable that is not solved yet, skip it for now. A join could not be undone later.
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
