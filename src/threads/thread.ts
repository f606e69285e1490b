import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { assetPath } from '../system/assets.ts';

/** Each thread holds its own parsers and trees, up to about 150 MB. */
const MAX_THREADS = 4;

/** With the main one. */
export const threadCount = (asked?: number): number => asked ?? Math.min(availableParallelism(), MAX_THREADS);

/**
 * A thread that does jobs in the order given. It only ever saves time: whatever goes wrong, the answer is undefined, and
 * the caller does the job itself and meets the trouble there. While it has no job, it does not keep the process alive.
 */
export class Thread<Job, Answer> {
  #worker?: Worker;
  readonly #onAbort = () => this.stop();
  readonly #waiting: ((answer?: Answer) => void)[] = [];

  /** `part` names a part of the bundle, whose `main` calls `answerJobs`. That gets a copy of `setup`. The signal stops the thread. */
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
      // Threads may be forbidden.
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

/** The other side of a `Thread`. `open` takes the setup, and gives the function that does a job. */
export async function answerJobs<Setup, Job, Answer>(
  open: (setup: Setup) => Promise<(job: Job) => Promise<Answer>>,
): Promise<void> {
  const answer = await open(workerData);
  let queue = Promise.resolve();
  parentPort?.on('message', (job: Job) => {
    queue = queue.then(async () => parentPort?.postMessage(await answer(job).catch(() => undefined)));
  });
}
