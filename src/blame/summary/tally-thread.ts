import { Thread } from '../../threads/thread.ts';
import type { BlameContext, ContextSetup } from '../context.ts';
import { type Contribution, tally } from './tally.ts';

/** A file to tally. */
export interface TallyJob {
  readonly commit: string;
  readonly path: string;
  readonly language?: string;
}

export const tallyJob = async (context: BlameContext, { commit, path, language }: TallyJob): Promise<Contribution[]> =>
  tally(await context.target(await context.history.revision(commit), path, language));

export function startTallyThread({ range, options }: ContextSetup) {
  // These cannot be sent to another thread.
  const { warn: _warn, onProgress: _onProgress, parserCache: _parserCache, signal, ...plain } = options;
  return new Thread<TallyJob, Contribution[]>('tallyWorker', { range, options: plain }, signal);
}
