import type { Comparison } from '../../compare/comparison.ts';
import type { FileReport } from '../../compare/report.ts';
import { type Edit, only, type Phrase } from '../../edits/edit.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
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

/** Whether the edit only makes white space longer or shorter, or changes it at the end of a line. */
function isSpaceChange(comparison: Comparison, edit: Edit): boolean {
  if (!isSpaceEdit(comparison, edit)) return false;
  const { old, new: now } = comparison.matching;
  // With a neighbour on each side, so that white space which came or went beside some more of it is no news.
  const [before, after] = [
    'old' in edit && edit.old && surroundings(old, edit.old),
    'new' in edit && edit.new && surroundings(now, edit.new),
  ];
  if (before && after) return squeezed(before.inner) === squeezed(after.inner);
  const { inner, left, right } = (before || after) as ReturnType<typeof surroundings>;
  return squeezed(left + inner + right) === squeezed(left + right);
}

const squeezed = (text: string): string => text.replace(/[ \t\r]+/g, ' ').replaceAll(' \n', '\n');

function surroundings(tree: Tree, { first, last }: Phrase) {
  const { text } = tree.fileOf(first).source;
  const [start, end] = [tree.start[first], tree.end[last]];
  return { inner: text.slice(start, end), left: text[start - 1] ?? '', right: text[end] ?? '\n' };
}

function isImport(tree: Tree, node: Node): boolean {
  const { labels, imports } = tree.languageOf(node);
  return imports.has(tree, node) || labels.find(tree, node) === 'import';
}

/** Whether the phrase lies in an import, or holds nothing but imports, their punctuation and comments on them. */
function isAboutImports(tree: Tree, { first, last }: Phrase): boolean {
  for (let outer = first; outer !== NO_NODE; outer = tree.parent[outer])
    if (tree.after[last] <= tree.after[outer] && isImport(tree, outer)) return true;
  let hasImport = false;
  for (let node = first; node < tree.after[last]; ) {
    const isWhole = isImport(tree, node);
    hasImport ||= isWhole;
    if (isWhole || tree.is(node, TRIVIA | Role.Separator)) node = tree.after[node];
    else if (tree.isLeaf(node++)) return false;
  }
  return hasImport;
}

function isImportEdit({ matching }: Comparison, edit: Edit): boolean {
  if (edit.type === 'rename') return edit.sites.every((site) => isAboutImports(matching.new, only(site.new)));
  if ('old' in edit && edit.old && !isAboutImports(matching.old, edit.old)) return false;
  return !('new' in edit && edit.new) || isAboutImports(matching.new, edit.new);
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
