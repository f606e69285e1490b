import { writeSync } from 'node:fs';
import { visible } from '../text/visible.ts';
import { clip, expandTabs } from '../text/width.ts';

const STANDARD_ERROR = 2;
const USUAL_WIDTH = 80;

/** Whether standard error is a terminal that can rewrite a line. */
export const canShowStatusLine = (): boolean => process.stderr.isTTY && process.env.TERM !== 'dumb';

/** Writes over the last line of standard error. An empty text clears it. */
export function writeStatusLine(text: string): void {
  try {
    writeSync(
      STANDARD_ERROR,
      `\r${clip(expandTabs(visible(text)), (process.stderr.columns || USUAL_WIDTH) - 1)}\x1b[K`,
    );
  } catch {
    // Progress that cannot be shown is no reason to stop.
  }
}
