import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { assetPath } from '../../parse/assets.ts';
import type { ContextOptions, WorkerSetup } from '../context.ts';
import type { Contribution } from '../tally.ts';

/** Each thread holds its own parsers and trees, about 150 MB. */
const MAX_THREADS = 4;

/** In milliseconds. A thread takes about this long to get up to speed, so shorter work is done without. */
export const THREAD_START_TIME = 250;

export const threadsFor = ({ threads }: ContextOptions): number =>
  threads ?? Math.min(availableParallelism(), MAX_THREADS);

/** A file to tally. */
export interface Job {
  readonly commit: string;
  readonly path: string;
  readonly language?: string;
}

/**
 * A thread that does jobs in the order given. It only ever saves time: whatever goes wrong, the answer is undefined, and
 * the main thread does the job itself and meets the trouble there.
 */
export class TallyWorker {
  #worker?: Worker;
  #waiting: ((answer?: Contribution[]) => void)[] = [];

  constructor({ range, options: { warn: _, onProgress: __, ...options } }: WorkerSetup) {
    try {
      const start = `require(${JSON.stringify(assetPath('..', 'bin', 'launch.cjs'))}).launch('blameWorker', [])`;
      this.#worker = new Worker(start, {
        eval: true,
        execArgv: [],
        workerData: { range, options },
      })
        .on('message', (answer) => this.#waiting.shift()?.(answer))
        .on('error', () => this.stop())
        .on('exit', () => this.stop());
    } catch {
      // Threads may be forbidden.
    }
  }

  async ask(job: Job): Promise<Contribution[] | undefined> {
    this.#worker?.postMessage(job);
    return this.#worker && new Promise((resolve) => this.#waiting.push(resolve));
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve(undefined);
  }
}
