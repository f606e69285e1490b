import { NO_NODE, type Node } from '../../../syntax/outline.ts';
import { Role } from '../../../syntax/roles.ts';
import { nodeAt } from '../../syntax.ts';
import { shortened } from '../../wording.ts';
import { declarationsAround } from '../names.ts';
import type { LineRange, MarkedFile } from './marked-file.ts';
import { isBlankRow, type Line, linesOf, type Row } from './row.ts';

export interface Heading {
  /** Where the news begins, in the new file if the hunk has any of it. */
  readonly line: Line;
  /** What that lies in: a declaration's name, or the first line of a statement. Empty at the top level. */
  readonly title: string;
}

/** As in git. */
const LONGEST_TITLE = 80;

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
  const line = code.slice(first).find((row) => row.new)?.new ?? code.findLast((row) => row.new)?.new ?? news;
  return { line, title: titleAt(news) };
}

const nodeOn = ({ file, number }: Pick<Line, 'file' | 'number'>): Node =>
  nodeAt(file.tree, file.parsed, file.inkStartOf(number));

/** A comment just above a declaration is about that. */
function subjectOf(line: Line): Node {
  const { tree } = line.file;
  const node = nodeOn(line);
  const comment = tree.is(node, Role.Comment) ? node : tree.enclosing(node, Role.Comment);
  const next = comment === NO_NODE ? NO_NODE : tree.nextSibling(comment, Role.Comment);
  if (next === NO_NODE || !tree.is(next, Role.Declaration)) return node;
  const between = line.file.source.text.slice(tree.end[comment], tree.start[next]);
  return /\n\s*\n/.test(between) ? node : next;
}

function titleAt(line: Line): string {
  const { file } = line;
  return (
    declarationsAround(file.tree, subjectOf(line)) ||
    shortened((namedCallAround(line) ?? outerLineAbove(line) ?? '').trim(), LONGEST_TITLE)
  );
}

/** Tests are often known by the string in a call, as `it('closes', () => {`. */
function namedCallAround(line: Line): string | undefined {
  const { file, number } = line;
  const firstLines = statementsAround(file, nodeOn(line)).map((node) => file.tree.line(node));
  return firstLines
    .filter((first) => first < number)
    .map((first) => file.textOf(first))
    .find((text) => /^\s*[\w.]+[ (]['"`]/.test(text));
}

/** The first line of the outermost statement. With no sound tree, git's rule: the nearest that starts with a word. */
function outerLineAbove({ file, number }: Line): string | undefined {
  if (file.parsed.faults.length === 0 && file.parsed.language.profile.parser.type !== 'lines') {
    const outermost = statementsAround(file, nodeOn({ file, number })).at(-1);
    return outermost !== undefined && file.tree.line(outermost) < number
      ? file.textOf(file.tree.line(outermost))
      : undefined;
  }
  if (file.inkStartOf(number) === file.startOf(number)) return undefined;
  for (let line = number - 1; line >= Math.max(1, number - MAX_LINES_SEARCHED); line--) {
    if (/[\p{L}_$]/u.test(file.source.text[file.startOf(line)])) return file.textOf(line);
  }
  return undefined;
}

/** The innermost first. */
function statementsAround({ tree }: MarkedFile, node: Node): Node[] {
  const statements: Node[] = [];
  for (let outer = node; outer !== NO_NODE; outer = tree.parent[outer]) {
    if (tree.is(outer, Role.Statement)) statements.push(outer);
  }
  return statements;
}

/** The innermost declaration with a body around a line; where there is none, the outermost statement. */
export function linesOfDeclarationAround(line: Line): LineRange | undefined {
  const { file } = line;
  const { tree } = file;
  const statements = statementsAround(file, nodeOn(line));
  const hasBody = (node: Node) => tree.children(node).some((child) => tree.is(child, Role.Block));
  const node = statements.find((each) => tree.is(each, Role.Declaration) && hasBody(each)) ?? statements.at(-1);
  return node === undefined
    ? undefined
    : { file, first: tree.line(node), last: file.source.lineAt(tree.end[node] - 1) };
}
