import type { BlameContext } from '../context.ts';
import { type Contribution, tally } from '../tally.ts';
import { type Job, TallyWorker, THREAD_START_TIME } from './tally-worker.ts';

/** The tally of each file. Once the work proves long, other threads take files too. */
export async function tallyAll(context: BlameContext, jobs: readonly Job[], threads: number, onDone: () => void) {
  const tallies = new Map<Job, Contribution[]>();
  const open = [...jobs];
  const here = async ({ commit, path, language }: Job) =>
    tally(await context.target(await context.history.revision(commit), path, language));
  const work = async (take: (job: Job) => Promise<Contribution[] | undefined>) => {
    for (let job = open.shift(); job; job = open.shift()) {
      const contributions = await take(job);
      if (!contributions) return;
      tallies.set(job, contributions);
      onDone();
    }
  };

  const workers: TallyWorker[] = [];
  const shifts: Promise<void>[] = [];
  const timer = setTimeout(() => {
    while (workers.length < Math.min(threads - 1, open.length)) workers.push(new TallyWorker(context.setup));
    shifts.push(...workers.map((worker) => work((job) => worker.ask(job))));
  }, THREAD_START_TIME);
  try {
    await work(here);
    await Promise.all(shifts);
    for (const job of jobs) if (!tallies.has(job)) tallies.set(job, await here(job));
    return tallies;
  } finally {
    clearTimeout(timer);
    for (const worker of workers) worker.stop();
  }
}
