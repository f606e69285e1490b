import { type Paint, type Style, Styles } from '../../terminal/palette.ts';
import { paintRuns, printable, wrapRuns } from '../../terminal/runs.ts';
import { listed } from '../../wording.ts';
import { type FileReview, isConflict, placeOf, type Review } from '../review.ts';
import { sentenceOf } from '../sentences.ts';
import { filesVerdict, fileTitle, fileVerdict, formattingVerdict, groupFiles, tally } from '../verdict.ts';

/** More files than this that differ only in formatting share one entry. */
const MOST_REFORMATTED_LISTED = 6;

export const fileHeading = (file: FileReview, verdict: string, paint: Paint): string =>
  paint(Styles.strong, printable(fileTitle(file))) + (verdict && `  ${printable(verdict)}`);

/** The verdict on a change of several files. */
export function overallVerdict(review: Review, paint: Paint): string[] {
  if (review.files.length < 2) return [];
  const edits = groupFiles(review).changed.length > 1 ? tally(review, review.items).join(', ') : '';
  return [paint(Styles.strong, filesVerdict(review)), ...(edits ? [edits] : [])];
}

export function conflictLines(review: Review, paint: Paint): string[] {
  return review.items.filter(isConflict).flatMap((item) => {
    const { path, line } = placeOf(item.report);
    const runs = [
      { text: printable(`${path}:${line}  ${sentenceOf(review.comparison, item)}`), style: Styles.warning },
    ];
    const rows = review.options.width ? wrapRuns(runs, review.options.width - '! '.length) : [runs];
    return rows.map((row, nth) => paint(Styles.warning, nth ? '  ' : '! ') + paintRuns(row, paint));
  });
}

/** The files of which no lines are shown. */
export function quietFileLines(review: Review, reformatted: readonly FileReview[], paint: Paint): string[] {
  const line = (style: Style, text: string) => paint(style, printable(text));
  const lone = review.files.length === 1 ? groupFiles(review).silent : [];
  if (reformatted.length <= MOST_REFORMATTED_LISTED) {
    return [...reformatted, ...lone].map((file) => fileHeading(file, fileVerdict(review, file), paint));
  }
  return [
    line(Styles.plain, `${reformatted.length} files: ${formattingVerdict(review, reformatted)}`),
    line(Styles.faint, `  ${listed(reformatted.map(fileTitle), MOST_REFORMATTED_LISTED / 2)}`),
  ];
}

/** Groups of lines as one text, with a blank line between groups. */
export const paragraphs = (groups: readonly (readonly string[])[]): string =>
  groups
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
