import type { Comparison } from '../../compare/comparison.ts';
import { describeDuplicates, describeEdits } from '../../compare/describe.ts';
import type { Edit, Phrase } from '../../edits/edit.ts';
import { phraseOf } from '../../edits/order.ts';
import type { ParsedFile, Tree } from '../../languages/language.ts';
import { Matching } from '../../match/matching.ts';
import { Kind } from '../../syntax/kinds.ts';
import { isNotebook, withCellsShown } from './cells.ts';
import { summaryOf } from './summaries.ts';

/** Moves the edits of each notebook from its JSON to its rendition, the text that views show. */
export function withNotebooksShown(comparison: Comparison): Comparison {
  const trees = [comparison.matching.old, comparison.matching.new];
  if (!trees.some((tree) => tree.files.some(isNotebook))) return comparison;
  const [old, now] = trees.map(withCellsShown);
  const matching = Object.assign(new Matching(old, now), comparison.matching, { old, new: now });
  const shownFiles = [...old.files, ...now.files];
  const shown = new Map(trees.flatMap((tree) => tree.files).map((file, nth) => [file, shownFiles[nth]]));
  const shownFile = (file: ParsedFile | null) => (file && shown.get(file)) ?? null;
  const edits = comparison.edits.map((edit) => {
    if (isOfRun(comparison.matching, edit)) runEdits.add(edit);
    return edit.type === 'insert' || edit.type === 'delete' ? withoutLineBreaks(matching, edit) : edit;
  });
  const { duplicates, report } = comparison;
  return {
    ...comparison,
    matching,
    edits,
    files: comparison.files.map((file) => ({
      ...file,
      oldFile: shownFile(file.oldFile),
      newFile: shownFile(file.newFile),
    })),
    report: { ...report, edits: describeEdits(matching, edits), duplicates: describeDuplicates(matching, duplicates) },
  };
}

const runEdits = new WeakSet<Edit>();

/** Whether the edit is one that running or saving a notebook makes, and that its author did not write. */
export const isRunEdit = (edit: Edit): boolean => runEdits.has(edit);

function isOfRun(matching: Matching, edit: Edit): boolean {
  if (edit.type === 'rename' || edit.type === 'copy' || edit.type === 'format') return false;
  const written = (['old', 'new'] as const).map((side) => {
    const phrase = phraseOf(edit, side);
    return phrase ? writtenIn(matching[side], phrase) : '';
  });
  return written[0] !== undefined && written[0] === written[1];
}

/**
 * The text of some members of a cell, without those that running it rewrites. Undefined if the phrase is not made of
 * such members.
 */
function writtenIn(tree: Tree, { first, last }: Phrase): string | undefined {
  let written = '';
  for (let node = first; node <= last; node++) {
    const kind = tree.kindName(node);
    if (!tree.isLeaf(node) || tree.kindName(tree.parent[node]) !== 'cell' || !isNotebook(tree.fileOf(node)))
      return undefined;
    if (kind === 'cell_metadata') written += summaryOf(kind, tree.text(node)) && tree.spelling(node);
    else if (!/^(?:cell_id|run_counter|outputs|",")$/.test(kind)) written += tree.spelling(node);
  }
  return written;
}

/**
 * Trims the `\n",` from the ends of an inserted or deleted line. It stands on the line above, which would otherwise
 * look changed.
 */
function withoutLineBreaks(matching: Matching, edit: Extract<Edit, { type: 'insert' | 'delete' }>): Edit {
  const side = edit.type === 'insert' ? 'new' : 'old';
  const tree = matching[side];
  const phrase = phraseOf(edit, side) as Phrase;
  let { first, last } = phrase;
  while (first < last && tree.kind[first] === Kind.escapedLayout) first++;
  while (first < last && tree.kind[last] === Kind.escapedLayout && tree.previousSibling(last) >= first)
    last = tree.previousSibling(last);
  return first === phrase.first && last === phrase.last ? edit : { ...edit, [side]: { first, last } };
}
