import { Parsers } from '../../parse/parsers.ts';
import { answerJobs } from '../../threads/thread.ts';
import { compareGroup, packGroup } from './compare-group.ts';
import { claim, type GroupJob, type GroupWorkerSetup } from './threads.ts';

/** The entry point of a thread of `compareInThreads`. */
export const main = (): Promise<void> =>
  answerJobs(async ({ parsing, claims, thread }: GroupWorkerSetup) => {
    const parsers = new Parsers(parsing);
    return async ({ number, changes }: GroupJob) =>
      claim(claims, number, thread) ? packGroup(await compareGroup(changes, parsers)) : undefined;
  });
