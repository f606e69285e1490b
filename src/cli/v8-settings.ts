import { setFlagsFromString } from 'node:v8';

/** V8 optimises a function after about so many bytes of its code have run. Its default is a tenth of this. */
const OPTIMISING_BUDGET = 700_000;

/**
 * V8 is tuned for servers. In a run of a fraction of a second it would spend more time optimising than running, on a
 * processor that the run needs. Call this late: Node's own modules load more slowly under changed flags.
 */
export function favourShortRuns(): void {
  setFlagsFromString(`--interrupt-budget=${OPTIMISING_BUDGET}`);
}
