import { parentPort, workerData } from 'node:worker_threads';
import { openRepository } from '../git/open.ts';
import { Past } from './past.ts';
import { tally } from './tally.ts';
import type { Briefing, Job } from './threads/helper.ts';

/** The other side of a `Helper`. It runs until it is terminated, which closes the pipes of its git processes. */
export async function main(): Promise<void> {
  const { range, options } = workerData as Briefing;
  const past = await Past.open(await openRepository(options.cwd), range, options);
  let queue = Promise.resolve();
  parentPort?.on('message', (job: Job) => {
    queue = queue.then(async () => parentPort?.postMessage(await answer(past, job).catch(() => undefined)));
  });
}

async function answer(past: Past, { commit, path, language, base }: Job) {
  const revision = await past.history.revision(commit);
  if (base === undefined) return tally(await past.subject(revision, path, language));
  const steps = await past.steps(language);
  return steps.lineage({ revision, path, base: await past.history.revision(base), search: 'own' });
}
