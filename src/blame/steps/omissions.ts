import type { Profile } from '../../languages/profile.ts';
import { cached } from '../../text/cached.ts';
import { bracketDepthOf } from '../../text/characters.ts';
import type { Source } from '../../text/source.ts';
import { sparingEnclosures } from './enclosures.ts';
import { type Line, LineTable } from './line-table.ts';
import type { Region } from './regions.ts';

/** Whole statements that an excerpt leaves out. They are told from indentation, so that finding them needs no parse. */
export interface Omission {
  readonly start: number;
  readonly end: number;
}

/** Less text than this is parsed sooner than it is left out, and tells the matcher what is around a change. */
const MIN_OMITTED_LENGTH = 120;

const lineTables = new WeakMap<Source, LineTable>();

/** What lies between the regions of the new version and need not be parsed, in order. None starts before `from`. */
export function omissionsIn(source: Source, regions: readonly Region[], profile: Profile, from: number): Omission[] {
  if (profile.isParsedWhole) return [];
  const { text } = source;
  const table = cached(lineTables, source, () => new LineTable(text, profile));
  const first = from && (text.indexOf('\n', from) + 1 || text.length);
  const omissions = [...regions, undefined].flatMap((region, nth) => {
    const [start, end] = [Math.max(first, regions[nth - 1]?.newEnd ?? 0), region?.newStart ?? text.length];
    return end - start < MIN_OMITTED_LENGTH ? [] : siblingsIn(text, linesAtBothEnds(table, start, end), profile);
  });
  return sparingEnclosures(text, profile.enclosures, omissions);
}

/** About a hundred lines, in which most files have the start of a declaration. */
const END_LENGTH = 4000;

/** Most of a long file is whole declarations, and only the first and the last of them need to be found. */
function linesAtBothEnds(table: LineTable, start: number, end: number): Line[] {
  const hasTopStatement = (lines: Line[]) =>
    lines.some(
      (line, nth) =>
        nth > 0 && !line.indentation && line.begins === 'statement' && followsEnd(lines, nth, table.profile),
    );
  for (let length = END_LENGTH; 4 * length < end - start; length *= 4) {
    const [headEnd, tailStart] = [start + length, end - length].map((at) =>
      Math.min(table.text.indexOf('\n', at) + 1 || end, end),
    );
    const [head, tail] = [table.between(start, headEnd), table.between(tailStart, end)];
    if (headEnd < tailStart && hasTopStatement(head) && hasTopStatement(tail)) return [...head, ...tail];
  }
  return table.between(start, end);
}

/**
 * Runs of whole statements with one parent. Among the least indented lines, a run reaches from the first that begins a
 * statement to the last. That one stays, so no block is left empty. What remains is searched in the same way.
 */
function siblingsIn(text: string, lines: readonly Line[], profile: Profile): Omission[] {
  const runs: Omission[] = [];
  const pending: [from: number, to: number][] = [[0, lines.length]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [from, to] = next;
    if (to - from < 2 || lines[to - 1].start - lines[from].start < MIN_OMITTED_LENGTH) continue;
    const outermost = leastIndented(lines, from, to);
    const run = longestRun(text, lines, outermost, profile);
    if (run) runs.push({ start: lines[run.first].start, end: lines[run.last].start });
    const bounds = [from - 1, ...outermost, to];
    for (let nth = 1; nth < bounds.length; nth++) {
      const isOmitted = run && bounds[nth] > run.first && bounds[nth] <= run.last;
      if (!isOmitted) pending.push([bounds[nth - 1] + 1, bounds[nth]]);
    }
  }
  return runs.sort((one, other) => one.start - other.start);
}

function leastIndented(lines: readonly Line[], from: number, to: number): number[] {
  let found = [from];
  for (let nth = from + 1; nth < to; nth++) {
    const difference = lines[nth].indentation - lines[found[0]].indentation;
    if (difference < 0) found = [nth];
    else if (difference === 0) found.push(nth);
  }
  return found;
}

/** Where brackets close blocks, a line after a deeper one closes a block, or is a label or a directive inside it. */
const followsEnd = (lines: readonly Line[], nth: number, { offside }: Profile): boolean =>
  offside || lines[nth].start === 0 || lines[nth - 1]?.indentation <= lines[nth].indentation;

/** A longer run is whole declarations, and is apt to have a stray bracket in a string or comment. */
const MAX_BALANCED_LENGTH = 8000;

function longestRun(text: string, lines: readonly Line[], outermost: number[], profile: Profile) {
  const starts = outermost.filter((nth) => lines[nth].begins && followsEnd(lines, nth, profile));
  const kind = lines[starts[starts.length - 1]]?.begins;
  const first = starts.find((nth) => lines[nth].begins === 'either' || lines[nth].begins === kind);
  if (first === undefined) return undefined;
  let last = starts[starts.length - 1];
  if (lines[last].start - lines[first].start <= MAX_BALANCED_LENGTH) {
    // Arguments that are not indented further look like statements, but for the bracket that is open before them.
    let [depth, reached] = [0, first];
    last = first;
    for (const nth of starts.filter((each) => each > first)) {
      depth += bracketDepthOf(text.slice(lines[reached].start, lines[nth].start));
      reached = nth;
      if (depth === 0) last = nth;
    }
  }
  return lines[last].start - lines[first].start >= MIN_OMITTED_LENGTH ? { first, last } : undefined;
}
