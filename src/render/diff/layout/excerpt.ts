import type { RangePair } from '../../../collections/sequence.ts';
import type { Side } from '../../../collections/sides.ts';
import type { Matching } from '../../../match/matching.ts';
import { expandTabs } from '../../../text/width.ts';
import { type Item, spanOf } from '../review.ts';
import type { LineMark, MarkedFile } from './marked-file.ts';

/** Lines of one file that are compared with lines of another. They rise, but may skip code that moved. */
export interface Excerpt {
  readonly file: MarkedFile;
  readonly lines: readonly number[];
  /** The move whose inside this is. */
  readonly within?: Item;
}

export interface Excerpts extends Record<Side, Excerpt> {
  readonly matching: Matching;
}

/** The marks on a line, but for the moves that carried the whole excerpt: inside it they change nothing. */
export function marksOn({ file, within }: Excerpt, line: number): readonly LineMark[] {
  const marks = file.marksOn(line);
  const inner = within && spanOf(within, file.side);
  if (!inner) return marks;
  return marks.filter(({ item }) => {
    const outer = item.edit.type === 'move' && spanOf(item, file.side);
    return !outer || outer.start > inner.start || outer.end < inner.end;
  });
}

/** The width of a line's indentation. In code that moved, it counts from the first line of that. */
export function indentOf({ file, within }: Excerpt, line: number): number {
  const moved = within && spanOf(within, file.side);
  return widthOfIndentation(file, line) - (moved ? widthOfIndentation(file, moved.line) : 0);
}

function widthOfIndentation(file: MarkedFile, line: number): number {
  const start = file.startOf(line);
  const end = file.indentEndOf(line);
  return start === end ? 0 : expandTabs(file.source.text.slice(start, end)).length;
}

/** A hash of each line: of all its text, or of what is not white space. */
export function hashesOf({ file, lines }: Excerpt, kind: 'exact' | 'nonSpace'): number[] {
  const hashes = file.lineHashes[kind];
  return lines.map((line) => hashes[line - 1]);
}

/** A part of each excerpt. The stretch counts places in their lists of lines. */
export function sliced(
  { matching, old, new: now }: Excerpts,
  { oldStart, oldEnd, newStart, newEnd }: RangePair,
): Excerpts {
  return {
    matching,
    old: { file: old.file, lines: old.lines.slice(oldStart, oldEnd), within: old.within },
    new: { file: now.file, lines: now.lines.slice(newStart, newEnd), within: now.within },
  };
}
