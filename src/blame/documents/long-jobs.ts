import { cached } from '../../collections/cached.ts';

/** Each holds trees and texts, so memory would grow with the files that an editor opens at once. */
export const MAX_RUNNING_JOBS = 3;

/** In milliseconds. An editor cancels its requests at each keystroke and soon asks again, so a job waits for that. */
export const UNWANTED_TIME = 1000;

interface Job {
  readonly done: Promise<void>;
  readonly stop: AbortController;
  waiting: number;
  timer?: NodeJS.Timeout;
}

/** Runs work that several callers may wait for, a few jobs at a time, and for as long as one of them waits. */
export class LongJobs {
  readonly #jobs = new Map<string, Job>();
  /** Each starts a job that waits for its turn. The newest goes first, since its file is the one in view. */
  readonly #queue: (() => void)[] = [];
  #running = 0;
  readonly #urgent = new Set<Promise<unknown>>();

  /** Waits for the job with this key, and starts it as `work` if there is none. */
  async join(key: string, work: (signal: AbortSignal) => Promise<void>, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const job = cached(this.#jobs, key, () => this.#start(key, work));
    clearTimeout(job.timer);
    job.waiting++;
    try {
      await unlessAborted(job.done, signal);
    } finally {
      if (!--job.waiting && this.#jobs.get(key) === job)
        job.timer = setTimeout(() => this.#end(key, job), UNWANTED_TIME).unref();
    }
  }

  /** Has the jobs pause for short work, as far as they call `giveWay`. */
  async prefer<Result>(work: Promise<Result>): Promise<Result> {
    this.#urgent.add(work);
    try {
      return await work;
    } finally {
      this.#urgent.delete(work);
    }
  }

  async giveWay(): Promise<void> {
    await Promise.allSettled(this.#urgent);
  }

  stopAll(): void {
    for (const [key, job] of this.#jobs) this.#end(key, job);
  }

  #start(key: string, work: (signal: AbortSignal) => Promise<void>): Job {
    const stop = new AbortController();
    const done = this.#inTurn(work, stop.signal).finally(() => this.#end(key, job));
    const job: Job = { done, stop, waiting: 0 };
    return job;
  }

  async #inTurn(work: (signal: AbortSignal) => Promise<void>, signal: AbortSignal): Promise<void> {
    if (this.#running < MAX_RUNNING_JOBS) this.#running++;
    else await new Promise<void>((start) => this.#queue.push(start));
    try {
      signal.throwIfAborted();
      await work(signal);
    } finally {
      const next = this.#queue.pop();
      if (next) next();
      else this.#running--;
    }
  }

  #end(key: string, job: Job): void {
    clearTimeout(job.timer);
    job.stop.abort();
    if (this.#jobs.get(key) === job) this.#jobs.delete(key);
  }
}

/** Rejects as soon as the signal is aborted, though the work may go on. */
export function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    else signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
