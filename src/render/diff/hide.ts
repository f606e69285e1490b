import type { Comparison } from '../../compare/comparison.ts';
import { isCommentEdit, isImportEdit } from '../../compare/edit-subjects.ts';
import type { FileReport } from '../../compare/report.ts';
import type { Edit, Phrase } from '../../edits/edit.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { skipWhiteSpace, trimmedEnd, withoutWhiteSpace } from '../../text/characters.ts';
import type { DiffViewOptions } from './options.ts';

function isSpaceEdit({ matching }: Comparison, edit: Edit): boolean {
  if (edit.type !== 'replace' && edit.type !== 'insert' && edit.type !== 'delete') return false;
  const nonSpaceOf = (tree: Tree, { first, last }: Phrase) => withoutWhiteSpace(tree.span(first, last).text);
  return (
    ('old' in edit ? nonSpaceOf(matching.old, edit.old) : '') ===
    ('new' in edit ? nonSpaceOf(matching.new, edit.new) : '')
  );
}

/** Whether the edit only makes white space longer or shorter, or changes it at the end of a line. */
function isSpaceChange(comparison: Comparison, edit: Edit): boolean {
  if (!isSpaceEdit(comparison, edit)) return false;
  const { old, new: now, toOld, toNew } = comparison.matching;
  const textOf = (tree: Tree, { first, last }: Phrase) => squeezed(tree.span(first, last).text);
  if (edit.type === 'replace') return textOf(old, edit.old) === textOf(now, edit.new);
  if (edit.type !== 'insert' && edit.type !== 'delete') return false;
  // One blank between words has no node, so the other version is asked what it has after the same word.
  const [own, other, partners] = edit.type === 'insert' ? [now, old, toOld] : [old, now, toNew];
  const { first } = edit.type === 'insert' ? edit.new : edit.old;
  let before = first - 1;
  while (before >= 0 && !own.isLeaf(before)) before--;
  if (before < own.fileOf(first).root || partners[before] === NO_NODE) return false;
  return blanksAfter(own, before) === blanksAfter(other, partners[before]);
}

const squeezed = (text: string): string => text.replace(/[ \t\r]+/g, ' ').replaceAll(' \n', '\n');

/** From the leaf's own start if that is white space, as a line end in plain text is. */
function blanksAfter(tree: Tree, leaf: Node): string {
  const { text } = tree.fileOf(leaf).source;
  const start = trimmedEnd(text, tree.start[leaf], tree.end[leaf]);
  return squeezed(text.slice(start, skipWhiteSpace(text, start, text.length)));
}

export function isHidden(comparison: Comparison, edit: Edit, options: DiffViewOptions): boolean {
  const { hide = [], ignoreSpace, ignoreSpaceChange } = options;
  if (ignoreSpace ? isSpaceEdit(comparison, edit) : ignoreSpaceChange && isSpaceChange(comparison, edit)) return true;
  return hide.some((kind) => {
    if (kind === 'comments') return isCommentEdit(comparison, edit);
    if (kind === 'imports') return isImportEdit(comparison, edit);
    if (kind === 'harmless') return edit.type === 'move' && edit.effect?.verdict === 'harmless';
    if (kind === 'key-order') return edit.type === 'move' && edit.effect?.keyOrder === true;
    return edit.type === kind;
  });
}

/** Whether the file itself came, went, or changed in a way that no edit tells. */
export function hasFileChange(file: FileReport, { pathsCount = true }: DiffViewOptions): boolean {
  if (file.status === 'added' || file.status === 'deleted' || file.status === 'binary') return true;
  return file.oldMode !== file.newMode || (pathsCount && file.oldPath !== file.newPath);
}

/** Whether anything differs but formatting and what is hidden: the answer that the exit status gives. */
export function hasChanges(comparison: Comparison, options: DiffViewOptions = {}): boolean {
  const counts = (edit: Edit) => edit.type !== 'format' && !isHidden(comparison, edit, options);
  return (
    comparison.report.files.some((file) => hasFileChange(file, options)) ||
    // What a copy has that its source lacks is new code, and is not hidden with it.
    comparison.edits.some((edit) => counts(edit) || (edit.type === 'copy' && edit.edits.some(counts)))
  );
}
