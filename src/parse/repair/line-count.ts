import { lastAtMost } from '../../collections/arrays.ts';
import { RawTree } from '../../syntax/raw-tree.ts';
import { Source } from '../../text/source.ts';

/** A signed 16-bit count turns negative at this line, and again after each twice as many. */
const FIRST_OVERFLOW = 2 ** 15;

/** More than all but the longest strings have. */
const LINES_SEARCHED = 500;

/**
 * For a parser that misses the line break at which its count of lines overflows. It is given lines with only
 * `comment` there, to which that break means nothing, and they are taken out of its tree again.
 */
export function parsePastOverflow(source: Source, comment: string, parse: (source: Source) => RawTree): RawTree {
  const { text, lineStarts } = source;
  if (lineStarts.length <= FIRST_OVERFLOW) return parse(source);
  const fillers: { start: number; end: number; original: number }[] = [];
  let filled = '';
  let copied = 0;
  for (let overflow = FIRST_OVERFLOW; overflow < lineStarts.length; ) {
    const { line, indentation } = outermostLineUpTo(source, overflow);
    const original = lineStarts[line];
    const added = overflow - line + 1;
    filled += text.slice(copied, original);
    const start = filled.length;
    filled += `${' '.repeat(indentation)}${comment}\n`.repeat(added);
    fillers.push({ start, end: filled.length, original });
    copied = original;
    overflow += 2 * FIRST_OVERFLOW - added;
  }
  const raw = parse(new Source(source.path, filled + text.slice(copied)));
  const starts = fillers.map(({ start }) => start);
  const restored = (offset: number) => {
    const filler = fillers[lastAtMost(starts, offset)];
    return filler ? filler.original + Math.max(0, offset - filler.end) : offset;
  };
  const faults = raw.faults.map((fault) => ({ ...fault, offset: restored(fault.offset) }));
  return new RawTree({ ...raw, start: raw.start.map(restored), end: raw.end.map(restored) }, source, faults);
}

/** The least indented line is the least likely to lie inside a string. Lines count from 0. */
function outermostLineUpTo({ text, lineStarts }: Source, last: number) {
  let best = { line: last, indentation: Number.POSITIVE_INFINITY };
  for (let line = last; line > last - LINES_SEARCHED; line--) {
    const indentation = text.slice(lineStarts[line], lineStarts[line + 1]).search(/\S/);
    if (indentation >= 0 && indentation < best.indentation) best = { line, indentation };
  }
  return Number.isFinite(best.indentation) ? best : { line: last, indentation: 0 };
}
