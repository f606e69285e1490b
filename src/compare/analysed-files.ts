import type { Change } from '../edits/edit.ts';
import type { Matching } from '../match/matching.ts';
import type { AnalysedFile, FileChange } from './comparison.ts';

/** A file of a change, and whether it is text. Only the versions of a text file are in the matching's trees. */
export interface ListedFile {
  readonly change: FileChange;
  readonly isText: boolean;
}

/**
 * Gives each file its old and its new file in the matching's trees. They must be listed in the order of those trees.
 */
export function analysedFiles(pairs: readonly ListedFile[], matching: Matching): AnalysedFile[] {
  let [oldIndex, newIndex] = [0, 0];
  return pairs.map(({ change, isText }) => ({
    ...change,
    oldFile: isText && change.old ? matching.old.files[oldIndex++] : null,
    newFile: isText && change.new ? matching.new.files[newIndex++] : null,
  }));
}

/** Gives each move its verdict. The code for that is loaded only if there is a move. */
export async function judge(change: Change): Promise<void> {
  if (change.edits.some((edit) => edit.type === 'move')) (await import('../effects/judge.ts')).judgeMoves(change);
}
