import { writeSync } from 'node:fs';
import type { Progress } from '../../blame/options.ts';
import { printable } from '../../render/terminal/runs.ts';
import { clip } from '../../render/terminal/width.ts';

const STANDARD_ERROR = 2;
/** In milliseconds. Quick runs say nothing. */
const QUIET_TIME = 1000;
const INTERVAL = 100;

/** One line on standard error that says how far a long run has come, and is gone when it ends. */
export class ProgressLine {
  #due = performance.now() + QUIET_TIME;
  #isShown = false;

  /** Undefined shows it on a terminal only. */
  constructor(private readonly isWanted: boolean | undefined) {}

  readonly update = ({ path, share, reached }: Progress): void => {
    if (performance.now() < this.#due) return;
    const isWanted = this.isWanted ?? (process.stderr.isTTY && process.env.TERM !== 'dumb');
    this.#due = isWanted ? performance.now() + INTERVAL : Number.POSITIVE_INFINITY;
    if (!isWanted) return;
    const text = `sblame: ${Math.floor(100 * share)}%, back to ${reached.getFullYear()} in ${printable(path)}`;
    this.#write(clip(text, (process.stderr.columns || 80) - 1));
    this.#isShown = true;
  };

  clear(): void {
    if (this.#isShown) this.#write('');
    this.#isShown = false;
  }

  #write(text: string): void {
    try {
      writeSync(STANDARD_ERROR, `\r${text}\x1b[K`);
    } catch {
      // Progress that cannot be shown is no reason to stop.
    }
  }
}
