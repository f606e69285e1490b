import { openRepository } from '../../git/open.ts';
import { answerJobs } from '../../threads/thread.ts';
import { BlameContext, type WorkerSetup } from '../context.ts';
import { type Job, tallyJob } from './tally-thread.ts';

/**
 * The entry point of a thread of `--summary`. It never closes the repository: terminating the thread closes git's
 * pipes.
 */
export const main = (): Promise<void> =>
  answerJobs(async ({ range, options }: WorkerSetup) => {
    const context = await BlameContext.open(await openRepository(options.cwd), range, options);
    return (job: Job) => tallyJob(context, job);
  });
