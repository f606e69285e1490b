import { setFlagsFromString } from 'node:v8';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';

/**
 * Optimise a function after four times the usual number of its bytes have run, inline a ninth as much into it, and leave
 * out the passes that cost more than a short run gets back.
 */
const SPARING_OPTIMISER = [
  '--interrupt-budget=250000',
  '--max-inlined-bytecode-size-cumulative=100',
  '--no-turbo-loop-peeling',
  '--no-turbo-inline-array-builtins',
].join(' ');

/**
 * By default V8 lets its heap grow by 300% before it collects, and a large change would take a gigabyte. Blame has little
 * in use and leaves a dead text for each version that it reads, so it would spend a fifth of its time collecting at 30%.
 */
const HEAP_GROWTH_PERCENT = { diff: 30, blame: 100 };

/** Young objects get their full room after two collections, each of which is too short to share among threads. */
const QUICK_SCAVENGER = '--semi-space-growth-factor=8 --no-parallel-scavenge';

/** The build's warm-up keeps V8's defaults, since a code cache serves only under the flags with which it was written. */
function setFlags(flags: string): void {
  if (!process.env.SDIFF_WARM_UP) setFlagsFromString(flags);
}

/** No compilation takes this many milliseconds, so a thread that holds the lock for longer has been stopped. */
const LONGEST_LOCK = 2000;

/** Flags belong to the process, so all threads share one lock. A new thread inherits the environment's data. */
const lock = (getEnvironmentData('sdiff flags') as Int32Array | undefined) ?? new Int32Array(new SharedArrayBuffer(4));
setEnvironmentData('sdiff flags', lock);

/** The defaults come back afterwards, because Node's own modules load more slowly under other flags. */
export function withFlags<Result>(flags: string, defaults: string, work: () => Result): Result {
  while (Atomics.exchange(lock, 0, 1) && Atomics.wait(lock, 0, 1, LONGEST_LOCK) !== 'timed-out');
  setFlags(flags);
  try {
    return work();
  } finally {
    setFlags(defaults);
    Atomics.store(lock, 0, 0);
    Atomics.notify(lock, 0);
  }
}

/**
 * V8 is tuned for servers. In a run of a fraction of a second it would spend more time optimising than running, on a
 * processor that the run needs. This lasts, so it is for the commands and not for the library.
 */
export function favourShortRuns(work: keyof typeof HEAP_GROWTH_PERCENT = 'diff'): void {
  setFlags(`--heap-growing-percent=${HEAP_GROWTH_PERCENT[work]}`);
  // Later versions do not know all these flags, and have a quicker compiler for warm code.
  if (process.versions.v8.startsWith('11.')) setFlags(`${SPARING_OPTIMISER} ${QUICK_SCAVENGER}`);
}
