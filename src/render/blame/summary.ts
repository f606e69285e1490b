import { momentOf } from '../../blame/dates.ts';
import type { AuthorShare, MoveReport, SummaryReport } from '../../blame/report.ts';
import { groupBy } from '../../collections/arrays.ts';
import { counted, grouped, listed } from '../../text/wording.ts';
import { ownerStyle, type Paint, painter, Styles } from '../terminal/palette.ts';
import { printable } from '../terminal/runs.ts';
import { type Column, renderTable } from '../terminal/table.ts';
import {
  type Label,
  labelsOf,
  limited,
  numberColumns,
  renderFilledColumns,
  shortSummary,
  textColumns,
  type ViewOptions,
} from './labels.ts';

const BAR_WIDTH = 20;
/** With the headings, these fill a screen. */
const MAX_AUTHORS = 20;
const MAX_MOVES = 10;
const MAX_SKIPPED = 3;

const LAST_ACTIVE: Column = { title: 'Last active' };

const amount = (count: number): string => (count ? grouped(count) : '');

/**
 * Who wrote the surviving code; apart from them, who only moved or reformatted it; and the commits that moved most. Each table has
 * at most `limit` rows, and with 0 all of them.
 */
export async function renderSummary(report: SummaryReport, options: ViewOptions, limit?: number): Promise<string> {
  const paint = painter(options.screen.color);
  const nameOf = ({ author, email }: AuthorShare) => printable(options.emails ? `<${email}>` : author);
  const activeOf = ({ lastActive }: AuthorShare) => printable(options.date(momentOf(lastActive)));
  const writers = report.authors.filter((share) => share.written);
  const nonWriters = report.authors.filter((share) => !share.written);
  const parts = [headingOf(report, writers.length, paint)];

  const [namedWriters, otherWriters] = limited(writers, limit ?? MAX_AUTHORS);
  const writerRows = namedWriters.map((share, rank) => {
    const part = share.written / report.characters;
    const bar = paint(ownerStyle(rank), '█'.repeat(Math.round(part * BAR_WIDTH)));
    const counts = [share.commits, share.files, share.moved, share.reformatted].map(amount);
    return [nameOf(share), grouped(share.written), percent(part), ...counts, activeOf(share), bar];
  });
  const unnamed = [
    [`(${counted(otherWriters.length, 'more author')})`, otherWriters.reduce((sum, share) => sum + share.written, 0)],
    ['(older text)', report.older],
  ] as const;
  for (const [title, written] of unnamed.filter(([, written]) => written)) {
    writerRows.push([paint(Styles.faint, title), grouped(written), percent(written / report.characters)]);
  }
  const writerColumns = numberColumns('Written', 'Share', 'Commits', 'Files', 'Moved', 'Reformatted');
  parts.push(
    await renderFilledColumns([{ title: 'Author' }, ...writerColumns, LAST_ACTIVE, { title: '' }], writerRows),
  );

  if (nonWriters.length) {
    const [named, others] = limited(nonWriters, limit ?? MAX_AUTHORS);
    const rows = named.map((share) => [nameOf(share), amount(share.moved), amount(share.reformatted), activeOf(share)]);
    if (others.length) rows.push([paint(Styles.faint, `(${counted(others.length, 'more author')})`), '', '', '']);
    const table = await renderTable([{ title: 'Author' }, ...numberColumns('Moved', 'Reformatted'), LAST_ACTIVE], rows);
    parts.push(`${paint(Styles.strong, 'Only moved or reformatted the code of others')}\n${table}`);
  }
  if (report.moves.length) parts.push(await movesOf(report, options, limit ?? MAX_MOVES));
  return parts.filter(Boolean).join('\n');
}

function headingOf({ files, characters, skipped }: SummaryReport, authors: number, paint: Paint): string {
  const heading = `${counted(files.length, 'file')}, ${counted(authors, 'author')}, ${counted(characters, 'character')}`;
  const notes = [...groupBy(skipped, (each) => each.reason)].map(([reason, own]) => {
    const paths = own.map((each) => printable(each.path));
    return `${paint(Styles.faint, `Left out, ${reason}: ${listed(paths, MAX_SKIPPED)}`)}\n`;
  });
  return `${paint(Styles.strong, heading)} (white space aside)\n${notes.join('')}`;
}

const percent = (part: number): string => (part < 0.0005 ? '<0.1%' : `${(100 * part).toFixed(1)}%`);

async function movesOf({ moves, commits }: SummaryReport, options: ViewOptions, limit: number): Promise<string> {
  const paint = painter(options.screen.color);
  const labels = labelsOf(commits, options);
  const verdictOf = ({ verdict }: MoveReport) =>
    paint(verdict === 'conflict' ? Styles.warning : Styles.plain, verdict ?? 'file renamed');
  const [largest] = limited(
    moves.toSorted((one, other) => other.characters - one.characters),
    limit,
  );
  const rows = largest.map((move) => {
    const { id, author, date } = labels.get(move.commit) as Label;
    return [id, author, date, grouped(move.characters), verdictOf(move), shortSummary(commits[move.commit])];
  });
  const columns = [
    ...textColumns('Commit', 'Author', 'Date'),
    ...numberColumns('Moved'),
    ...textColumns('Verdict', 'Summary'),
  ];
  const harmless = moves.filter((move) => move.verdict === 'harmless').length;
  const heading = `${counted(moves.length, 'commit')} moved this code, ${grouped(harmless)} with only harmless moves`;
  const note = moves.length > largest.length ? `; the largest ${largest.length}:` : '';
  return `${paint(Styles.strong, heading)}${note}\n${await renderFilledColumns(columns, rows)}`;
}
