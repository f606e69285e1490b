// V8's flags belong to the whole process. So only the commands set them, and the library never does.
const { setFlagsFromString } = require('node:v8');
const { getEnvironmentData, setEnvironmentData } = require('node:worker_threads');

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
const HEAP_GROWTH_PERCENT = { sdiff: 30, sblame: 100 };

/** Young objects get their full room after two collections, each of which is too short to share among threads. */
const QUICK_SCAVENGER = '--semi-space-growth-factor=8 --no-parallel-scavenge';

const WASM_FLAGS = {
  // V8 optimises a function once it has run about so many bytes. With our budget, only long runs pay for that.
  runtime: { ours: '--wasm-tiering-budget=150000000', defaults: '--wasm-tiering-budget=1800000' },
  // V8's optimising compiler would spend up to half a minute on a grammar's lexer, and hold the process at exit until it
  // is done. So the baseline compiler does all of the grammar at once: a function that was left for its first call would
  // be compiled under the default flags, which are back by then.
  grammar: {
    ours: '--no-wasm-dynamic-tiering --no-wasm-tier-up --no-wasm-lazy-compilation',
    defaults: '--wasm-dynamic-tiering --wasm-tier-up --wasm-lazy-compilation',
  },
};

/** No compilation takes this many milliseconds, so a thread that holds the lock for longer has been stopped. */
const MAX_LOCK_TIME = 2000;

/** One thread at a time may change the flags. A command leaves its lock in the environment's data, which its threads inherit. */
const LOCK_KEY = 'sdiff flags';

exports.isThreadOfCommand = getEnvironmentData(LOCK_KEY) !== undefined;

/**
 * V8 is tuned for servers. In a run of a fraction of a second it would spend more time optimising than running, on a
 * processor that the run needs.
 */
exports.tuneForCommand = (command) => {
  setEnvironmentData(LOCK_KEY, new Int32Array(new SharedArrayBuffer(4)));
  setFlagsFromString(`--heap-growing-percent=${HEAP_GROWTH_PERCENT[command]}`);
  // Later versions do not know all these flags, and have a quicker compiler for warm code.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(`${SPARING_OPTIMISER} ${QUICK_SCAVENGER}`);
};

/** The defaults come back afterwards, since a grammar's flags must not apply to the runtime of another thread. */
exports.withWasmFlags = (module, compile) => {
  const lock = getEnvironmentData(LOCK_KEY);
  while (Atomics.exchange(lock, 0, 1) && Atomics.wait(lock, 0, 1, MAX_LOCK_TIME) !== 'timed-out');
  setFlagsFromString(WASM_FLAGS[module].ours);
  try {
    return compile();
  } finally {
    setFlagsFromString(WASM_FLAGS[module].defaults);
    Atomics.store(lock, 0, 0);
    Atomics.notify(lock, 0);
  }
};
