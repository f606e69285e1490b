import { SIDES, type Side } from '../../../collections/sides.ts';
import { counted } from '../../../text/wording.ts';
import { DEFAULT_CONTEXT } from '../options.ts';
import { copyLabel, duplicateLabel, lineCountOf } from '../phrases.ts';
import { type Item, isDeclaration, isRelocation, type Relocation, type Review } from '../review.ts';
import { type CodeRow, type FoldRow, isBlankRow, isRenested, type Label, type Line, type Row } from './row.ts';

/** Fewer lines than this are read more quickly than a row that says how many were left out. */
const MIN_FOLDED_LINES = 4;

/** Fewer lines are read more quickly than their source is looked up. Loose statements are often mere routine. */
const MIN_LABELLED_LENGTH = { duplicate: 2, declaration: 6, statements: 12 };

/** A copy of up to this many lines is read like any new code. */
const MAX_UNFOLDED_COPY_LENGTH = 40;

/** Says what stretches of rows have in common, at their first line, and folds the middle of long ones. */
export function withLabels(rows: readonly Row[], review: Review): Row[] {
  const labelled = labelNesting(rows.map((row) => (row.type === 'code' ? labelOrigins(row, review) : row)));
  if (review.options.fold === false) return labelled;
  const margin = review.options.context ?? DEFAULT_CONTEXT;
  const nestingFolded = foldRuns(labelled, margin, (row) => (isRenested(row) ? 'more lines' : undefined));
  return foldRuns(nestingFolded, margin, (row) => (isFoldableCopy(row) ? 'more lines copied' : undefined));
}

const copyIn = (row: CodeRow): Item | undefined => row.items.find((item) => item.edit.type === 'copy' && item.isShown);

function isFoldableCopy(row: CodeRow): boolean {
  const copy = copyIn(row);
  if (!copy || !isRelocation(copy) || row.old || row.items.some((item) => item.outer === copy)) return false;
  return lineCountOf(copy.report.new) > MAX_UNFOLDED_COPY_LENGTH;
}

const withLabel = (row: CodeRow, side: Side, label: Label): CodeRow => ({
  ...row,
  [side]: { ...(row[side] as Line), label },
});

function isWorthLabel(copy: Relocation, { comparison }: Review): boolean {
  const fewest = MIN_LABELLED_LENGTH[isDeclaration(comparison, copy) ? 'declaration' : 'statements'];
  return SIDES.every((side) => lineCountOf(copy.report[side]) >= fewest);
}

/** Where new lines were copied from, and where the work of deleted lines is done now. */
function labelOrigins(row: CodeRow, review: Review): CodeRow {
  for (const side of SIDES) {
    const line = row[side];
    if (!line || line.label || (line.sign !== '-' && line.sign !== '+')) continue;
    const duplicate =
      review.comparison.duplicates.length > 0 && review.duplicateAt(side, line.file.source.path, line.number);
    const copy = side === 'new' && copyIn(row);
    if (duplicate && lineCountOf(duplicate[side]) >= MIN_LABELLED_LENGTH.duplicate)
      row = { ...withLabel(row, side, { text: duplicateLabel(duplicate) }), isJoint: false };
    else if (copy && isRelocation(copy) && copy.report.new.line === line.number && isWorthLabel(copy, review)) {
      row = withLabel(row, side, { text: copyLabel(copy), item: copy });
    }
  }
  return row;
}

/** The first line of each nested stretch says what its sign means. */
function labelNesting(rows: readonly Row[]): Row[] {
  let previous: string | undefined;
  return rows.map((row) => {
    if (row.type !== 'code' || !row.old || !row.new || isBlankRow(row)) return row;
    const { sign } = row.new;
    const goesOn = sign === previous;
    if (sign !== '+') previous = sign;
    if (!isRenested(row) || goesOn) return row;
    const isIndented = row.old.file.textOf(row.old.number) !== row.new.file.textOf(row.new.number);
    const words = isIndented ? ['indented', 'unindented'] : ['now enclosed', 'no longer enclosed'];
    return withLabel(row, 'new', { text: words[sign === '»' ? 0 : 1] });
  });
}

/** Folds each run of rows to which `wordsFor` gives words, but for a margin at each end. Blank rows go with any run. */
function foldRuns(rows: readonly Row[], margin: number, wordsFor: (row: CodeRow) => string | undefined): Row[] {
  const folded: Row[] = [];
  const belongs = (row: Row | undefined) => row?.type === 'code' && wordsFor(row) !== undefined;
  for (let start = 0, end = 0; start < rows.length; start = end) {
    end = start + 1;
    if (!belongs(rows[start])) {
      folded.push(rows[start]);
      continue;
    }
    for (let at = end; belongs(rows[at]) || (rows[at] && isBlankRow(rows[at])); at++)
      if (belongs(rows[at])) end = at + 1;
    const run = rows.slice(start, end);
    const [head, tail] = [Math.max(1, margin), run.length - margin];
    if (tail - head >= MIN_FOLDED_LINES) {
      const first = run[0] as CodeRow;
      run.splice(head, tail - head, foldOf(run.slice(head, tail) as CodeRow[], first, wordsFor(first) as string));
    }
    for (const row of run) folded.push(row);
  }
  return folded;
}

function foldOf(rows: readonly CodeRow[], like: CodeRow, words: string): FoldRow {
  const [old, now] = SIDES.map((side) => {
    const lines = rows.flatMap((row) => row[side] ?? []);
    return lines[0] && { file: lines[0].file, first: lines[0].number, last: lines[lines.length - 1].number };
  });
  const text = counted(rows.filter((row) => row.new).length, words, words);
  return { type: 'fold', old, new: now, sign: (like.new as Line).sign, text, rows, isNews: true, items: like.items };
}
