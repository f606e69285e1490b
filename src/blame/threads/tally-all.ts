import type { Past } from '../past.ts';
import { type Contribution, tally } from '../tally.ts';
import { Helper, type Job, PATIENCE } from './helper.ts';

/** The tally of each file. Once the work proves long, other threads take files too; they share steps by the cache. */
export async function tallyAll(past: Past, jobs: readonly Job[], threads: number, onDone: () => void) {
  const tallies = new Map<Job, Contribution[]>();
  const open = [...jobs];
  const here = async ({ commit, path, language }: Job) =>
    tally(await past.subject(await past.history.revision(commit), path, language));
  const work = async (take: (job: Job) => Promise<Contribution[] | undefined>) => {
    for (let job = open.shift(); job; job = open.shift()) {
      const contributions = await take(job);
      if (!contributions) return;
      tallies.set(job, contributions);
      onDone();
    }
  };

  const helpers: Helper[] = [];
  const shifts: Promise<void>[] = [];
  const timer = setTimeout(() => {
    while (helpers.length < Math.min(threads - 1, open.length)) helpers.push(new Helper(past.briefing));
    shifts.push(...helpers.map((helper) => work((job) => helper.ask(job))));
  }, PATIENCE);
  try {
    await work(here);
    await Promise.all(shifts);
    for (const job of jobs) if (!tallies.has(job)) tallies.set(job, await here(job));
    return tallies;
  } finally {
    clearTimeout(timer);
    for (const helper of helpers) helper.stop();
  }
}
