import { skipWhiteSpace } from '../../../text/characters.ts';
import { nodeAt } from '../../syntax.ts';
import { declarationsAround } from '../phrases.ts';
import type { FileReview, Relocation } from '../review.ts';
import type { Frames } from './frames.ts';
import { type CodeRow, type Line, NO_NEWS, type Row, rowsOf } from './rows.ts';

export interface Heading {
  /** Where the news begins, in the new file if the hunk has any of it. */
  readonly line: Line;
  /** The declaration around it; empty at the top level. */
  readonly symbol: string;
  /** The move or copy that the hunk begins inside. */
  readonly relocation?: Relocation;
}

export interface Hunk {
  /** Absent from a hunk that holds only the stubs of moves. */
  readonly heading?: Heading;
  readonly rows: Row[];
}

/** Other hunks need only one column. */
export const hasBothSides = ({ rows }: Hunk): boolean =>
  rows.some((row) => row.type === 'code' && row.old) && rows.some((row) => row.type === 'code' && row.new);

/** The parts of a file that are shown. */
export function hunksOf(frames: Frames, file: FileReview): Hunk[] {
  const rows = rowsOf(frames, file);
  const shown = shownRows(rows);
  const hunks: Hunk[] = [];
  for (let end = 0, start = shown.indexOf(1); start >= 0; start = shown.indexOf(1, end)) {
    const previous = hunks[hunks.length - 1];
    const goesOn = previous?.heading && isNamedGap(rows, end, start);
    end = shown.indexOf(0, start);
    if (end < 0) end = rows.length;
    const hunkRows = withoutBlankEnds(rows.slice(start, end));
    const heading = goesOn ? undefined : headingOf(hunkRows);
    if (previous && (goesOn || (!heading && !previous.heading))) for (const row of hunkRows) previous.rows.push(row);
    else hunks.push({ heading, rows: hunkRows });
  }
  return hunks;
}

/** Whether the rows left out are all of a folded move whose note stands in their place. */
function isNamedGap(rows: readonly Row[], start: number, end: number): boolean {
  const note = rows[start - 1];
  if (note.type !== 'note' || !note.isFolded || relocationOf(rows[end]) === note.item) return false;
  return rows.slice(start, end).every((row) => relocationOf(row) === note.item || isBlank(row));
}

/** Context stops at the edge of folded code: a few of its lines would only look as if they were all of it. */
function shownRows(rows: readonly Row[]): Uint8Array {
  const shown = new Uint8Array(rows.length);
  for (const step of [1, -1]) {
    let reach = NO_NEWS;
    let source: Row | undefined;
    for (let at = step > 0 ? 0 : rows.length - 1; at >= 0 && at < rows.length; at += step) {
      const row = rows[at];
      if (source && row.type === 'code' && row.isFolded && row.relocation !== relocationOf(source)) reach = NO_NEWS;
      reach = Math.max(reach - 1, row.reach);
      if (row.reach > NO_NEWS && !(row.type === 'note' && !row.extent)) source = row;
      if (reach > NO_NEWS) shown[at] = 1;
    }
  }
  return shown;
}

const relocationOf = (row: Row): Relocation | undefined => (row.type === 'code' ? row.relocation : undefined);

const isBlank = (row: Row): boolean =>
  row.type === 'code' &&
  [row.old, row.new].every(
    (line) => !line || line.sheet.isBlank(line.sheet.startOf(line.number), line.sheet.endOf(line.number)),
  );

function withoutBlankEnds(rows: Row[]): Row[] {
  const counts = (row: Row) => row.reach > NO_NEWS || !isBlank(row);
  return rows.slice(rows.findIndex(counts), rows.findLastIndex(counts) + 1);
}

function headingOf(rows: readonly Row[]): Heading | undefined {
  const code = rows.filter((row): row is CodeRow => row.type === 'code');
  if (code.length === 0) return undefined;
  const first = Math.max(
    0,
    code.findIndex(({ reach }) => reach > NO_NEWS),
  );
  const { sheet, number } = (code[first].new ?? code[first].old) as Line;
  const line = code.slice(first).find((row) => row.new)?.new ??
    code.findLast((row) => row.new)?.new ?? { sheet, number };
  const firstInk = skipWhiteSpace(sheet.source.text, sheet.startOf(number), sheet.endOf(number));
  const symbol = declarationsAround(sheet.tree, nodeAt(sheet.tree, sheet.file, firstInk));
  return { line, symbol, relocation: rows[0].type === 'code' && rows[0].isFolded ? rows[0].relocation : undefined };
}
