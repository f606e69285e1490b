import type { Blame } from '../../blame/blame.ts';
import { rangeSpan } from '../../blame/line-ranges.ts';
import { clip, displayWidth } from '../../text/width.ts';
import { painter } from '../terminal/palette.ts';
import { printable } from '../terminal/runs.ts';
import { ownerLabels, renderFilledColumns, textColumns, type ViewOptions } from './labels.ts';

const TEXT_WIDTH = { least: 20, usual: 60 };
const GAP = 2;
const TITLES = ['From', 'To', 'Commit', 'Author', 'Date'];

/** A table of who owns which characters. Neighbours with one owner share a row, however they came there. */
export function renderRanges(blame: Blame, options: ViewOptions): Promise<string> {
  const { source } = blame;
  const labelOf = ownerLabels(blame, options);
  const paint = painter(options.screen.color);
  const place = (offset: number) => Object.values(source.positionAt(offset)).join(':');

  const rows = runsOf(blame).map(({ commit, start, end }) => {
    const { id, author, date, style } = labelOf(commit);
    return { cells: [place(start), place(end - 1), id, author, date], style, text: source.text.slice(start, end) };
  });
  const widths = TITLES.map((title, nth) =>
    rows.reduce((widest, row) => Math.max(widest, displayWidth(row.cells[nth])), title.length),
  );
  const { width } = options.screen;
  const room = width
    ? Math.max(
        TEXT_WIDTH.least,
        widths.reduce((left, each) => left - each - GAP, width),
      )
    : TEXT_WIDTH.usual;
  return renderFilledColumns(
    textColumns(...TITLES, 'Text'),
    rows.map(({ cells: [from, to, ...owner], style, text }) => [
      from,
      to,
      ...owner.map((cell) => paint(style, cell)),
      clip(printable(text.replace(/\r?\n[ \t\r\n]*/g, ' ↵ ')), room),
    ]),
  );
}

/** From the first token of one owner to its last, within the lines asked for. */
function runsOf({ source, lineRanges, tokens }: Blame) {
  return lineRanges.flatMap((range) => {
    const span = rangeSpan(source, range);
    const runs: { commit: string; start: number; end: number }[] = [];
    for (const { token, owner } of tokens) {
      const [start, end] = [Math.max(token.start, span.start), Math.min(token.end, span.end)];
      if (start >= end) continue;
      const last = runs.at(-1);
      if (last?.commit === owner.revision.id) last.end = end;
      else runs.push({ commit: owner.revision.id, start, end });
    }
    return runs;
  });
}
