import { Parsers } from '../../parse/parsers.ts';
import { Source } from '../../text/source.ts';
import { answerJobs } from '../../threads/thread.ts';
import { FileCache, keyOf } from '../steps/file-cache.ts';
import type { TreeJob, TreeSetup } from './task-runner.ts';
import { TREE_TASKS } from './tree-tasks.ts';

/** The entry point of a thread of `TreeTaskRunner`. It reads no repository: each job brings its texts. */
export const main = (): Promise<void> =>
  answerJobs(async ({ parsing, language, ...options }: TreeSetup) => {
    const settings = { parsers: new Parsers(parsing), language };
    let current = new Map<string, Source | null>();
    return async ({ task, compared, how, sources }: TreeJob) => {
      const last = current;
      current = new Map();
      for (const [key, sent] of sources) {
        current.set(key, sent ? new Source(sent.path, sent.text, sent.encoding) : (last.get(key) ?? null));
      }
      const files = new FileCache(async (file) => current.get(keyOf(file)) ?? null, settings);
      return TREE_TASKS[task]({ ...options, files }, compared, how as never);
    };
  });
