import { setImmediate } from 'node:timers/promises';
import { range } from '../../collections/arrays.ts';
import type { ParserOptions, Parsers } from '../../parse/parsers.ts';
import { Thread, threadCount } from '../../threads/thread.ts';
import type { CompareOptions, FileChange, FileVersion } from '../comparison.ts';
import { totalSizeOf } from '../parsed-change.ts';
import { type ComparedGroup, compareGroup, type PackedGroup, unpackGroup } from './compare-group.ts';

/** A thread takes as long to start and to warm up as about this many bytes take to compare. */
const BYTES_PER_THREAD = 1_000_000;

export interface GroupWorkerSetup {
  readonly parsing: ParserOptions;
  /** For each job, the number of the thread that took it, or `UNCLAIMED`. All threads share this. */
  readonly claims: Int32Array;
  readonly thread: number;
}

export interface GroupJob {
  readonly number: number;
  readonly changes: readonly FileChange[];
}

const UNCLAIMED = 0;
const MAIN_THREAD = -1;

export const claim = (claims: Int32Array, job: number, thread: number): boolean =>
  Atomics.compareExchange(claims, job, UNCLAIMED, thread) === UNCLAIMED;

/**
 * Compares the groups, and gives the results to `take` in order. Every thread is sent every group, and compares those
 * that it is the first to claim. So no thread has to wait for the main one to hand out work while that is busy with a
 * group.
 */
export async function compareInThreads(
  groups: readonly (readonly FileChange[])[],
  parsers: Parsers,
  options: CompareOptions,
  take: (nth: number, compared: ComparedGroup) => void,
): Promise<void> {
  const sizes = groups.map(totalSizeOf);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const claims = new Int32Array(new SharedArrayBuffer(groups.length * Int32Array.BYTES_PER_ELEMENT));
  const threads = startThreads(
    Math.min(groups.length, options.threads ?? Math.min(threadCount(), total / BYTES_PER_THREAD)),
    claims,
    options,
  );
  /** Results that cannot be given to `take` yet, because an earlier group is not done. */
  const waiting = new Map<number, ComparedGroup>();
  let [taken, bytesDone] = [0, 0];
  const finish = (nth: number, compared: ComparedGroup) => {
    waiting.set(nth, compared);
    for (; waiting.has(taken); waiting.delete(taken++)) take(taken, waiting.get(taken) as ComparedGroup);
    bytesDone += sizes[nth];
    options.onProgress?.(bytesDone / total);
  };
  const compareHere = async (nth: number) => finish(nth, await compareGroup(groups[nth], parsers));
  const answers: [number, PackedGroup][] = [];
  const finishAnswers = () => {
    for (const [nth, packed] of answers.splice(0)) finish(nth, unpackGroup(packed));
  };

  try {
    const offered = threads.length ? inSharedMemory(groups, total) : [];
    const offers = threads.map((thread) =>
      offered.map(async (changes, number) => {
        const packed = await thread.ask({ number, changes });
        if (packed) answers.push([number, packed]);
      }),
    );
    for (let nth = 0; nth < groups.length; nth++) {
      if (!claim(claims, nth, MAIN_THREAD)) continue;
      await compareHere(nth);
      // Lets the answers of the other threads in.
      await setImmediate();
      finishAnswers();
    }
    while (taken < groups.length) {
      const nth = taken;
      await offers[Atomics.load(claims, nth) - 1][nth];
      options.signal?.throwIfAborted();
      finishAnswers();
      // The thread failed on this group. Comparing it here meets the same error, where it can be reported.
      if (taken === nth) await compareHere(nth);
    }
  } finally {
    for (const thread of threads) thread.stop();
  }
}

/** `count` includes the main thread. The others have numbers from 1 on. */
function startThreads(count: number, claims: Int32Array, options: CompareOptions): Thread<GroupJob, PackedGroup>[] {
  const { language, named, projectRoot, effort, grammars } = options;
  // A grammar of the user's gives trees that cannot be sent.
  if (grammars?.length) return [];
  const parsing = { language, named, projectRoot, effort };
  return range(1, Math.floor(count)).map(
    (thread) => new Thread('compareWorker', { parsing, claims, thread } satisfies GroupWorkerSetup, options.signal),
  );
}

/** The same files with their bytes in memory that all threads share, so that none is copied for each thread. */
function inSharedMemory(jobs: readonly (readonly FileChange[])[], total: number): FileChange[][] {
  const memory = new Uint8Array(new SharedArrayBuffer(total));
  let used = 0;
  const shared = (version: FileVersion | null) => {
    if (!version || typeof version.content === 'string') return version;
    const content = memory.subarray(used, used + version.content.length);
    content.set(version.content);
    used += content.length;
    return { ...version, content };
  };
  return jobs.map((changes) =>
    changes.map((change) => ({ ...change, old: shared(change.old), new: shared(change.new) })),
  );
}
