import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Range } from '../../git/revisions.ts';
import { assetPath } from '../../parse/assets.ts';
import type { PastOptions } from '../past.ts';
import type { Lineage } from '../steps/lineage.ts';
import type { Contribution } from '../tally.ts';

/** Each thread holds its own parsers and trees, about 150 MB. */
const MOST_THREADS = { file: 2, summary: 4 };

/** In milliseconds. A thread takes about this long to get up to speed, so shorter work is done without. */
export const PATIENCE = 250;

/** For the first seconds of a thread's life, compiling its code keeps a second processor busy. */
export const threadsForFile = ({ threads }: PastOptions): number =>
  threads ?? Math.max(1, Math.min(availableParallelism() >> 1, MOST_THREADS.file));

export const threadsForSummary = ({ threads }: PastOptions): number =>
  threads ?? Math.min(availableParallelism(), MOST_THREADS.summary);

/** What it takes to open the same history again. */
export interface Briefing {
  readonly range: Range | null;
  readonly options: PastOptions;
}

/** With a `base`, the step from the file to its own past there. Without, the tally of the whole file. */
export interface Job {
  readonly commit: string;
  readonly path: string;
  readonly language?: string;
  readonly base?: string;
}

/**
 * A thread that does jobs in the order given. It only ever saves time: whatever goes wrong, the answer is undefined, and
 * the main thread does the job itself and meets the trouble there.
 */
export class Helper {
  #worker?: Worker;
  #waiting: ((answer: unknown) => void)[] = [];

  constructor({ range, options: { warn: _, onProgress: __, ...options } }: Briefing) {
    try {
      const start = `require(${JSON.stringify(assetPath('..', 'bin', 'launch.cjs'))}).launch('blameWorker', [])`;
      this.#worker = new Worker(start, {
        eval: true,
        execArgv: [],
        workerData: { range, options: { ...options, threads: 1 } },
      })
        .on('message', (answer) => this.#waiting.shift()?.(answer))
        .on('error', () => this.stop())
        .on('exit', () => this.stop());
    } catch {
      // Threads may be forbidden.
    }
  }

  /** The jobs that it has not answered yet. */
  get load(): number {
    return this.#worker ? this.#waiting.length : Number.POSITIVE_INFINITY;
  }

  ask(job: Job & { base: string }): Promise<Lineage | undefined>;
  ask(job: Job): Promise<Contribution[] | undefined>;
  async ask(job: Job): Promise<unknown> {
    this.#worker?.postMessage(job);
    return this.#worker && new Promise((resolve) => this.#waiting.push(resolve));
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve(undefined);
  }
}
