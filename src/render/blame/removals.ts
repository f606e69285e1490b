import type { Blame } from '../../blame/blame.ts';
import { newestFirst, reportCommits } from '../../blame/commit-reports.ts';
import type { Revision } from '../../blame/history/history.ts';
import { joinedRanges } from '../../blame/line-ranges.ts';
import { linesOf } from '../../blame/lines.ts';
import { groupBy } from '../../collections/arrays.ts';
import { listed } from '../../text/wording.ts';
import { painter, Styles } from '../terminal/palette.ts';
import {
  type Label,
  labelsOf,
  linesText,
  renderFilledColumns,
  shortSummary,
  textColumns,
  type ViewOptions,
} from './labels.ts';

const MAX_RANGES_LISTED = 3;

/** The gutter of a reverse blame names the last commit that had a line. This names the one that took it away. */
export async function renderRemovals(blame: Blame, options: ViewOptions): Promise<string> {
  const heading = (text: string) => `\n${painter(options.screen.color)(Styles.strong, text)}\n`;
  const gone = linesOf(blame).filter(({ deciding }) => deciding.owner.removedBy);
  if (!gone.length) return heading('All these lines are still there at the end of the range.');

  const groups = [...groupBy(gone, ({ deciding }) => deciding.owner.removedBy?.id).values()]
    .map((lines) => ({ remover: lines[0].deciding.owner.removedBy as Revision, lines }))
    .sort((one, other) => newestFirst(other.remover, one.remover));
  const commits = reportCommits(
    groups.map(({ remover }) => remover),
    () => false,
  );
  const labels = labelsOf(commits, options);
  const rows = groups.map(({ remover, lines }) => {
    const { id, author, date } = labels.get(remover.id) as Label;
    const ranges = joinedRanges(lines.map(({ number }) => ({ first: number, last: number }))).map(linesText);
    return [listed(ranges, MAX_RANGES_LISTED), id, author, date, shortSummary(remover)];
  });
  const columns = textColumns('Lines', 'Commit', 'Author', 'Date', 'Summary');
  return heading('Changed or removed by') + (await renderFilledColumns(columns, rows));
}
