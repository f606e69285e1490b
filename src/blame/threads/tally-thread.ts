import { Thread } from '../../threads/thread.ts';
import type { BlameContext, WorkerSetup } from '../context.ts';
import { type Contribution, tally } from '../tally.ts';

/** A file to tally. */
export interface Job {
  readonly commit: string;
  readonly path: string;
  readonly language?: string;
}

export const tallyJob = async (context: BlameContext, { commit, path, language }: Job): Promise<Contribution[]> =>
  tally(await context.target(await context.history.revision(commit), path, language));

export function startTallyThread({ range, options }: WorkerSetup) {
  // These cannot be sent to another thread.
  const { warn: _warn, onProgress: _onProgress, parserCache: _parserCache, signal, ...plain } = options;
  return new Thread<Job, Contribution[]>('tallyWorker', { range, options: plain }, signal);
}
