import { Edit } from 'web-tree-sitter';
import { hashText } from '../../text/hash.ts';
import { alignEqual, gapsOf, UNPAIRED, whole } from '../../text/sequence.ts';
import type { Source } from '../../text/source.ts';

/** When more of a file's lines than this are new, parsing afresh is as quick. */
const MAX_CHANGED_SHARE = 0.4;

/** A text, with what it takes to compare it by lines. */
export class Lines {
  #hashes?: Int32Array;

  constructor(readonly source: Source) {}

  get hashes(): Int32Array {
    if (!this.#hashes) {
      this.#hashes = new Int32Array(this.source.lineStarts.length);
      for (let line = 0; line < this.#hashes.length; line++) {
        this.#hashes[line] = hashText(this.source.text, this.offset(line), this.offset(line + 1));
      }
    }
    return this.#hashes;
  }

  offset(line: number): number {
    return this.source.lineStarts[line] ?? this.source.text.length;
  }

  slice(start: number, end: number): string {
    return this.source.text.slice(this.offset(start), this.offset(end));
  }

  /** Where the line starts, as tree-sitter counts; past the last line, the end of the text. */
  point(line: number): { row: number; column: number } {
    const row = Math.min(line, this.source.lineStarts.length - 1);
    return { row, column: this.offset(line) - this.offset(row) };
  }
}

/** The edits that turn one text into the other, last first; null if the two have too little in common. */
export function editsBetween(old: Lines, now: Lines): Edit[] | null {
  const sizes = [old.source.text.length, now.source.text.length];
  if (Math.min(...sizes) < Math.max(...sizes) * (1 - MAX_CHANGED_SHARE)) return null;
  const alignment = alignEqual(old.hashes, now.hashes);
  const changed = alignment.reduce((count, place) => count + (place === UNPAIRED ? 1 : 0), 0);
  if (changed > alignment.length * MAX_CHANGED_SHARE) return null;

  const edits: Edit[] = [];
  let [oldReached, newReached] = [0, 0];
  for (const { oldStart, oldEnd, newStart, newEnd } of gapsOf(alignment, whole(old.hashes, now.hashes))) {
    if (old.slice(oldReached, oldStart) !== now.slice(newReached, newStart)) return null;
    [oldReached, newReached] = [oldEnd, newEnd];
    const [start, from, to] = [old.point(oldStart), now.point(newStart), now.point(newEnd)];
    edits.push(
      new Edit({
        startIndex: old.offset(oldStart),
        oldEndIndex: old.offset(oldEnd),
        newEndIndex: old.offset(oldStart) + now.offset(newEnd) - now.offset(newStart),
        startPosition: start,
        oldEndPosition: old.point(oldEnd),
        newEndPosition: { row: start.row + to.row - from.row, column: to.column },
      }),
    );
  }
  const isRestEqual = old.slice(oldReached, old.hashes.length) === now.slice(newReached, now.hashes.length);
  return isRestEqual ? edits.reverse() : null;
}
