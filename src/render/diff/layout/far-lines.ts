import { alignEqual, UNPAIRED } from '../../../collections/sequence.ts';
import { type Excerpt, type Excerpts, hashesOf, marksOn } from './excerpt.ts';
import type { MarkedFile } from './marked-file.ts';

/**
 * Leaves out the lines that are the same on both sides, and more than `margin` from any that is not. In a large file
 * that is nearly all of them, and a terminal never shows them. Lines for which `matters` holds stay.
 */
export function withoutFarLines(
  excerpts: Excerpts,
  margin: number,
  matters?: (file: MarkedFile, line: number) => boolean,
): Excerpts {
  const { old, new: now } = excerpts;
  if (!old.lines.length || !now.lines.length) return excerpts;
  const alignment = alignEqual(hashesOf(old, 'exact'), hashesOf(now, 'exact'));
  const isPlain = (excerpt: Excerpt, line: number) =>
    marksOn(excerpt, line).length === 0 && !matters?.(excerpt.file, line);
  const isUntouched = (place: number) =>
    alignment[place] !== UNPAIRED && isPlain(old, old.lines[place]) && isPlain(now, now.lines[alignment[place]]);
  const follows = (place: number) =>
    old.lines[place] === old.lines[place - 1] + 1 &&
    now.lines[alignment[place]] === now.lines[alignment[place - 1]] + 1;

  const isFar = { old: new Uint8Array(old.lines.length), new: new Uint8Array(now.lines.length) };
  for (let start = 0, end = 1; start < alignment.length; start = end++) {
    if (!isUntouched(start)) continue;
    while (end < alignment.length && isUntouched(end) && follows(end)) end++;
    if (end - start <= 2 * margin) continue;
    isFar.old.fill(1, start + margin, end - margin);
    isFar.new.fill(1, alignment[start] + margin, alignment[end - 1] + 1 - margin);
  }
  const near = ({ file, lines, within }: Excerpt, far: Uint8Array) => ({
    file,
    lines: lines.filter((_, place) => !far[place]),
    within,
  });
  return { matching: excerpts.matching, old: near(old, isFar.old), new: near(now, isFar.new) };
}
