import { parentPort, workerData } from 'node:worker_threads';
import { openRepository } from '../git/open.ts';
import { BlameContext, type WorkerSetup } from './context.ts';
import { tally } from './tally.ts';
import type { Job } from './threads/tally-worker.ts';

/** The other side of a `TallyWorker`. It runs until it is terminated, which closes the pipes of its git processes. */
export async function main(): Promise<void> {
  const { range, options } = workerData as WorkerSetup;
  const context = await BlameContext.open(await openRepository(options.cwd), range, options);
  let queue = Promise.resolve();
  parentPort?.on('message', (job: Job) => {
    queue = queue.then(async () => parentPort?.postMessage(await answer(context, job).catch(() => undefined)));
  });
}

async function answer(context: BlameContext, { commit, path, language }: Job) {
  return tally(await context.target(await context.history.revision(commit), path, language));
}
