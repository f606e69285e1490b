import type { Blame } from '../../blame/blame.ts';
import type { RangeReport } from '../../blame/report.ts';
import { skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import { ownerStyle, painter } from '../terminal/palette.ts';
import { printable } from '../terminal/runs.ts';
import { clip, displayWidth } from '../terminal/width.ts';
import { authorRanks, type Label, labelsOf, renderFilledColumns, type ViewOptions } from './labels.ts';

const TEXT_WIDTH = { least: 20, usual: 60 };
const GAP = 2;

/** A table of who owns which characters. Neighbours with one owner share a row, however they came there. */
export function renderRanges({ report, subject }: Blame, options: ViewOptions): Promise<string> {
  const { source } = subject.tree.files[0];
  const labels = labelsOf(report.commits, options);
  const rankOf = authorRanks(report.commits, report.ranges);
  const paint = painter(options.screen.color);

  const rows = joined(report.ranges).map(({ commit, ...range }) => {
    const start = skipWhiteSpace(source.text, range.start, range.end);
    const span =
      start < range.end
        ? source.span(start, trimmedEnd(source.text, start, range.end) - 1)
        : source.span(range.start, range.end - 1);
    const { id, author, date } = labels.get(commit) as Label;
    const cells = [`${span.line}:${span.column}`, `${span.endLine}:${span.endColumn}`, id, author, date];
    return { commit, cells, text: source.text.slice(span.start, span.end + 1) };
  });
  const titles = ['From', 'To', 'Commit', 'Author', 'Date'];
  const taken = titles.reduce(
    (sum, title, nth) =>
      sum + GAP + rows.reduce((widest, row) => Math.max(widest, displayWidth(row.cells[nth])), title.length),
    0,
  );
  const { width } = options.screen;
  const room = width ? Math.max(TEXT_WIDTH.least, width - taken) : TEXT_WIDTH.usual;
  return renderFilledColumns(
    [...titles, 'Text'].map((title) => ({ title })),
    rows.map(({ commit, cells: [from, to, ...owner], text }) => [
      from,
      to,
      ...owner.map((cell) => paint(ownerStyle(rankOf(commit)), cell)),
      clip(printable(text.replace(/\r?\n[ \t\r\n]*/g, ' ↵ ').slice(0, 4 * room)), room),
    ]),
  );
}

function joined(ranges: readonly RangeReport[]) {
  const rows: Pick<RangeReport, 'start' | 'end' | 'commit'>[] = [];
  for (const { start, end, commit } of ranges) {
    const last = rows.at(-1);
    if (last?.commit === commit && last.end === start) last.end = end;
    else rows.push({ start, end, commit });
  }
  return rows;
}
