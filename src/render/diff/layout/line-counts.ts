import type { Item } from '../review.ts';

/** An edited line counts as removed and as added, as in git. */
export interface LineCounts {
  added: number;
  removed: number;
  renested: number;
  /** Those that no hunk shows. */
  reformatted: number;
  /** The moves that are shown as such, at either end. */
  readonly moves: Set<Item>;
}
