import { cached } from '../../collections/cached.ts';
import type { Profile } from '../../languages/profile.ts';
import { bracketDepthOf } from '../../text/characters.ts';
import type { Source } from '../../text/source.ts';
import { sparingEnclosures } from './enclosures.ts';
import { type Extent, overlap, without } from './extents.ts';
import { LineTable } from './line-table.ts';
import type { LongText } from './long-texts.ts';

/** Shorter text is kept. Leaving it out would save no time, and it shows the matcher what is around a change. */
const MIN_OMITTED_LENGTH = 60;

/**
 * If an excerpt has a syntax error beside an omission, that text is put back, but only up to this length. A longer
 * omission is surely whole declarations, so the error is the file's own. Its brackets are not counted either, since so
 * much text often has a stray one in a string.
 */
export const MAX_RESTORED_LENGTH = 8000;

/**
 * About two lines of a long comment are kept on each side of a change, so that the matcher still pairs its two
 * versions.
 */
const COMMENT_MARGIN = 120;

const lineTables = new WeakMap<Source, LineTable>();

/**
 * Finds the text within the `gaps` that can be left out without breaking the parse: whole statements, and the inner
 * lines of long comments. Statements are recognised by their indentation, so this needs no parse. The result is in
 * order.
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

/** The lines with `#if`, `#else` or `#endif` whose other half is outside the run. They must stay in the excerpt. */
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

/**
 * What else can be left out of `rest`: whole comments far from any change, and the inner lines of long comments and
 * strings.
 */
function commentsIn({ text, longTexts }: LineTable, rest: Extent, gap: Extent): Extent[] {
  const lineAfter = (offset: number) => text.indexOf('\n', offset) + 1 || text.length;
  const lineAt = (offset: number) => text.lastIndexOf('\n', offset - 1) + 1;
  const from = Math.max(rest.start, gap.start && lineAfter(gap.start + COMMENT_MARGIN));
  const to = Math.min(rest.end, gap.end < text.length ? lineAt(gap.end - COMMENT_MARGIN) : gap.end);
  if (to - from < MIN_OMITTED_LENGTH) return [];
  // A very long one may come from a stray quote, and hold code. But a comment that starts its line is surely one, and a
  // class's documentation can have thousands of lines.
  const isCertain = ({ start, end, isComment }: LongText) =>
    end - start <= MAX_RESTORED_LENGTH || (isComment && text.slice(start && lineAt(start), start).trim() === '');
  return longTexts
    .filter((each) => overlap(each, rest) && isCertain(each))
    .map((each) => {
      const lines = { start: each.start && lineAt(each.start), end: lineAfter(each.end - 1) };
      const isAlone = text.slice(lines.start, lines.end).trim() === text.slice(each.start, each.end).trim();
      if (each.isComment && isAlone && lines.start >= from && lines.end <= to) return lines;
      return { start: Math.max(from, lineAfter(each.start)), end: Math.min(to, lineAt(each.end - 1)) };
    })
    .filter(({ start, end }) => end - start >= MIN_OMITTED_LENGTH);
}

/**
 * Finds runs of sibling statements in a gap. Among the least indented lines, a run goes from the first that begins a
 * statement to the last that does. That last statement is kept if it may enclose the next change, or if its block would
 * otherwise be empty. The deeper lines of whatever is kept are then searched in the same way.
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
  if (starts[last] - starts[first] > MAX_RESTORED_LENGTH) return [first, last];
  // A call's arguments look like statements if they are not indented further, so the run must end where its brackets
  // balance.
  let [depth, reached, balanced] = [0, first, first];
  for (const line of outermost) {
    if (line <= first || !table.kindOf(line)) continue;
    depth += bracketDepthOf(text, starts[reached], starts[line]);
    reached = line;
    if (depth === 0) balanced = line;
  }
  return [first, balanced];
}

/**
 * Whether exactly one whole statement lies between the line and `end`. The last member of a list does not count:
 * leaving it out would leave a trailing comma, which JSON forbids.
 */
function isLastStatement(table: LineTable, line: number, outermost: readonly number[], end: number): boolean {
  const start = table.starts[line];
  return (
    table.kindOf(line) === 'statement' &&
    outermost.findLast((each) => table.kindOf(each)) === line &&
    end - start <= MAX_RESTORED_LENGTH &&
    bracketDepthOf(table.text, start, end) === 0
  );
}
