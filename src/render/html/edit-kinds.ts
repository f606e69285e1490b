import type { Row } from '../diff/layout/row.ts';
import { type Item, isConflict, isHarmless } from '../diff/review.ts';
import { TALLY_WORDS } from '../diff/verdict.ts';

/** What the page's filters tell apart, with the words that count each. */
export const KIND_WORDS = {
  ...TALLY_WORDS,
  harmless: 'moved harmlessly',
  conflict: 'moved in conflict',
} as const;

export type FilterKind = keyof typeof KIND_WORDS;

export const FILTER_KINDS: readonly FilterKind[] = [
  'replace',
  'insert',
  'delete',
  'conflict',
  'move',
  'harmless',
  'copy',
  'rename',
];

export function kindOf(item: Item | undefined): FilterKind | undefined {
  if (!item?.isShown || item.edit.type === 'format') return undefined;
  return isConflict(item) ? 'conflict' : isHarmless(item) ? 'harmless' : item.edit.type;
}

/** The kinds of edit that cause these rows to be shown, with the edits inside code that was moved here. */
export function kindsIn(rows: readonly Row[]): FilterKind[] {
  const kinds = rows.flatMap((row) => [
    ...(row.isNews ? row.items.flatMap((item) => kindOf(item) ?? []) : []),
    ...(row.type === 'fold' ? kindsIn(row.rows) : []),
  ]);
  return [...new Set(kinds)];
}
