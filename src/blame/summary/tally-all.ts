import type { Thread } from '../../threads/thread.ts';
import type { BlameContext } from '../context.ts';
import type { Contribution } from './tally.ts';
import { startTallyThread, type TallyJob, tallyJob } from './tally-thread.ts';

/**
 * In milliseconds. A thread takes about this long to get up to speed, so none is started until the work has taken as
 * long.
 */
const THREAD_START_TIME = 250;

/** Tallies every file. This thread starts alone, and if the work proves long, other threads take files too. */
export async function tallyAll(context: BlameContext, jobs: readonly TallyJob[], threads: number, onDone: () => void) {
  const tallies = new Map<TallyJob, Contribution[]>();
  const open = [...jobs];
  const here = (job: TallyJob) => tallyJob(context, job);
  const work = async (take: (job: TallyJob) => Promise<Contribution[] | undefined>) => {
    for (let job = open.shift(); job; job = open.shift()) {
      const contributions = await take(job);
      if (!contributions) return;
      tallies.set(job, contributions);
      onDone();
    }
  };

  const workers: Thread<TallyJob, Contribution[]>[] = [];
  const workerLoops: Promise<void>[] = [];
  const timer = setTimeout(() => {
    while (workers.length < Math.min(threads - 1, open.length)) workers.push(startTallyThread(context.setup));
    workerLoops.push(...workers.map((worker) => work((job) => worker.ask(job))));
  }, THREAD_START_TIME);
  try {
    await work(here);
    await Promise.all(workerLoops);
    // A file on which a thread failed is done again here, where the error can be reported.
    for (const job of jobs) if (!tallies.has(job)) tallies.set(job, await here(job));
    return tallies;
  } finally {
    clearTimeout(timer);
    for (const worker of workers) worker.stop();
  }
}
