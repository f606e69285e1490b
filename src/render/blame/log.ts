import { reportCommits } from '../../blame/commit-reports.ts';
import type { Revision } from '../../blame/history/history.ts';
import { boundsOf, hasLine, type LinesAt } from '../../blame/log/lines-at.ts';
import type { LinesLogEntry } from '../../blame/log/log.ts';
import { hunksOf } from '../diff/layout/hunks.ts';
import { numbersIn, type Row } from '../diff/layout/row.ts';
import { Layout } from '../diff/layout/rows.ts';
import { codeFormatFor } from '../diff/options.ts';
import { reviewOf } from '../diff/review.ts';
import { hunkLines } from '../diff/terminal/code-view.ts';
import { painter, Styles } from '../terminal/palette.ts';
import { printable } from '../terminal/runs.ts';
import { type Label, labelsOf, type ViewOptions } from './labels.ts';

type IsBoundary = (revision: Revision) => boolean;

/** Each commit with its edits in sdiff's view. One that only moved or reformatted the lines takes one row. */
export async function* renderLog(log: AsyncIterable<LinesLogEntry>, isBoundary: IsBoundary, options: ViewOptions) {
  let above: LinesLogEntry | undefined;
  for await (const entry of log) {
    const gap = above && !(takesOneRow(above) && takesOneRow(entry)) ? '\n' : '';
    yield gap + renderEntry(entry, isBoundary, options);
    above = entry;
  }
  if (!above) yield 'No commit in the range changed these lines.\n';
}

const takesOneRow = ({ type }: LinesLogEntry): boolean => type !== 'write' && type !== 'change';

function renderEntry(entry: LinesLogEntry, isBoundary: IsBoundary, options: ViewOptions): string {
  const paint = painter(options.screen.color);
  const { revision } = entry.new;
  const { id, author, date } = labelsOf(reportCommits([revision], isBoundary), options).get(revision.id) as Label;
  const summary = options.isOfFiles ? '' : printable(revision.summary);
  const note = noteOf(entry);
  const heading = [
    paint(Styles.heading, id),
    author,
    date,
    paint(takesOneRow(entry) ? Styles.plain : Styles.strong, summary),
    note && paint(Styles.faint, `(${printable(note)})`),
  ];
  const rows = takesOneRow(entry) ? [] : editRows(entry, options);
  return `${[heading.filter(Boolean).join('  '), ...rows].join('\n')}\n`;
}

function noteOf({ type, old, new: now, compared }: LinesLogEntry): string {
  if (!old) return 'written';
  const placeOf = (lines: LinesAt) => `${old.path === now.path ? 'line ' : `${lines.path}:`}${boundsOf(lines).first}`;
  const isReformatted = compared !== undefined && type !== 'change';
  return [
    old.isMoved && `moved from ${placeOf(old)} to ${placeOf(now)}`,
    !now.revision.parents.includes(old.revision.id) && 'brought back',
    isReformatted && 'reformatted',
    now.revision.parents.length > 1 && 'a merge, against its first parent that has the lines',
  ]
    .filter(Boolean)
    .join(', ');
}

function editRows(entry: LinesLogEntry, { screen }: ViewOptions): string[] {
  if (!entry.compared) return [];
  const review = reviewOf(entry.compared.comparison, { ...screen, fold: false });
  const rows = rowsInside(new Layout(review, 'terminal').rowsOf(review.files[0]), entry);
  return hunkLines(review, { hunks: hunksOf(rows, review.options) }, codeFormatFor(screen));
}

/** The comparison is of excerpts, whose other lines are not those of the files. */
function rowsInside(rows: readonly Row[], entry: LinesLogEntry): Row[] {
  const isInside = (row: Row, side: 'old' | 'new') => {
    const lines = entry[side];
    return lines !== undefined && numbersIn(row, side).some((number) => hasLine(lines, number));
  };
  let isKept = false;
  return rows.filter((row) => {
    // A note goes with the row above.
    if (row.type !== 'note') isKept = isInside(row, 'old') || isInside(row, 'new');
    return isKept;
  });
}
