import { alignEqualTexts, UNPAIRED } from '../../../text/sequence.ts';
import { type Excerpts, marksOn } from './excerpt.ts';
import { SIDES, type Side } from './marked-file.ts';

/**
 * Leaves out the lines that are the same on both sides, and more than `margin` from any that is not. In a large file
 * that is nearly all of them, and a terminal never shows them. Lines for which `matters` holds stay.
 */
export function withoutFarLines(
  excerpts: Excerpts,
  margin: number,
  matters?: (side: Side, line: number) => boolean,
): Excerpts {
  const { old, new: now } = excerpts;
  const [oldTexts, newTexts] = [old, now].map(({ file, lines }) => lines.map((line) => file.textOf(line)));
  const alignment = alignEqualTexts(oldTexts, newTexts);
  const isPlain = (side: Side, line: number) => marksOn(excerpts[side], line).length === 0 && !matters?.(side, line);
  const isUntouched = (place: number) =>
    alignment[place] !== UNPAIRED && isPlain('old', old.lines[place]) && isPlain('new', now.lines[alignment[place]]);
  const follows = (place: number) =>
    old.lines[place] === old.lines[place - 1] + 1 &&
    now.lines[alignment[place]] === now.lines[alignment[place - 1]] + 1;

  const isFar = { old: new Uint8Array(oldTexts.length), new: new Uint8Array(newTexts.length) };
  for (let start = 0, end = 1; start < alignment.length; start = end++) {
    if (!isUntouched(start)) continue;
    while (end < alignment.length && isUntouched(end) && follows(end)) end++;
    if (end - start <= 2 * margin) continue;
    isFar.old.fill(1, start + margin, end - margin);
    isFar.new.fill(1, alignment[start] + margin, alignment[end - 1] + 1 - margin);
  }
  const [near, nearNow] = SIDES.map((side) => ({
    ...excerpts[side],
    lines: excerpts[side].lines.filter((_, place) => !isFar[side][place]),
  }));
  return { ...excerpts, old: near, new: nearNow };
}
