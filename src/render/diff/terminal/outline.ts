import { painter, type Style, Styles } from '../../terminal/palette.ts';
import { paintRuns, printable, wrapRuns } from '../../terminal/runs.ts';
import { counted, listed } from '../../wording.ts';
import { type FileReview, isConflict, placeOf, type Review } from '../review.ts';
import { sentenceOf } from '../sentences.ts';
import { filesVerdict, fileTitle, fileVerdict, formattingVerdict, groupFiles, tally } from '../verdict.ts';

/** More files than this that differ only in formatting share one entry. */
const MOST_REFORMATTED_LISTED = 6;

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
export function overallVerdict(review: Review, { withTally = true } = {}): string[] {
  if (review.files.length < 2) return [];
  const edits = withTally && groupFiles(review).changed.length > 1 ? tally(review, review.items).join(', ') : '';
  return [
    prose(review, [Styles.strong, filesVerdict(review)]),
    ...(edits ? [prose(review, [Styles.plain, edits])] : []),
  ];
}

export function conflictLines(review: Review): string[] {
  return review.items.filter(isConflict).map((item) => {
    const { path, line } = placeOf(item.report);
    return prose(review, [Styles.warning, `! ${path}:${line}  ${sentenceOf(review.comparison, item)}`]);
  });
}

/** The files of which no lines are shown. */
export function quietFileLines(review: Review, reformatted: readonly FileReview[]): string[] {
  const lone = review.files.length === 1 ? groupFiles(review).silent : [];
  if (reformatted.length <= MOST_REFORMATTED_LISTED)
    return [...reformatted, ...lone].map((file) => fileHeading(review, file));
  return [
    prose(review, [Styles.plain, `${counted(reformatted.length, 'file')}: ${formattingVerdict(review, reformatted)}`]),
    prose(review, [Styles.faint, HANGING_INDENT + listed(reformatted.map(fileTitle), MOST_REFORMATTED_LISTED / 2)]),
  ];
}

/** Groups of lines as one text, with a blank line between groups. */
export const paragraphs = (groups: readonly (readonly string[])[]): string =>
  groups
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
