import type { DiffViewOptions } from '../diff/options.ts';

export interface SectionViewOptions extends DiffViewOptions {
  /** A commit's heading is its id and its subject. */
  readonly oneline?: boolean;
  /** The table of `stat` comes before the code. */
  readonly withStat?: boolean;
  /** False for headings and git's listings alone. */
  readonly showsFiles?: boolean;
  /** The output has the lines of the input, and no others. */
  readonly colorOnly?: boolean;
  /** Whether tokens are marked in a patch's own lines. By default they are where there is colour. */
  readonly marksTokens?: boolean;
}
