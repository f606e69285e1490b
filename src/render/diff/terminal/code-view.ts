import { flatMap } from '../../../collections/arrays.ts';
import { SIDES } from '../../../collections/sides.ts';
import { type Paint, painter, Styles } from '../../terminal/palette.ts';
import { printable } from '../../terminal/runs.ts';
import { countsOnly, type FileLayout, layOutFile, shownHunks } from '../layout/file-layout.ts';
import { hasBothSides, type RowHunk } from '../layout/hunks.ts';
import type { LineCounts } from '../layout/line-counts.ts';
import type { MovedBlock } from '../layout/region.ts';
import { linesOf } from '../layout/row.ts';
import { Layout } from '../layout/rows.ts';
import { movedFolders } from '../moved-folders.ts';
import { blockOrigin } from '../phrases.ts';
import { isFoldedFile, type Review } from '../review.ts';
import { fileFacts, groupFiles, lineTally } from '../verdict.ts';
import { CodeColumn } from './code-lines.ts';
import { inlineRows } from './inline-rows.ts';
import {
  conflictLines,
  fileHeading,
  folderLine,
  footnote,
  overallVerdict,
  paragraphs,
  quietFileLines,
} from './outline.ts';
import { sideRows } from './side-rows.ts';

/** For `side` in a file or a pipe: two columns of 72 cells behind their gutters. */
const UNBOUNDED_SIDE_WIDTH = 160;

/** In less, two columns would hold little but their gutters. */
const NARROWEST_SIDE_WIDTH = 50;

/** `--format side` and `--format inline`. */
export function renderCode(review: Review, format: 'side' | 'inline'): string {
  const { showFormatting } = review.options;
  const layout = new Layout(review, 'terminal');
  const { changed, reformatted } = groupFiles(review);
  const folders = movedFolders(review, changed);
  const relocated = new Set(folders.flatMap((folder) => folder.files));
  const detailed = (showFormatting ? [...changed, ...reformatted] : changed).filter((file) => !relocated.has(file));
  const allCounts: LineCounts[] = [];
  // Each file's rows become one text at once, since they take many times its memory.
  const files = detailed.flatMap((file) => {
    const { hunks, counts, footnotes } = isFoldedFile(review, file) ? countsOnly(file) : layOutFile(layout, file);
    allCounts.push(counts);
    const body = hunkLines(review, { hunks }, format);
    if (file.compared.isContext && body.length === 0) return [];
    const facts = fileFacts(review, file, lineTally(review, [counts], file.items));
    const notes = isFoldedFile(review, file)
      ? ['not shown (see --no-fold)']
      : footnotes.map(({ text }) => `not shown: ${text}`);
    if (body.length === 0 && notes.length === 1) return [[fileHeading(review, file, `${facts}; ${notes[0]}`)]];
    return [
      [
        fileHeading(review, file, facts),
        ...(body.length ? [body.join('\n')] : []),
        ...notes.map((text) => footnote(review, text)),
      ],
    ];
  });
  const totals = lineTally(review, allCounts, review.items);
  return paragraphs([
    overallVerdict(review, totals).concat(conflictLines(review)),
    ...files.filter((lines) => lines.length > 1),
    [...folders.map((folder) => folderLine(review, folder)), ...files.filter((lines) => lines.length === 1).flat()],
    quietFileLines(review, showFormatting ? [] : reformatted),
  ]);
}

export function hunkLines({ options }: Review, file: Pick<FileLayout, 'hunks'>, format: 'side' | 'inline'): string[] {
  const { color = false, showFormatting = false } = options;
  const width = options.width ?? (format === 'side' ? UNBOUNDED_SIDE_WIDTH : undefined);
  const hunks = shownHunks(file.hunks, options);
  const lines = flatMap(hunks, ({ hunk }) => flatMap(hunk.rows, linesOf));
  const digits = String(lines.reduce((highest, line) => Math.max(highest, line.number), 1)).length;
  const look = { color, digits, showsTrailingBlanks: showFormatting };
  const column = new CodeColumn(look, SIDES, width);
  return flatMap(hunks, ({ hunk, block }, nth) => {
    const isSplit = format === 'side' && width && width >= NARROWEST_SIDE_WIDTH && hasBothSides(hunk.rows);
    const top = hunk.heading ? [hunkHeading(hunk, block, painter(color))] : hunks[nth - 1]?.hunk.heading ? [''] : [];
    return top.concat(isSplit ? sideRows(hunk.rows, look, width) : inlineRows(hunk.rows, column));
  });
}

function hunkHeading({ heading }: RowHunk, block: MovedBlock | undefined, paint: Paint): string {
  if (!heading) return '';
  const place = paint(Styles.heading, printable(`@@ ${heading.line.file.source.path}:${heading.line.number}`));
  const origin = block && paint(Styles.faint, printable(`(${blockOrigin(block)})`));
  return [place, printable(heading.title), origin].filter(Boolean).join('  ');
}
