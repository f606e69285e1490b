import { cached } from '../../collections/cached.ts';
import { LruCache } from '../../collections/lru-cache.ts';
import type { DiskCache } from '../../system/disk-cache.ts';

/** A file's entry keeps this many results that the last run did not need, such as those of other branches. */
const MAX_UNUSED_RESULTS = 10_000;

/**
 * In milliseconds. The wait doubles after each save, so saving costs little and an interrupted run keeps about half its
 * work.
 */
const FIRST_SAVE_AFTER = 1000;

/** `--summary` goes through many files, but seldom returns to a path: only where files were split or joined. */
const REMEMBERED_PATHS = 64;

interface Results {
  /** From the disk, and not yet needed in this run. */
  readonly unused: Map<string, unknown>;
  readonly used: Map<string, unknown>;
  /** The keys in `used` whose values are for this run alone. */
  readonly unsavable: Set<string>;
  readonly pending: Map<string, Promise<unknown>>;
}

/**
 * Caches the results of steps. All those of one path are one entry on disk, so that a second run reads only a few
 * files.
 */
export class StepCache {
  readonly #paths = new LruCache<Results>(REMEMBERED_PATHS);
  readonly #unsaved = new Map<string, Results>();
  #interval = FIRST_SAVE_AFTER;
  #due = performance.now() + FIRST_SAVE_AFTER;

  /** `cacheKey` stands for all the options that could give the same files another result. */
  constructor(
    private readonly cacheKey: string,
    private readonly disk?: DiskCache,
  ) {}

  /**
   * The cached value, or else that of `compute`, which must survive JSON. Concurrent calls for one key share one
   * `compute`. `maySave` is asked once the value is there, and false keeps it off the disk.
   */
  obtain<Value>(
    path: string,
    key: string,
    compute: () => Promise<Value>,
    maySave = () => true,
  ): Value | Promise<Value> {
    const { used, unused, pending } = this.#resultsOf(path);
    if (unused.has(key)) {
      used.set(key, unused.get(key));
      unused.delete(key);
    }
    if (used.has(key)) return used.get(key) as Value;
    const start = () =>
      compute()
        .then((value) => this.#add(path, key, value, maySave()))
        .finally(() => pending.delete(key));
    return cached(pending, key, start) as Promise<Value>;
  }

  #add<Value>(path: string, key: string, value: Value, maySave: boolean): Value {
    const results = this.#resultsOf(path);
    results.used.set(key, value);
    if (!maySave) results.unsavable.add(key);
    if (!this.disk) return value;
    this.#unsaved.set(path, results);
    if (performance.now() > this.#due) {
      this.save();
      this.#due = performance.now() + this.#interval;
      this.#interval *= 2;
    }
    return value;
  }

  save(): void {
    for (const [path, { used, unused, unsavable }] of this.#unsaved) {
      const savable = [...used].filter(([key]) => !unsavable.has(key));
      this.disk?.write(this.cacheKey + path, [...savable, ...[...unused].slice(0, MAX_UNUSED_RESULTS)]);
    }
    this.#unsaved.clear();
  }

  #resultsOf(path: string): Results {
    const read = () => ({
      unused: new Map(this.disk?.read<[string, unknown][]>(this.cacheKey + path)),
      used: new Map(),
      unsavable: new Set<string>(),
      pending: new Map(),
    });
    return this.#unsaved.get(path) ?? cached(this.#paths, path, read);
  }
}
