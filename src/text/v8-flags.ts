import { setFlagsFromString } from 'node:v8';

/** Optimise a function after ten times the usual number of its bytes have run, and inline a fifth as much into it. */
const SPARING_OPTIMISER = '--interrupt-budget=700000 --max-inlined-bytecode-size-cumulative=200';

/** The build's warm-up keeps V8's defaults, since a code cache serves only under the flags with which it was written. */
function setFlags(flags: string): void {
  if (!process.env.SDIFF_WARM_UP) setFlagsFromString(flags);
}

/** The defaults come back afterwards, because Node's own modules load more slowly under other flags. */
export function withFlags<Result>(flags: string, defaults: string, work: () => Result): Result {
  setFlags(flags);
  try {
    return work();
  } finally {
    setFlags(defaults);
  }
}

/**
 * V8 is tuned for servers. In a run of a fraction of a second it would spend more time optimising than running, on a
 * processor that the run needs. This lasts, so it is for the commands and not for the library.
 */
export function favourShortRuns(): void {
  // Later versions do not know the first flag, and have a quicker compiler for warm code.
  if (process.versions.v8.startsWith('11.')) setFlags(SPARING_OPTIMISER);
}
