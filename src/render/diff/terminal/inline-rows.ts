import { hasSeenMarks, type LineView, lineViewOf } from '../layout/line-view.ts';
import { mergedPieces } from '../layout/pieces.ts';
import type { CodeRow, Row } from '../layout/rows.ts';
import type { Relocation } from '../review.ts';
import type { Column } from './code-lines.ts';

/** The rows in one column: the new text, with what is gone set into its line or above it. */
export function inlineRows(rows: readonly Row[], column: Column): string[] {
  const lines: string[] = [];
  // As in any diff, the old lines of a changed stretch come before all of its new ones.
  let heldBack: string[] = [];
  // An old line of which some is kept has been printed, and its new lines belong under it.
  let isRewriting = false;
  const add = (to: string[], printed: readonly string[]) => {
    for (const line of printed) to.push(line);
  };
  const release = () => {
    add(lines, heldBack);
    heldBack = [];
    isRewriting = false;
  };
  let relocation: Relocation | undefined;
  for (const row of rows) {
    if (row.type === 'note') {
      if (row.side === 'new' || row.extent) release();
      add(lines, column.print(column.note(row)));
      continue;
    }
    if (row.relocation !== relocation) release();
    relocation = row.relocation;
    const [old, now] = [row.old && lineViewOf(row, row.old), row.new && lineViewOf(row, row.new)];
    const print = (view: LineView) => column.print(column.code(row, view));
    const single = now && singleView(row, old, now, isRewriting);
    if (single) {
      release();
      add(lines, print(single));
      continue;
    }
    if (old && (hasSeenMarks(old) || row.showsLayout)) {
      add(lines, print(row.showsLayout ? { ...old, sign: '-' } : old));
      isRewriting ||= !old.isWhole;
    }
    if (now) add(heldBack, print(row.showsLayout || (row.isPair && old?.sign === '-') ? { ...now, sign: '+' } : now));
  }
  release();
  return lines;
}

/** The one line that tells all of a row, if there is one. */
function singleView(
  row: CodeRow,
  old: LineView | undefined,
  now: LineView,
  isRewriting: boolean,
): LineView | undefined {
  if (row.showsLayout || now.isWhole) return undefined;
  if (isRewriting && (hasSeenMarks(now) || (old && hasSeenMarks(old)))) return undefined;
  const merged = old && hasSeenMarks(old) ? mergedPieces(row, old.pieces, now.pieces) : now.pieces;
  if (!merged) return undefined;
  return { ...now, pieces: merged, sign: now.sign === '+' || old?.sign === '-' ? '~' : now.sign };
}
