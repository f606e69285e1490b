import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { assetPath } from '../system/assets.ts';

/** Each thread holds its own parsers and trees, up to about 150 MB. */
const MAX_THREADS = 4;

/** The number of threads to use, the main one included. */
export const threadCount = (asked?: number): number => asked ?? Math.min(availableParallelism(), MAX_THREADS);

/**
 * A worker thread that does jobs in the order given. Threads only save time, so an error is not reported: the answer is
 * then undefined, and the caller does the job itself and meets the error there. An idle thread does not keep the
 * process alive.
 */
export class Thread<Job, Answer> {
  #worker?: Worker;
  readonly #onAbort = () => this.stop();
  readonly #waiting: ((answer?: Answer) => void)[] = [];

  /**
   * `part` names an entry point in scripts/bundle.js, whose `main` calls `answerJobs`. That gets a copy of `setup`.
   * Aborting the signal stops the thread.
   */
  constructor(
    part: string,
    setup: unknown,
    private readonly signal?: AbortSignal,
  ) {
    if (signal?.aborted) return;
    signal?.addEventListener('abort', this.#onAbort);
    try {
      const start = `require(${JSON.stringify(assetPath('..', 'bin', 'launch.cjs'))}).launchThread('${part}')`;
      this.#worker = new Worker(start, { eval: true, execArgv: [], workerData: setup })
        .on('message', (answer) => this.#receive(answer))
        .on('error', () => this.stop())
        .on('exit', () => this.stop());
      this.#worker.unref();
    } catch {
      // Node's permission model may forbid threads. The caller then does every job.
    }
  }

  /** How many jobs it has not yet answered. */
  get load(): number {
    return this.#waiting.length;
  }

  async ask(job: Job): Promise<Answer | undefined> {
    if (!this.#worker) return undefined;
    this.#worker.ref();
    this.#worker.postMessage(job);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  stop(): void {
    this.signal?.removeEventListener('abort', this.#onAbort);
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve(undefined);
  }

  #receive(answer?: Answer): void {
    this.#waiting.shift()?.(answer);
    if (!this.#waiting.length) this.#worker?.unref();
  }
}

/** Runs in the worker of a `Thread`. `open` is given the setup, and returns the function that does one job. */
export async function answerJobs<Setup, Job, Answer>(
  open: (setup: Setup) => Promise<(job: Job) => Promise<Answer>>,
): Promise<void> {
  const answer = await open(workerData);
  let queue = Promise.resolve();
  parentPort?.on('message', (job: Job) => {
    queue = queue.then(async () => parentPort?.postMessage(await answer(job).catch(() => undefined)));
  });
}
