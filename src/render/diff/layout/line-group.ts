import type { RangePair } from '../../../collections/sequence.ts';
import { withoutWhiteSpace } from '../../../text/characters.ts';
import { isWritten } from '../review.ts';
import type { TokenDiff } from './differences.ts';
import { type Excerpts, indentOf, marksOn, sliced } from './excerpt.ts';
import type { LineMark } from './marked-file.ts';

/** Old lines and the new lines that stand in their place. */
export type LineGroup =
  /** One line on each side, with the same tokens. */
  | { readonly type: 'same'; readonly lines: Excerpts }
  /** Lines of which most stays, though it may be broken into lines otherwise. */
  | { readonly type: 'edited'; readonly lines: Excerpts; readonly diff: TokenDiff }
  /** Lines that went and lines that came, with little in common. Either side may be empty. */
  | { readonly type: 'rewritten'; readonly lines: Excerpts };

/** Whether two lines differ at most in white space that has no meaning but for indentation. */
export function isSame({ old, new: now }: Excerpts, oldPlace: number, newPlace: number, isLiteral: boolean): boolean {
  const oldLine = old.lines[oldPlace];
  const newLine = now.lines[newPlace];
  const oldText = old.file.textOf(oldLine);
  const newText = now.file.textOf(newLine);
  if (oldText === newText) return true;
  // Two lines may have one hash by chance.
  if (isLiteral || withoutWhiteSpace(oldText) !== withoutWhiteSpace(newText)) return false;
  if (oldText.trimStart() === newText.trimStart() && indentOf(old, oldLine) !== indentOf(now, newLine)) return true;
  const isEdit = ({ item }: LineMark) => item.isShown && isWritten(item);
  return !marksOn(old, oldLine).some(isEdit) && !marksOn(now, newLine).some(isEdit);
}

export const onePair = (old: number, now: number): RangePair => ({
  oldStart: old,
  oldEnd: old + 1,
  newStart: now,
  newEnd: now + 1,
});

export function sameLines(excerpts: Excerpts, old: number, now: number): Found {
  const ranges = onePair(old, now);
  return { ranges, group: { type: 'same', lines: sliced(excerpts, ranges) } };
}

export interface Found {
  readonly ranges: RangePair;
  readonly group: LineGroup;
}

/** The groups that were found in a stretch, with what `fill` makes of the lines between them. */
export function around(within: RangePair, found: readonly Found[], fill: (gap: RangePair) => LineGroup[]): LineGroup[] {
  const groups: LineGroup[] = [];
  let { oldStart, newStart } = within;
  const fillUpTo = (oldEnd: number, newEnd: number) => {
    if (oldStart < oldEnd || newStart < newEnd)
      for (const group of fill({ oldStart, oldEnd, newStart, newEnd })) groups.push(group);
  };
  for (const { ranges, group } of found) {
    fillUpTo(ranges.oldStart, ranges.newStart);
    groups.push(group);
    oldStart = ranges.oldEnd;
    newStart = ranges.newEnd;
  }
  fillUpTo(within.oldEnd, within.newEnd);
  return groups;
}
