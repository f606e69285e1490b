import { alignEqualTexts, gapsOf, type RangePair, whole } from '../../../collections/sequence.ts';

/** Each with its line end. */
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** A range with no lines is named by the line before it. */
function rangeName(start: number, end: number): string {
  return end - start === 1 ? `${end}` : `${end > start ? start + 1 : start},${end - start}`;
}

/** The hunks of a unified diff, as lines without their last line feed. */
export function lineHunks(oldText: string, newText: string, context: number): string[] {
  const [old, now] = [linesOf(oldText), linesOf(newText)];
  const groups: RangePair[][] = [];
  for (const change of gapsOf(alignEqualTexts(old, now), whole(old, now))) {
    const group = groups[groups.length - 1];
    if (group && change.oldStart - group[group.length - 1].oldEnd <= 2 * context) group.push(change);
    else groups.push([change]);
  }

  const output: string[] = [];
  const add = (sign: string, lines: readonly string[], start: number, end: number) => {
    for (const line of lines.slice(start, end)) {
      if (line.endsWith('\n')) output.push(sign + line.slice(0, -1));
      else output.push(sign + line, '\\ No newline at end of file');
    }
  };
  for (const group of groups) {
    const [first, last] = [group[0], group[group.length - 1]];
    const before = Math.min(context, first.oldStart);
    const after = Math.min(context, old.length - last.oldEnd);
    const oldRange = rangeName(first.oldStart - before, last.oldEnd + after);
    output.push(`@@ -${oldRange} +${rangeName(first.newStart - before, last.newEnd + after)} @@`);
    let at = first.oldStart - before;
    for (const change of group) {
      add(' ', old, at, change.oldStart);
      add('-', old, change.oldStart, change.oldEnd);
      add('+', now, change.newStart, change.newEnd);
      at = change.oldEnd;
    }
    add(' ', old, at, at + after);
  }
  return output;
}
