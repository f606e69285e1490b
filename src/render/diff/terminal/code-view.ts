import { type Paint, painter, Styles } from '../../terminal/palette.ts';
import { printable } from '../../terminal/runs.ts';
import { Frames } from '../layout/frames.ts';
import { type Heading, type Hunk, hasBothSides, hunksOf } from '../layout/hunks.ts';
import { Sheets } from '../layout/sheets.ts';
import { originOf } from '../phrases.ts';
import type { Review } from '../review.ts';
import { groupFiles } from '../verdict.ts';
import { Column } from './code-lines.ts';
import { inlineRows } from './inline-rows.ts';
import { conflictLines, fileHeading, overallVerdict, paragraphs, quietFileLines } from './outline.ts';
import { sideRows } from './side-rows.ts';

/** For `side` in a file or a pipe: two columns of 72 cells behind their gutters. */
const UNBOUNDED_SIDE_WIDTH = 160;

/** In less, two columns would hold little but their gutters. */
const NARROWEST_SIDE_WIDTH = 50;

/** `--format side` and `--format inline`. */
export function renderCode(review: Review, format: 'side' | 'inline'): string {
  const { color = false, showFormatting } = review.options;
  const width = review.options.width ?? (format === 'side' ? UNBOUNDED_SIDE_WIDTH : undefined);
  const paint = painter(color);
  const frames = new Frames(new Sheets(review));
  const { changed, reformatted } = groupFiles(review);
  const files = (showFormatting ? [...changed, ...reformatted] : changed).map((file) => {
    const hunks = hunksOf(frames, file);
    const column = new Column(color, String(highestLine(hunks)).length, width);
    const body = hunks.flatMap((hunk, nth) => {
      const isSplit = format === 'side' && width && width >= NARROWEST_SIDE_WIDTH && hasBothSides(hunk);
      const top = hunk.heading ? [hunkHeading(hunk.heading, paint)] : nth > 0 ? [''] : [];
      return top.concat(isSplit ? sideRows(hunk.rows, column, width) : inlineRows(hunk.rows, column));
    });
    return [fileHeading(review, file)].concat(body);
  });
  return paragraphs([
    overallVerdict(review).concat(conflictLines(review)),
    ...files.filter((lines) => lines.length > 1),
    files.filter((lines) => lines.length === 1).flat(),
    quietFileLines(review, showFormatting ? [] : reformatted),
  ]);
}

function highestLine(hunks: readonly Hunk[]): number {
  let highest = 1;
  for (const { rows } of hunks) {
    for (const row of rows) {
      if (row.type === 'note') highest = Math.max(highest, row.extent?.first ?? 0);
      else highest = Math.max(highest, row.old?.number ?? 0, row.new?.number ?? 0);
    }
  }
  return highest;
}

function hunkHeading({ line, symbol, relocation }: Heading, paint: Paint): string {
  const place = paint(Styles.heading, printable(`@@ ${line.sheet.source.path}:${line.number}`));
  const origin = relocation && (relocation.label ? `(in ${relocation.label})` : `(from ${originOf(relocation)})`);
  return [place, printable(symbol), paint(Styles.faint, printable(origin ?? ''))].filter(Boolean).join('  ');
}
