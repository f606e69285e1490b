import { SIDES, type Side } from '../../../collections/sides.ts';
import type { Matching } from '../../../match/matching.ts';
import { shownLines } from '../../notebook/rendition.ts';
import type { Relocation } from '../review.ts';
import type { Excerpts } from './excerpt.ts';
import type { FileLines, MarkedFile } from './marked-file.ts';

/** Old lines and new lines that are compared with each other: those of a file, or of code that moved. */
export interface Region extends Partial<Record<Side, FileLines>> {
  readonly item?: Relocation;
}

/** Whole lines that are shown as having left one place and arrived at another. */
export interface MovedBlock extends Record<Side, FileLines> {
  readonly item: Relocation;
  /** Each end is one row that names the code, and not the code itself. */
  readonly isFolded: boolean;
}

/** The lines of a region, but for those of the blocks `without`, which are in order. */
export function excerptsOf(
  matching: Matching,
  region: Region,
  without?: Record<Side, readonly MovedBlock[]>,
): Excerpts {
  const [old, now] = SIDES.map((side) => {
    const lines: number[] = [];
    let line = region[side]?.first ?? 1;
    for (const block of without?.[side] ?? []) {
      while (line < block[side].first) lines.push(line++);
      line = block[side].last + 1;
    }
    for (const last = region[side]?.last ?? 0; line <= last; line++) lines.push(line);
    // A side on which the file is absent has no lines, so it does not matter whose they would be.
    const file = (region[side] ?? region.old ?? region.new)?.file as MarkedFile;
    return { file, lines: shownLines(file.source, lines), within: region.item };
  });
  return { matching, old, new: now };
}
