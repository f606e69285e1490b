import type { ParsedFile, Tree } from '../../languages/language.ts';
import { decoded, NOT_PLAIN_TEXT } from '../../parse/notebook/json-text.ts';
import { kinds } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { SyntaxTree } from '../../syntax/tree.ts';
import { type Rendition, RenditionWriter } from './rendition.ts';
import { sizeOfBase64, summaryOf } from './summaries.ts';

/** No word or hash is this long, so it is an image, such as one that was pasted into a Markdown cell. */
const BASE64 = /(?<![A-Za-z\d+/\\])[A-Za-z\d+/]{200,}=*/g;

/** A notebook that is not valid JSON counts too. It is compared as lines, but its images must still be shortened. */
export const isNotebook = ({ language, source }: ParsedFile): boolean =>
  language.profile.parser.type === 'notebook' ||
  (language.profile.parser.type === 'lines' && source.path.endsWith('.ipynb'));

/**
 * The same tree over the text that people are shown of each notebook in it: the code of the cells without the quotes
 * and escapes of JSON, and one line for the rest of each cell.
 */
export function withCellsShown(tree: Tree): Tree {
  const [start, end] = [tree.start.slice(), tree.end.slice()];
  const files = tree.files.map((file) => {
    if (!isNotebook(file)) return file;
    const source = renditionOf(tree, file);
    for (let node = file.root; node < tree.after[file.root]; node++) {
      start[node] = source.startOf(tree.start[node]);
      end[node] = Math.max(start[node], source.endOf(tree.end[node]));
    }
    return { ...file, source };
  });
  return new SyntaxTree({ ...tree, start, end }, files);
}

function renditionOf(tree: Tree, { root, source }: ParsedFile): Rendition {
  const out = new RenditionWriter(source);
  const cells = kinds.id('cells');
  for (let node = root; node < tree.after[root]; node = tree.kind[node] === cells ? tree.after[node] : node + 1) {
    if (tree.kind[node] !== cells) continue;
    copyWithoutImages(out, tree.start[node] + 1);
    for (const cell of tree.parts(node)) writeCell(out, tree, cell);
    out.replace(tree.end[node] - 1, '');
    out.startLine();
  }
  copyWithoutImages(out, source.text.length);
  return out.finish();
}

function writeCell(out: RenditionWriter, tree: Tree, cell: Node): void {
  let startsLine = true;
  for (const member of tree.parts(cell)) {
    out.replace(tree.start[member], '');
    if (startsLine) out.startLine();
    startsLine = !tree.is(member, Role.Literal);
    if (startsLine) {
      writeSource(out, tree, member);
      continue;
    }
    const summary = summaryOf(tree.kindName(member), tree.text(member));
    if (summary) out.space();
    out.replace(tree.end[member], summary);
  }
}

function writeSource(out: RenditionWriter, tree: Tree, source: Node): void {
  const { text } = out.file;
  const closing = tree.after[source] - 1;
  out.replace(tree.end[source + 1], '');
  out.startLine();
  const start = out.reached;
  for (const { 0: found, index } of text.slice(start, tree.start[closing]).matchAll(NOT_PLAIN_TEXT)) {
    copyWithoutImages(out, start + index);
    out.replace(start + index + found.length, decoded(found));
  }
  copyWithoutImages(out, tree.start[closing]);
  out.replace(tree.end[closing], '');
}

function copyWithoutImages(out: RenditionWriter, end: number): void {
  const start = out.reached;
  for (const { 0: data, index } of out.file.text.slice(start, end).matchAll(BASE64)) {
    out.copy(start + index);
    out.replace(start + index + data.length, `…(${sizeOfBase64(data.length)})`);
  }
  out.copy(end);
}
