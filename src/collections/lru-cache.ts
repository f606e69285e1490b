import { cached } from './cached.ts';

/** A cache that drops the least recently used values when their total weight exceeds `capacity`. */
export class LruCache<Value> {
  readonly #entries = new Map<string, Value>();
  readonly #pending = new Map<string, Promise<Value>>();
  #weight = 0;

  constructor(
    readonly capacity: number,
    readonly weigh: (value: Value) => number = () => 1,
  ) {}

  get(key: string): Value | undefined {
    const value = this.#entries.get(key);
    if (value !== undefined) {
      this.#entries.delete(key);
      this.#entries.set(key, value);
    }
    return value;
  }

  /** Stores a value. It is kept even if it alone weighs more than the capacity. */
  set(key: string, value: Value): Value {
    this.#forget(key);
    this.#weight += this.weigh(value);
    if (this.#weight > this.capacity) {
      for (const oldest of this.#entries.keys()) {
        this.#forget(oldest);
        if (this.#weight <= this.capacity) break;
      }
    }
    this.#entries.set(key, value);
    return value;
  }

  /** The cached value, or else the one that `make` gives. Concurrent calls for one key run `make` only once. */
  async obtain(key: string, make: () => Promise<Value>): Promise<Value> {
    const known = this.get(key);
    if (known !== undefined) return known;
    const start = () =>
      make()
        .then((value) => this.set(key, value))
        .finally(() => this.#pending.delete(key));
    return cached(this.#pending, key, start);
  }

  #forget(key: string): void {
    const value = this.#entries.get(key);
    if (value === undefined) return;
    this.#weight -= this.weigh(value);
    this.#entries.delete(key);
  }
}
