import { groupBy } from '../../collections/arrays.ts';
import { counted } from '../../text/wording.ts';
import { isRunEdit } from '../notebook/shown-comparison.ts';
import type { DiffViewOptions } from './options.ts';
import { type Item, spanOf } from './review.ts';

/** Whether only a note tells of the edit. Even with `--no-fold`, a cell's line does not show a new id or another image. */
export function isFoldedRunEdit(item: Item, { fold }: DiffViewOptions): boolean {
  if (!item.isShown || !isRunEdit(item.edit)) return false;
  return fold !== false || (spanOf(item, 'old')?.text ?? '') === (spanOf(item, 'new')?.text ?? '');
}

/** One note for all that running a notebook changed, as "the run counter of 12 cells, the outputs of 3 cells". */
export function runNote(items: readonly Item[]): string {
  const byMember = groupBy(items, (item) => item.report.node);
  return Array.from(byMember, ([member, { length }]) => `the ${member} of ${counted(length, 'cell')}`).join(', ');
}
