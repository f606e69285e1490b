import { counted, listed } from '../../../text/wording.ts';
import { painter, type Style, Styles } from '../../terminal/palette.ts';
import { paintRuns, printable, wrapRuns } from '../../terminal/runs.ts';
import { folderVerdict, type MovedFolder } from '../moved-folders.ts';
import { type FileReview, isConflict, MAX_WARNINGS, placeOf, type Review } from '../review.ts';
import { filesVerdict, fileTitle, fileVerdict, formattingVerdict, groupFiles } from '../verdict.ts';

/** More files than this that differ only in formatting share one entry. */
const MAX_REFORMATTED_LISTED = 6;

const HANGING_INDENT = '  ';

/** Words for the reader, broken between words where the window is too narrow for them. */
function prose({ options: { color = false, width } }: Review, ...parts: [Style, string][]): string {
  const runs = parts.map(([style, text]) => ({ text: printable(text), style }));
  const rows = width ? wrapRuns(runs, Math.max(1, width - HANGING_INDENT.length)) : [runs];
  return rows.map((row) => paintRuns(row, painter(color)).trimEnd()).join(`\n${HANGING_INDENT}`);
}

export const fileHeading = (review: Review, file: FileReview, verdict = fileVerdict(review, file)): string =>
  prose(review, [Styles.strong, fileTitle(file)], [Styles.plain, `  ${verdict}`]);

/** The verdict on a change of several files. */
export function overallVerdict(review: Review, totals: readonly string[]): string[] {
  if (review.files.filter((file) => !file.compared.isContext).length < 2) return [];
  const details = groupFiles(review).changed.length > 1 && totals.length > 0 ? `; ${totals.join(', ')}` : '';
  return [prose(review, [Styles.strong, filesVerdict(review)], [Styles.plain, details])];
}

/** Where the moves in conflict are. Each of the first few has its reason under its lines. */
export function conflictLines(review: Review): string[] {
  const places = review.items.filter(isConflict).map((item) => placeOf(item.report));
  if (places.length <= MAX_WARNINGS && (places.length === 0 || review.files.length === 1)) return [];
  const names = places.slice(0, MAX_WARNINGS).map(({ path, line }) => `${path}:${line}`);
  const more = places.length > MAX_WARNINGS ? ` and ${places.length - MAX_WARNINGS} more (see --format edits)` : '';
  const text = `! ${counted(places.length, 'move')} may change behaviour: ${names.join(', ')}${more}`;
  return [prose(review, [Styles.warning, text])];
}

export const footnote = (review: Review, text: string): string => prose(review, [Styles.plain, HANGING_INDENT + text]);

export const folderLine = (review: Review, folder: MovedFolder): string =>
  prose(review, [Styles.strong, `${folder.from} -> ${folder.to}`], [Styles.plain, `  ${folderVerdict(folder)}`]);

/** The files of which no lines are shown. */
export function quietFileLines(review: Review, reformatted: readonly FileReview[]): string[] {
  const lone = review.files.length === 1 ? groupFiles(review).silent : [];
  if (reformatted.length <= MAX_REFORMATTED_LISTED)
    return [...reformatted, ...lone].map((file) => fileHeading(review, file));
  return [
    prose(review, [Styles.plain, `${counted(reformatted.length, 'file')}: ${formattingVerdict(review, reformatted)}`]),
    prose(review, [Styles.faint, HANGING_INDENT + listed(reformatted.map(fileTitle), MAX_REFORMATTED_LISTED / 2)]),
  ];
}

/** Groups of lines as one text, with a blank line between groups. */
export const paragraphs = (groups: readonly (readonly string[])[]): string =>
  groups
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
