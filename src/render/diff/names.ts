import type { Phrase } from '../../edits/edit.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { withoutWhiteSpace } from '../../text/characters.ts';
import { withVisibleBlanks } from '../../text/visible.ts';
import { listed, shortened } from '../../text/wording.ts';

/** Enough to know a statement by, and short enough that two fit in a sentence on one line. */
const EXCERPT_LENGTH = 44;

/** In a deeply nested document, the innermost keys say most. */
const MAX_SYMBOL_PARTS = 3;

/** The names of tests are often sentences. */
const MAX_NAME_LENGTH = 72;

const MAX_NAMES_LISTED = 2;

/** Keeps the search for a title from crossing a huge expression. */
const MAX_HEAD_NODES = 200;

/** The start of some code on one line, in quotes. */
export function quoted(text: string, showsBlanks = false): string {
  const start = text.slice(0, EXCERPT_LENGTH * 20);
  const line =
    showsBlanks || withoutWhiteSpace(start) === ''
      ? withVisibleBlanks(start)
      : start.trim().replace(/[ \t]*[\r\n]\s*/g, ' ');
  const excerpt = shortened(line, EXCERPT_LENGTH);
  return /^(['"])(\1\1|.*\1$)/.test(excerpt) ? excerpt : `"${excerpt}"`;
}

/** The name of a declaration that has a body; one on a single line is better known by its text. */
function declaredName(tree: Tree, node: Node): string | undefined {
  if (!tree.is(node, Role.Declaration)) return undefined;
  const { source } = tree.fileOf(node);
  if (source.lineAt(tree.start[node]) === source.lineAt(tree.end[node] - 1)) return undefined;
  const parts = titlesOf(tree, node).map((part) => tree.text(part).replace(/^(['"])(.*)\1$/, '$2'));
  return parts.length > 0 ? shortened(parts.join('.').replace(/\s+/g, ' '), MAX_NAME_LENGTH) : undefined;
}

/** The innermost nodes in the head of a declaration that its language names it by, or else its key. */
function titlesOf(tree: Tree, declaration: Node): Node[] {
  const language = tree.languageOf(declaration);
  const titles: Node[] = [];
  const end = language.profile.titles ? Math.min(tree.after[declaration], declaration + MAX_HEAD_NODES) : 0;
  for (let node = declaration + 1; node < end && !tree.is(node, Role.Block); node++) {
    if (!language.titles.has(tree, node)) continue;
    if (titles.length > 0 && tree.contains(titles[titles.length - 1], node)) titles.pop();
    titles.push(node);
  }
  return titles.length > 0 ? titles : [tree.keyOf(declaration)].filter((key) => key !== NO_NODE);
}

/** As `Pool.close`; the node itself counts. */
export function declarationsAround(tree: Tree, node: Node): string {
  const { language } = tree.fileOf(node);
  const names: string[] = [];
  for (let outer = node; outer !== NO_NODE && names.length < MAX_SYMBOL_PARTS; outer = tree.parent[outer]) {
    const name = declaredName(tree, outer);
    // The file's path has said as much.
    const isIdle = names.length > 0 && tree.languageOf(outer).labels.find(tree, outer) === 'namespace';
    if (name && !isIdle) names.unshift(name);
  }
  // Dots would be lost among the words of a document's headings.
  const isProse = language.profile.parser.type === 'markdown';
  return names.join(isProse ? ' > ' : '.');
}

/** `method Server.route`, or `statement "x = 1"`. */
export function phraseName(tree: Tree, { first, last }: Phrase, node: string): string {
  const code: Node[] = [];
  for (let sibling = first; sibling <= last; sibling = tree.after[sibling]) {
    if (!tree.is(sibling, Role.Comment) && tree.after[sibling] <= tree.after[last]) code.push(sibling);
  }
  const names = code.flatMap((sibling) => declaredName(tree, sibling) ?? []);
  if (names.length > 0 && declaredName(tree, code[0])) {
    return `${node} ${listed(names.with(0, declarationsAround(tree, code[0])), MAX_NAMES_LISTED)}`;
  }
  // A statement is known by its code, and not by the comment above it.
  const { text } = tree.span(code.length > 0 && tree.is(code[0], Role.Statement) ? code[0] : first, last);
  const lineEnd = tree.is(last, Role.Statement) ? text.trimEnd().indexOf('\n') : -1;
  return `${node} ${quoted(lineEnd > 0 ? `${text.slice(0, lineEnd).trimEnd()} …` : text)}`;
}
