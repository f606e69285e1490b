import { NO_NODE, type Node } from '../../../syntax/outline.ts';
import { Role } from '../../../syntax/roles.ts';
import { shortened } from '../../../text/wording.ts';
import { declarationsAround } from '../names.ts';
import type { FileLines } from './marked-file.ts';
import { type CodeRow, isBlankRow, type Line, linesOf, type Row } from './row.ts';

export interface Heading {
  /** Where the news begins, in the new file if the hunk has any of it. */
  readonly line: Line;
  /** What that lies in: a declaration's name, or the first line of a statement. Empty at the top level. */
  readonly title: string;
}

/** As in git. */
const MAX_TITLE_LENGTH = 80;

/** Keeps the search for titles linear in a large file of data. */
const MAX_LINES_SEARCHED = 2000;

export function headingOf(rows: readonly Row[]): Heading | undefined {
  const code = rows.filter((row) => row.type === 'code');
  if (code.length === 0) return undefined;
  const first = Math.max(
    0,
    code.findIndex((row) => row.isNews && !isBlankRow(row)),
  );
  const news = linesOf(code[first]).at(-1) as Line;
  const line = code.find((row, nth) => nth >= first && row.new)?.new ?? code.findLast((row) => row.new)?.new ?? news;
  return { line, title: titleAt(news.file.side === 'old' ? (successorAbove(code, first) ?? news) : news) };
}

/** For a deleted row, the new version of a line above it in the same declaration, which may have a new name. */
function successorAbove(rows: readonly CodeRow[], deleted: number): Line | undefined {
  const around = (line: Line | undefined) => line && declarationsAround(line.file.tree, subjectOf(line));
  const above = rows.slice(0, deleted).findLast((row) => row.isJoint && !isBlankRow(row));
  const name = around(rows[deleted].old);
  return name && around(above?.old) === name ? above?.new : undefined;
}

function titleAt(line: Line): string {
  return (
    declarationsAround(line.file.tree, subjectOf(line)) ||
    shortened((namedCallAround(line) ?? outerLineAbove(line) ?? '').trim(), MAX_TITLE_LENGTH)
  );
}

/** A comment just above a declaration is about that. */
function subjectOf({ file, number }: Line): Node {
  const { tree } = file;
  const node = file.nodeOn(number);
  const comment = tree.is(node, Role.Comment) ? node : tree.enclosing(node, Role.Comment);
  const next = comment === NO_NODE ? NO_NODE : tree.nextSibling(comment, Role.Comment);
  if (next === NO_NODE || !tree.is(next, Role.Declaration)) return node;
  return /\n\s*\n/.test(file.source.text.slice(tree.end[comment], tree.start[next])) ? node : next;
}

/** The first lines of the statements that began above a line and hold it, the innermost first. */
function firstLinesAround({ file, number }: Line): string[] {
  const firstLines = file.statementsAround(number).map((node) => file.tree.line(node));
  return firstLines.filter((first) => first < number).map((first) => file.textOf(first));
}

/** Tests are often known by the string in a call, as `it('closes', () => {`. */
const namedCallAround = (line: Line): string | undefined =>
  firstLinesAround(line).find((text) => /^\s*[\w.]+[ (]['"`]/.test(text));

/** The first line of the outermost statement, or by git's rule the nearest line that starts with a word. */
function outerLineAbove(line: Line): string | undefined {
  const { file, number } = line;
  if (file.parsed.faults.length === 0 && file.parsed.language.profile.parser.type !== 'lines') {
    const outermost = firstLinesAround(line).at(-1);
    if (outermost === undefined || /^\s*[\p{L}_$<]/u.test(outermost)) return outermost;
  }
  if (file.indentEndOf(number) === file.startOf(number)) return undefined;
  for (let above = number - 1; above >= Math.max(1, number - MAX_LINES_SEARCHED); above--) {
    if (/[\p{L}_$]/u.test(file.source.text[file.startOf(above)])) return file.textOf(above);
  }
  return undefined;
}

/** The innermost declaration with a body around a line; where there is none, the outermost statement. */
export function linesOfDeclarationAround({ file, number }: Line): FileLines | undefined {
  const { tree } = file;
  const node = file.declarationAround(number) ?? file.statementsAround(number).at(-1);
  if (node === undefined) return undefined;
  return { file, first: tree.line(node), last: file.source.lineAt(tree.end[node] - 1) };
}
