import type { Blame } from '../../blame/blame.ts';
import { reportCommits } from '../../blame/commit-reports.ts';
import { momentOf } from '../../blame/dates.ts';
import type { LineRange } from '../../blame/line-ranges.ts';
import type { CommitReport } from '../../blame/report.ts';
import { groupBy } from '../../collections/arrays.ts';
import { blank } from '../../text/characters.ts';
import { clip, padEnd } from '../../text/width.ts';
import { ownerStyle, type Style } from '../terminal/palette.ts';
import { printable } from '../terminal/runs.ts';
import type { Screen } from '../terminal/screen.ts';
import { type Column, renderTable } from '../terminal/table.ts';
import type { DateFormat } from './dates.ts';

/** How the terminal views name commits. */
export interface ViewOptions {
  readonly screen: Screen;
  readonly date: DateFormat;
  /** How many characters name a commit, the mark of a boundary included. */
  readonly idLength?: number;
  /** Boundaries get blanks for an id. */
  readonly blanksBoundaries?: boolean;
  readonly emails?: boolean;
  /** Neither authors nor dates. */
  readonly terse?: boolean;
  /** The history is a row of plain files, whose ids and dates would say nothing. */
  readonly isOfFiles?: boolean;
}

const ID_LENGTH = 8;
/** Longer names are cut, since the longest sets the width of the gutter on every line. */
const NAME_WIDTH = 24;
/** Room for most names, where the width must be chosen before they are known. */
const FIXED_NAME_WIDTH = 18;

/** For an id that is typed or stored. The Linux kernel, with over a million commits, cites them at this length. */
export const citedId = (id: string): string => id.slice(0, 12);

const SUMMARY_WIDTH = 44;

/** For the last column of a table. */
export const shortSummary = ({ summary }: { summary: string }): string => clip(printable(summary), SUMMARY_WIDTH);

/** `3-5`, or `9`. */
export const linesText = ({ first, last }: LineRange): string => (first === last ? `${first}` : `${first}-${last}`);

export interface Label {
  readonly id: string;
  readonly author: string;
  readonly date: string;
}

export interface OwnerLabel extends Label {
  readonly style: Style;
}

/** Ready to print. A part that is not to be shown is empty. */
export function labelsOf(commits: Record<string, CommitReport>, options: ViewOptions): Map<string, Label> {
  const { screen, idLength = ID_LENGTH, blanksBoundaries, emails, terse, isOfFiles } = options;
  const entries = Object.entries(commits);
  const labels = new Map<string, Label>();
  for (const [id, { author, email, time, boundary }] of entries) {
    const name = printable(emails && email ? `<${email}>` : author);
    const marked = boundary && blanksBoundaries ? blank(id) : `${boundary ? '^' : ''}${id}`;
    labels.set(id, {
      id: isOfFiles ? '' : marked.slice(0, Math.min(id.length, idLength)),
      author: terse && !isOfFiles ? '' : screen.width && !emails ? clip(name, NAME_WIDTH) : name,
      date: terse || isOfFiles ? '' : printable(options.date(momentOf(time))),
    });
  }
  return labels;
}

/**
 * The label of each owner, and the colour of its author. Those who own most get the colours that are easiest to tell apart.
 * The text before `topEnd` is printed before the rest is known. So its authors come first, and all names have one width.
 */
export function ownerLabels(
  { target, tokens }: Blame,
  options: ViewOptions,
  topEnd?: number,
): (commit: string) => OwnerLabel {
  const commits = reportCommits(new Set(tokens.map(({ owner }) => owner.revision)), target.isBoundary);
  const top = topEnd === undefined ? [] : tokens.filter(({ token }) => token.from < topEnd);
  const ranked = [...new Set([...authorsByShare(top), ...authorsByShare(tokens)])];
  const labels = new Map<string, OwnerLabel>();
  for (const [id, label] of labelsOf(commits, options)) {
    const author =
      top.length && label.author ? padEnd(clip(label.author, FIXED_NAME_WIDTH), FIXED_NAME_WIDTH) : label.author;
    labels.set(id, { ...label, author, style: ownerStyle(ranked.indexOf(commits[id].author)) });
  }
  return (commit) => labels.get(commit) as OwnerLabel;
}

const authorsByShare = (tokens: Blame['tokens']): string[] =>
  [...groupBy(tokens, ({ owner }) => owner.revision.author.name)]
    .sort((one, other) => other[1].length - one[1].length)
    .map(([author]) => author);

/** The rows to show, and the rest. A limit of 0 shows all. */
export const limited = <Row>(rows: readonly Row[], limit: number): [Row[], Row[]] => [
  rows.slice(0, limit || rows.length),
  rows.slice(limit || rows.length),
];

/** Columns that are aligned to the left. */
export const textColumns = (...titles: string[]): Column[] => titles.map((title) => ({ title }));

export const numberColumns = (...titles: string[]): Column[] => titles.map((title) => ({ title, align: 'right' }));

/** Leaves out the columns that are empty throughout. A row may end early. */
export async function renderFilledColumns(
  columns: readonly Column[],
  rows: readonly (readonly string[])[],
): Promise<string> {
  const isFilled = columns.map((_, nth) => rows.some((row) => row[nth]));
  const filled = <Cell>(cells: readonly Cell[]) => cells.filter((_, nth) => isFilled[nth]);
  return rows.length
    ? renderTable(
        filled(columns),
        rows.map((row) => filled(columns.map((_, nth) => row[nth] ?? ''))),
      )
    : '';
}
