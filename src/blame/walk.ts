import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Revision } from './history/history.ts';
import type { OwnerCache } from './owner-cache.ts';
import { BlamePasser, type PassingOptions, type Suspect } from './pass-blame.ts';
import type { Steps } from './steps/steps.ts';
import { type FileAtRevision, TokenRun } from './token-run.ts';

export interface WalkOptions extends PassingOptions {
  readonly ownerCache?: OwnerCache;
  /**
   * Splits a suspect's runs into those whose owners an earlier walk has already found, and those that are still open.
   */
  readonly recall?: (suspect: Suspect) => { owned: TokenRun[]; open: TokenRun[] };
  /** In seconds since 1970. The walk stops at commits older than this, and the tokens that reach them get no owner. */
  readonly notBefore?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (revision: Revision, share: number) => void;
}

/**
 * How many suspects may wait for the matcher or for git while the unchanged tokens go further back. Tokens that such a
 * suspect passes on late must repeat the steps that the others have taken, so a higher limit costs more than it gains.
 */
const MAX_WAITING_SUSPECTS = 8;

/** Follows tokens back through the history, newest commit first, until each has its owner. */
export class Walk {
  /**
   * The suspects to examine, by commit and path. Tokens that reach one commit by two branches are examined together.
   * The order of examining only saves work, and never changes a token's owner.
   */
  readonly #queue = new Map<string, Suspect>();
  /** Suspects whose changed tokens are being sought. */
  readonly #waiting = new Set<Suspect>();
  /** Runs that have their owner, but have not yet been yielded. */
  #owned: TokenRun[] = [];
  #failure?: { error: unknown };
  #wake?: () => void;
  readonly #passer: BlamePasser;

  constructor(
    private readonly steps: Steps,
    private readonly options: WalkOptions,
  ) {
    this.#passer = new BlamePasser(steps, options, (file, runs) => this.#enqueue(file, runs));
  }

  /** Finds the owners of the tokens that start at the `offsets`, which ascend. Returns the run of each token. */
  async follow(start: FileAtRevision, offsets: readonly number[]): Promise<TokenRun[]> {
    const runs = new Array<TokenRun>(offsets.length);
    for await (const settled of this.settle(start, offsets))
      for (const run of settled) runs.fill(run, run.first, run.end);
    return runs;
  }

  /** Yields the runs with their owners, newest first, each as soon as no run with a newer owner can follow. */
  async *settle(start: FileAtRevision, offsets: readonly number[]): AsyncGenerator<TokenRun[]> {
    const ownerCache = this.options.judgesMoves || this.options.notBefore ? undefined : this.options.ownerCache;
    const known = await ownerCache?.read(start, offsets);
    if (known) return yield known;
    const runs: TokenRun[] = [];
    for await (const settled of this.#walk(start, offsets)) {
      for (const run of settled) runs.push(run);
      yield settled;
    }
    if (!this.steps.inputs.missing.hasAny) await ownerCache?.write(start, offsets, runs);
  }

  async *#walk(start: FileAtRevision, offsets: readonly number[]): AsyncGenerator<TokenRun[]> {
    let [given, oldest] = [0, start.revision];
    try {
      if (offsets.length) await this.#enqueue(start, [new TokenRun(offsets, 0, offsets.length)]);
      while (this.#queue.size || this.#waiting.size || this.#owned.length || this.#failure) {
        this.options.signal?.throwIfAborted();
        if (this.#failure) throw this.#failure.error;
        const settled = this.#takeSettled();
        for (const run of settled) given += run.end - run.first;
        if (settled.length) yield settled;
        else if (this.#queue.size && this.#waiting.size < MAX_WAITING_SUSPECTS) {
          const suspect = this.#takeNewest();
          if (suspect.revision.time < oldest.time) oldest = suspect.revision;
          this.options.onProgress?.(oldest, given / offsets.length);
          await this.#examine(suspect);
        } else await this.#nextEvent();
      }
    } finally {
      while (this.#waiting.size) await this.#nextEvent();
      this.steps.save();
    }
  }

  /** No run that is still to be yielded is newer than this time. */
  get newestOpenTime(): number {
    return this.#owned.reduce((newest, { time }) => Math.max(newest, time), this.#newestSuspectTime());
  }

  #newestSuspectTime(): number {
    return Math.max(...[...this.#queue.values(), ...this.#waiting].map(({ revision }) => revision.time));
  }

  /**
   * Takes the newest owned runs, if no suspect is as new as they are. All runs of one time are taken together, so that
   * the output does not depend on which thread was quicker.
   */
  #takeSettled(): TokenRun[] {
    if (!this.#owned.length) return [];
    const newest = this.newestOpenTime;
    if (newest <= this.#newestSuspectTime()) return [];
    const settled = this.#owned.filter(({ time }) => time === newest);
    this.#owned = this.#owned.filter(({ time }) => time !== newest);
    return settled.sort((one, other) => one.first - other.first);
  }

  #takeNewest(): Suspect {
    const [key, suspect] = [...this.#queue].reduce((newest, each) =>
      each[1].revision.time > newest[1].revision.time ? each : newest,
    );
    this.#queue.delete(key);
    return suspect;
  }

  async #enqueue({ revision: from, path }: FileAtRevision, runs: TokenRun[]): Promise<void> {
    const revision = await this.steps.inputs.history.lastChange(from, path);
    if (revision.time < (this.options.notBefore ?? 0)) return;
    const key = `${revision.id} ${path}`;
    const queued = this.#queue.get(key)?.runs;
    const { owned, open } = this.options.recall?.({ revision, path, runs }) ?? { owned: [], open: runs };
    for (const run of owned) this.#owned.push(run);
    if (open.length) this.#queue.set(key, { revision, path, runs: queued ? queued.concat(open) : open });
    this.#wake?.();
  }

  async #examine(suspect: Suspect): Promise<void> {
    const changed = { ...suspect, runs: await this.#passer.passUnchanged(suspect) };
    if (!changed.runs.length) return;
    this.#waiting.add(changed);
    // Wait one turn of the event loop. If the step is cached, its tokens are passed on by then and rejoin the unchanged
    // ones. If not, the walk goes on without them.
    await Promise.race([this.#search(changed), nextTurn()]);
  }

  async #search(suspect: Suspect): Promise<void> {
    try {
      const owned = await this.#passer.passChanged(suspect);
      this.#owned = this.#owned.concat(owned);
    } catch (error) {
      this.#failure ??= { error };
    }
    this.#waiting.delete(suspect);
    this.#wake?.();
  }

  #nextEvent(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }
}
