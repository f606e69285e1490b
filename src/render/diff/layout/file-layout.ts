import { append, flatMap } from '../../../collections/arrays.ts';
import { hunksBetween } from '../../../text/hunks.ts';
import type { DiffViewOptions } from '../options.ts';
import { foldedEditText } from '../phrases.ts';
import type { FileReview, Item } from '../review.ts';
import { isFoldedRunEdit, runNote } from '../run-edits.ts';
import { headingOf } from './headings.ts';
import { hunksOf, isArrival, type RowHunk } from './hunks.ts';
import type { LineCounts } from './line-counts.ts';
import type { MovedBlock } from './region.ts';
import { isRenested, type Line, linesOf, type Row } from './row.ts';
import type { Layout } from './rows.ts';

/** Tells of the places of a rename or a repeated edit that no hunk of the file shows. */
export interface Footnote {
  readonly item: Item;
  readonly text: string;
  readonly lines: readonly Line[];
}

export interface FileLayout {
  readonly hunks: readonly RowHunk[];
  readonly footnotes: readonly Footnote[];
  readonly counts: LineCounts;
}

export function layOutFile(layout: Layout, file: FileReview): FileLayout {
  const { options } = layout.review;
  const rows = layout.rowsOf(file);
  const hunks = hunksOf(rows, options);
  const shown = new Set(flatMap(shownHunks(hunks, options), ({ hunk }) => hunk.rows));
  const places = new Map<Item, Line[]>();
  const all = withFolded(rows);
  for (const row of all) {
    if (row.type !== 'code' || !row.items.length || shown.has(row)) continue;
    const folded = row.items.filter((item) => item.isShown && (item.repeats || item.edit.type === 'rename'));
    for (const item of new Set(folded.map((each) => each.repeats?.[0] ?? each)))
      append(places, item, linesOf(row).at(-1));
  }
  const footnotes: Footnote[] = Array.from(places, ([item, lines]) => {
    const numbers = lines.map((line) => line.number);
    return { item, lines, text: foldedEditText(item, numbers) };
  });
  const runEdits = file.items.filter((item) => isFoldedRunEdit(item, options));
  if (runEdits.length) footnotes.push(runFootnote(runEdits, rows));
  return { hunks, footnotes, counts: countLines(all, shown) };
}

/** For a file that is not shown, the counts of a line diff serve, and cost far less. */
export function countsOnly({ compared: { oldFile, newFile } }: FileReview): FileLayout {
  const [old, now] = [oldFile?.source.text ?? '', newFile?.source.text ?? ''];
  const linesIn = (text: string) => text.match(/\n|.$/g)?.length ?? 0;
  const counts = noCounts();
  for (const { oldStart, oldEnd, newStart, newEnd } of hunksBetween(old, now)) {
    counts.removed += linesIn(old.slice(oldStart, oldEnd));
    counts.added += linesIn(now.slice(newStart, newEnd));
  }
  return { hunks: [], footnotes: [], counts };
}

const noCounts = (): LineCounts => ({ added: 0, removed: 0, renested: 0, reformatted: 0, moves: new Set() });

function runFootnote(items: readonly Item[], rows: readonly Row[]): Footnote {
  const wanted = new Set(items);
  const told = withFolded(rows).filter((row) => row.items.some((item) => wanted.has(item)));
  return { item: items[0], lines: told.flatMap((row) => linesOf(row).slice(-1)), text: runNote(items) };
}

function countLines(rows: readonly Row[], shown: ReadonlySet<Row>): LineCounts {
  const counts = noCounts();
  const countMove = (item?: Item) => item?.edit.type === 'move' && counts.moves.add(item);
  for (const row of rows) {
    if (row.type === 'fold' && row.block?.item.isShown) counts.moves.add(row.block.item);
    if (row.type !== 'code') continue;
    countMove(row.old?.label?.item);
    countMove(row.new?.label?.item);
    if (row.isNews || shown.has(row) || row.items.some((item) => item.isShown)) {
      if (row.old?.sign === '-') counts.removed++;
      if (row.new?.sign === '+') counts.added++;
      if (isRenested(row)) counts.renested++;
    } else if (row.new?.sign === 'f') counts.reformatted++;
  }
  return counts;
}

export interface ShownHunk {
  readonly hunk: RowHunk;
  /** The move that it lies inside. */
  readonly block?: MovedBlock;
}

/**
 * The hunks in reading order. Those inside moved code follow the hunk in which it arrives. That hunk ends at the
 * arrival if the code stands by itself, as a function does.
 */
export function shownHunks(hunks: readonly RowHunk[], options: DiffViewOptions, block?: MovedBlock): ShownHunk[] {
  return flatMap(hunks, ({ rows, isShown }) => {
    const shown: ShownHunk[] = [];
    let [start, inner] = [0, [] as ShownHunk[]];
    const endAt = (end: number) => {
      const own = rows.slice(start, end);
      const isNeeded = isShown && (start === 0 || own.some((row) => row.isNews));
      if (isNeeded) shown.push({ hunk: { rows: own, isShown, heading: headingOf(own) }, block });
      for (const each of inner) shown.push(each);
      [start, inner] = [end, []];
    };
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      if (!isArrival(row)) continue;
      const own = shownHunks(hunksOf(row.rows, options), options, row.block);
      inner = inner.concat(own);
      if (own.length > 0 && row.needsNoContext) endAt(at + 1);
    }
    endAt(rows.length);
    return shown;
  });
}

/** Each fold is followed by the rows that it stands for. */
function withFolded(rows: readonly Row[], all: Row[] = []): Row[] {
  for (const row of rows) {
    all.push(row);
    if (row.type === 'fold') withFolded(row.rows, all);
  }
  return all;
}
