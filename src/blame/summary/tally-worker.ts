import { openRepository } from '../../git/open.ts';
import { answerJobs } from '../../threads/thread.ts';
import { BlameContext, type ContextSetup } from '../context.ts';
import { type TallyJob, tallyJob } from './tally-thread.ts';

/**
 * The entry point of a thread of `--summary`. It never closes the repository: terminating the thread closes git's
 * pipes.
 */
export const main = (): Promise<void> =>
  answerJobs(async ({ range, options }: ContextSetup) => {
    const context = await BlameContext.open(await openRepository(options.cwd), range, options);
    return (job: TallyJob) => tallyJob(context, job);
  });
