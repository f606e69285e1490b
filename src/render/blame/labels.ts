import { momentOf } from '../../blame/dates.ts';
import type { CommitReport } from '../../blame/report.ts';
import { groupBy } from '../../text/sequence.ts';
import { printable } from '../terminal/runs.ts';
import type { Screen } from '../terminal/screen.ts';
import { type Column, renderTable } from '../terminal/table.ts';
import { clip } from '../terminal/width.ts';
import type { DateFormat } from './dates.ts';

/** How the terminal views name commits. */
export interface ViewOptions {
  readonly screen: Screen;
  readonly date: DateFormat;
  readonly longIds?: boolean;
  readonly emails?: boolean;
  /** Neither authors nor dates. */
  readonly terse?: boolean;
  /** The history is a row of plain files, whose ids and dates would say nothing. */
  readonly isOfFiles?: boolean;
}

const ID_LENGTH = 8;
/** One long name is not to push every line of code aside. */
const NAME_WIDTH = 24;

export interface Label {
  readonly id: string;
  readonly author: string;
  readonly date: string;
}

/** Ready to print. A part that is not to be shown is empty. */
export function labelsOf(commits: Record<string, CommitReport>, options: ViewOptions): Map<string, Label> {
  const { screen, longIds, emails, terse, isOfFiles } = options;
  const entries = Object.entries(commits);
  const labels = new Map<string, Label>();
  for (const [id, { author, email, time, boundary }] of entries) {
    const name = printable(emails && email ? `<${email}>` : author);
    labels.set(id, {
      id: isOfFiles ? '' : `${boundary ? '^' : ''}${id}`.slice(0, longIds ? id.length : ID_LENGTH),
      author: terse && !isOfFiles ? '' : screen.width && !emails ? clip(name, NAME_WIDTH) : name,
      date: terse || isOfFiles ? '' : printable(options.date(momentOf(time))),
    });
  }
  return labels;
}

/** For each commit, its author's place among those who own most. */
export function authorRanks(
  commits: Record<string, CommitReport>,
  owned: readonly { commit: string; start: number; end: number }[],
) {
  const totals = [...groupBy(owned, (each) => commits[each.commit].author)].map(([author, ranges]) => ({
    author,
    size: ranges.reduce((sum, range) => sum + range.end - range.start, 0),
  }));
  const ranks = new Map(totals.sort((one, other) => other.size - one.size).map(({ author }, rank) => [author, rank]));
  return (commit: string): number => ranks.get(commits[commit].author) ?? 0;
}

/** Leaves out the columns that are empty throughout. */
export async function renderFilledColumns(
  columns: readonly Column[],
  rows: readonly (readonly string[])[],
): Promise<string> {
  const isFilled = columns.map((_, nth) => rows.some((row) => row[nth]));
  const filled = <Cell>(cells: readonly Cell[]) => cells.filter((_, nth) => isFilled[nth]);
  return rows.length ? renderTable(filled(columns), rows.map(filled)) : '';
}
