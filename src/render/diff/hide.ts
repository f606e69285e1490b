import type { Comparison } from '../../compare/comparison.ts';
import type { FileReport } from '../../compare/report.ts';
import type { Edit, Phrase } from '../../edits/edit.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { ink } from '../../text/characters.ts';
import type { DiffViewOptions } from './options.ts';

/** Whether the phrase holds nothing but comments, or words of one. Commenting code out is more than that. */
function isCommentary(tree: Tree, { first, last }: Phrase, commentedOut: ReadonlySet<number>): boolean {
  // A comment holds no statements and no lists, so the search for one around the phrase can end at those.
  const holder = tree.enclosing(first, Role.Comment | Role.Statement | Role.List);
  const startsInComment = holder !== NO_NODE && tree.is(holder, Role.Comment);
  for (let node = startsInComment ? holder : first; node < tree.after[last]; ) {
    if (commentedOut.has(node)) return false;
    if (tree.is(node, Role.Comment)) node = tree.after[node];
    else if (tree.isLeaf(node++)) return false;
  }
  return true;
}

export function isCommentEdit({ matching }: Comparison, edit: Edit): boolean {
  if (edit.type === 'rename') return false;
  if ('old' in edit && edit.old && !isCommentary(matching.old, edit.old, matching.commentedOut.old)) return false;
  return !('new' in edit && edit.new) || isCommentary(matching.new, edit.new, matching.commentedOut.new);
}

function isSpaceEdit({ matching }: Comparison, edit: Edit): boolean {
  if (edit.type !== 'replace' && edit.type !== 'insert' && edit.type !== 'delete') return false;
  const inkOf = (tree: Tree, { first, last }: Phrase) => ink(tree.span(first, last).text);
  return ('old' in edit ? inkOf(matching.old, edit.old) : '') === ('new' in edit ? inkOf(matching.new, edit.new) : '');
}

export function isHidden(comparison: Comparison, edit: Edit, { hide = [], ignoreSpace }: DiffViewOptions): boolean {
  if (ignoreSpace && isSpaceEdit(comparison, edit)) return true;
  return hide.some((kind) => {
    if (kind === 'comments') return isCommentEdit(comparison, edit);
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
