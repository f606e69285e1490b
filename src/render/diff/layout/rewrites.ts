import { flatMap } from '../../../collections/arrays.ts';
import { SIDES } from '../../../collections/sides.ts';
import { type Excerpt, indentOf } from './excerpt.ts';
import type { LineGroup } from './line-group.ts';

/** Each line that rewritten lines are joined across is printed twice. More mark off real paragraphs. */
const MAX_JOINED_FILLERS = 2;

const hasText = ({ file, lines }: Excerpt): boolean => !lines.every((line) => file.isBlank(line));

export const hasRewrittenText = ({ type, lines }: LineGroup): boolean =>
  type === 'rewritten' && (hasText(lines.old) || hasText(lines.new));

/** A blank line, or a lone bracket at another depth: any two pieces of code have those in common. */
function isFiller({ type, lines: { old, new: now } }: LineGroup): boolean {
  if (type !== 'same') return false;
  const isBracket = /^\s*[)\]}]+[,;]?\s*$/.test(now.file.textOf(now.lines[0]));
  return !hasText(now) || (isBracket && indentOf(old, old.lines[0]) !== indentOf(now, now.lines[0]));
}

/** Joins rewritten lines that follow each other, also across a line that would only cut them in two. */
export function joinRewrites(groups: readonly LineGroup[]): LineGroup[] {
  const isRewritten = (nth: number) => groups[nth]?.type === 'rewritten';
  const belongs = (nth: number) =>
    isRewritten(nth) || (isRewritten(nth - 1) && isRewritten(nth + 1) && isFiller(groups[nth]));
  const runs: LineGroup[][] = [];
  groups.forEach((group, nth) => {
    if (nth > 0 && belongs(nth) && belongs(nth - 1)) runs[runs.length - 1].push(group);
    else runs.push([group]);
  });
  return flatMap(runs, (run): LineGroup[] => {
    if (run.length === 1) return run;
    if (!run.some(({ type, lines }) => type === 'rewritten' && hasText(lines.old) && hasText(lines.new))) return run;
    if (run.filter(({ type }) => type === 'same').length > MAX_JOINED_FILLERS) return run;
    const [old, now] = SIDES.map((side) => ({
      ...run[0].lines[side],
      lines: flatMap(run, ({ lines }) => lines[side].lines),
    }));
    return [{ type: 'rewritten', lines: { ...run[0].lines, old, new: now } }];
  });
}
