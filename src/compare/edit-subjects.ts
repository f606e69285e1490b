import { type Edit, only, type Phrase } from '../edits/edit.ts';
import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import type { Comparison } from './comparison.ts';

/**
 * Whether the phrase holds only comments, or only words of one. Commented-out code does not count, since it changes
 * behaviour.
 */
function isOnlyComments(tree: Tree, { first, last }: Phrase, commentedOut: ReadonlySet<number>): boolean {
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
  if ('old' in edit && edit.old && !isOnlyComments(matching.old, edit.old, matching.commentedOut.old)) return false;
  return !('new' in edit && edit.new) || isOnlyComments(matching.new, edit.new, matching.commentedOut.new);
}

function isImport(tree: Tree, node: Node): boolean {
  const { labels, imports } = tree.languageOf(node);
  return imports.has(tree, node) || labels.find(tree, node) === 'import';
}

/** Whether the phrase lies in a comment on an import's own line, as `# why` does in `import a  # why`. */
function isInCommentOnImport(tree: Tree, { first, last }: Phrase): boolean {
  const comment = tree.is(first, Role.Comment) ? first : tree.enclosing(first, Role.Comment);
  if (comment === NO_NODE || tree.after[last] > tree.after[comment]) return false;
  const { text } = tree.fileOf(comment).source;
  for (let before = comment - 1; before !== NO_NODE && tree.after[before] <= comment; before = tree.parent[before])
    if (isImport(tree, before)) return !text.slice(tree.end[before], tree.start[comment]).includes('\n');
  return false;
}

/** Whether the phrase lies in an import, or holds nothing but imports, their punctuation and comments on them. */
function isAboutImports(tree: Tree, { first, last }: Phrase): boolean {
  for (let outer = first; outer !== NO_NODE; outer = tree.parent[outer])
    if (tree.after[last] <= tree.after[outer] && isImport(tree, outer)) return true;
  if (isInCommentOnImport(tree, { first, last })) return true;
  let hasImport = false;
  for (let node = first; node < tree.after[last]; ) {
    const isWhole = isImport(tree, node);
    hasImport ||= isWhole;
    if (isWhole || tree.is(node, TRIVIA | Role.Separator)) node = tree.after[node];
    else if (tree.isLeaf(node++)) return false;
  }
  return hasImport;
}

export function isImportEdit({ matching }: Comparison, edit: Edit): boolean {
  if (edit.type === 'rename') return edit.sites.every((site) => isAboutImports(matching.new, only(site.new)));
  if ('old' in edit && edit.old && !isAboutImports(matching.old, edit.old)) return false;
  return !('new' in edit && edit.new) || isAboutImports(matching.new, edit.new);
}
