import { cached } from '../../collections/cached.ts';
import type { Profile } from '../../languages/profile.ts';
import { bracketDepthOf } from '../../text/characters.ts';
import type { Source } from '../../text/source.ts';
import { sparingEnclosures } from './enclosures.ts';
import { type Extent, overlap, without } from './extents.ts';
import { LineTable } from './line-table.ts';

/** Less text than this is parsed sooner than it is left out, and tells the matcher what is around a change. */
const MIN_OMITTED_LENGTH = 60;

/**
 * Where an excerpt does not parse at an omission, that text is put back. A longer omission is whole declarations, which
 * are apt to have a stray bracket in a string, and beside which a syntax error is the file's own.
 */
export const MAX_DOUBTED_LENGTH = 8000;

/** Of a long comment, about two lines stay beside a change, so that its versions are still alike. */
const COMMENT_MARGIN = 120;

const lineTables = new WeakMap<Source, LineTable>();

/**
 * What the file still parses without, in order: whole statements, and the inner lines of long comments, that lie
 * within the gaps. They are told from indentation, so that finding them needs no parse.
 */
export function omissionsIn(source: Source, gaps: readonly Extent[], profile: Profile): Extent[] {
  const long = gaps.filter(({ start, end }) => end - start >= MIN_OMITTED_LENGTH);
  if (!long.length || profile.isParsedWhole) return [];
  const table = cached(lineTables, source, () => new LineTable(source.text, profile));
  const omissions = long.flatMap((gap) => {
    const statements = statementsIn(table, gap).flatMap((run) => without(run, loneConditionsIn(table, run)));
    return [...statements, ...without(gap, statements).flatMap((rest) => commentsIn(table, rest, gap))];
  });
  return sparingEnclosures(source.text, profile.enclosures, omissions.sort(byStart));
}

const byStart = (one: Extent, other: Extent) => one.start - other.start;

/** An `#endif` stays if its `#if` does, and the other way round. */
function loneConditionsIn({ conditions }: LineTable, run: Extent): Extent[] {
  const lone: LineTable['conditions'] = [];
  for (const condition of conditions) {
    if (!overlap(condition, run)) continue;
    const opener = condition.depth < 0 ? lone.findLastIndex(({ depth }) => depth > 0) : -1;
    if (opener < 0) lone.push(condition);
    else lone.length = opener;
  }
  return lone;
}

/** In `rest`: the comments that are far from any change, and the inner lines of other long comments and strings. */
function commentsIn({ text, longTexts }: LineTable, rest: Extent, gap: Extent): Extent[] {
  const lineAfter = (offset: number) => text.indexOf('\n', offset) + 1 || text.length;
  const lineAt = (offset: number) => text.lastIndexOf('\n', offset - 1) + 1;
  const from = Math.max(rest.start, gap.start && lineAfter(gap.start + COMMENT_MARGIN));
  const to = Math.min(rest.end, gap.end < text.length ? lineAt(gap.end - COMMENT_MARGIN) : gap.end);
  if (to - from < MIN_OMITTED_LENGTH) return [];
  return longTexts
    .filter((each) => overlap(each, rest) && each.end - each.start <= MAX_DOUBTED_LENGTH)
    .map((each) => {
      const lines = { start: each.start && lineAt(each.start), end: lineAfter(each.end - 1) };
      const isAlone = text.slice(lines.start, lines.end).trim() === text.slice(each.start, each.end).trim();
      if (each.isComment && isAlone && lines.start >= from && lines.end <= to) return lines;
      return { start: Math.max(from, lineAfter(each.start)), end: Math.min(to, lineAt(each.end - 1)) };
    })
    .filter(({ start, end }) => end - start >= MIN_OMITTED_LENGTH);
}

/**
 * Runs of whole statements with one parent. Among the least indented lines, a run reaches from the first that begins a
 * statement to the last. That statement stays if it may hold the next change, or if its block would be left empty.
 * What stays is searched in the same way.
 */
function statementsIn(table: LineTable, gap: Extent): Extent[] {
  const { text, starts, indentations } = table;
  const runs: Extent[] = [];
  const gapEnd = table.firstFrom(gap.end);
  const pending: [from: number, to: number][] = [[table.firstFrom(gap.start), gapEnd]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [from, to] = next;
    const end = to < gapEnd ? starts[to] : gap.end;
    if (to === from || end - starts[from] < MIN_OMITTED_LENGTH) continue;
    const outermost = table.leastIndented(from, to);
    let [first, last] = runAmong(table, outermost) ?? [from, from];
    const endsBlock = to < gapEnd || end === text.length;
    const hasSibling = indentations[first - 1] >= indentations[first];
    const omitsLast = endsBlock && hasSibling && isLastStatement(table, last, outermost, end);
    if (!omitsLast && starts[last] - starts[first] < MIN_OMITTED_LENGTH) first = last;
    if (first < last) runs.push({ start: starts[first], end: starts[last] });
    if (omitsLast) {
      runs.push({ start: starts[last], end });
      last = to;
    }
    const bounds = [from - 1, ...outermost, to];
    for (let nth = 1; nth < bounds.length; nth++) {
      if (bounds[nth] <= first || bounds[nth] > last) pending.push([bounds[nth - 1] + 1, bounds[nth]]);
    }
  }
  return runs.sort(byStart);
}

/** The lines that begin the first and the last of some statements, or of some members of a list. */
function runAmong(table: LineTable, outermost: readonly number[]): [first: number, last: number] | undefined {
  const { text, starts } = table;
  const last = outermost.findLast((line) => table.kindOf(line));
  if (last === undefined) return undefined;
  const kinds = ['either', table.kindOf(last)];
  const first = outermost.find((line) => kinds.includes(table.kindOf(line))) as number;
  if (starts[last] - starts[first] > MAX_DOUBTED_LENGTH) return [first, last];
  // Arguments that are not indented further look like statements, but for the bracket that is open before them.
  let [depth, reached, balanced] = [0, first, first];
  for (const line of outermost) {
    if (line <= first || !table.kindOf(line)) continue;
    depth += bracketDepthOf(text, starts[reached], starts[line]);
    reached = line;
    if (depth === 0) balanced = line;
  }
  return [first, balanced];
}

/** Whether one whole statement reaches from the line to `end`. A list may not end in a comma, so its last member stays. */
function isLastStatement(table: LineTable, line: number, outermost: readonly number[], end: number): boolean {
  const start = table.starts[line];
  return (
    table.kindOf(line) === 'statement' &&
    outermost.findLast((each) => table.kindOf(each)) === line &&
    end - start <= MAX_DOUBTED_LENGTH &&
    bracketDepthOf(table.text, start, end) === 0
  );
}
