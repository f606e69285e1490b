import { Parsers } from '../../parse/parsers.ts';
import { answerJobs } from '../../threads/thread.ts';
import { compareGroup, packGroup } from './compare-group.ts';
import { claim, type Job, type Setup } from './threads.ts';

/** The entry point of a thread of `compareInThreads`. */
export const main = (): Promise<void> =>
  answerJobs(async ({ parsing, claims, thread }: Setup) => {
    const parsers = new Parsers(parsing);
    return async ({ number, changes }: Job) =>
      claim(claims, number, thread) ? packGroup(await compareGroup(changes, parsers)) : undefined;
  });
