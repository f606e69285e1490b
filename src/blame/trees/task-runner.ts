import type { ParserOptions } from '../../parse/parsers.ts';
import type { Source } from '../../text/source.ts';
import { Thread } from '../../threads/thread.ts';
import { keyOf, type ParseSettings } from '../steps/file-cache.ts';
import type { FileToMatch, TreeInputs } from './match-files.ts';
import type { TREE_TASKS } from './tree-tasks.ts';

type Tasks = typeof TREE_TASKS;

export interface TreeJob {
  readonly task: keyof Tasks;
  readonly compared: readonly FileToMatch[];
  readonly how: unknown;
  /**
   * The texts that the thread is to keep, by key; it drops all others. One that it already has is undefined, to save
   * copying.
   */
  readonly sources: Map<string, Pick<Source, 'path' | 'text' | 'encoding'> | null | undefined>;
}

export interface TreeSetup extends Omit<TreeInputs, 'files'>, Pick<ParseSettings, 'language'> {
  readonly parsing: ParserOptions;
}

interface Worker {
  readonly thread: Thread<TreeJob, unknown>;
  /** The keys of the texts that the thread has, the most recently used first. */
  keys: readonly string[];
}

/** Starting a thread takes as long as about this many tasks, so a short history is blamed without any. */
const TASKS_BEFORE_THREADS = 16;

/** Reading the history is about half of the work, so the main thread cannot keep more workers than this busy. */
const MAX_WORKERS = 2;

/**
 * How many texts a thread keeps. Jobs of several commits alternate, and a lock file gives dozens for the same two
 * versions.
 */
const KEPT_SOURCES = 12;

/** In milliseconds. A thread that has had no job for this long is stopped, to free its memory. */
const IDLE_TIME = 5000;

/** Runs the tasks that parse and match: the first few in this thread, and later ones in worker threads. */
export class TreeTaskRunner {
  #workers: Worker[] = [];
  #tasks = 0;
  readonly #signal?: AbortSignal;
  #idle?: NodeJS.Timeout;

  /** `threads` counts the main one. */
  constructor(
    private readonly inputs: TreeInputs,
    private readonly threads: number,
  ) {
    this.#signal = inputs.files.settings.parsers.options.signal;
  }

  async do<Task extends keyof Tasks>(
    task: Task,
    compared: readonly FileToMatch[],
    how: Parameters<Tasks[Task]>[2],
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const entries = compared.flatMap((pair) => [pair.old ?? [], pair.new ?? []].flat());
    const read = await Promise.all(entries.map((entry) => this.inputs.files.source(entry)));
    this.#signal?.throwIfAborted();
    let answer = await this.#delegate(
      task,
      compared,
      how,
      new Map(entries.map((each, nth) => [keyOf(each), read[nth]])),
    );
    this.#signal?.throwIfAborted();
    answer ??= await (await import('./tree-tasks.ts')).TREE_TASKS[task](this.inputs, compared, how as never);
    return answer as Awaited<ReturnType<Tasks[Task]>>;
  }

  async #delegate(task: keyof Tasks, compared: readonly FileToMatch[], how: unknown, read: Map<string, Source | null>) {
    if (this.threads < 2 || ++this.#tasks <= TASKS_BEFORE_THREADS) return undefined;
    const worker = this.#leastBusy();
    const sources: TreeJob['sources'] = new Map();
    for (const [key, source] of read) sources.set(key, worker.keys.includes(key) ? undefined : source);
    for (const key of worker.keys) if (!read.has(key) && sources.size < KEPT_SOURCES) sources.set(key, undefined);
    worker.keys = [...sources.keys()];
    const answer = await worker.thread.ask({ task, compared, how, sources });
    this.#idle ??= setTimeout(() => this.#stopIdle(), IDLE_TIME).unref();
    this.#idle.refresh();
    return answer;
  }

  #leastBusy(): Worker {
    const [best] = this.#workers.toSorted((one, other) => one.thread.load - other.thread.load);
    if (best && (!best.thread.load || this.#workers.length >= Math.min(this.threads - 1, MAX_WORKERS))) return best;
    const { files, copies, effort } = this.inputs;
    const { language, grammars, named, start, projectRoot, timeLimit } = files.settings.parsers.options;
    const parsing = { language, grammars, named, start, projectRoot, timeLimit, effort };
    const setup: TreeSetup = { parsing, language: files.settings.language, copies, effort };
    const worker = { thread: new Thread<TreeJob, unknown>('treeWorker', setup, this.#signal), keys: [] };
    this.#workers.push(worker);
    return worker;
  }

  #stopIdle(): void {
    for (const { thread } of this.#workers) if (!thread.load) thread.stop();
    this.#workers = this.#workers.filter(({ thread }) => thread.load);
  }
}
