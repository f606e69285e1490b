import type { Phrase } from '../../edits/edit.ts';
import type { Tree } from '../../languages/language.ts';
import type { Matching } from '../../match/matching.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { countLetters } from '../../text/characters.ts';

/** A statement may be a table of thousands of lines, of which only those near an edit tell anything about it. */
const MAX_STATEMENT_DISTANCE = 5;

/** Where in the old code an edit lies. */
export interface Site {
  readonly line: number;
  /** The innermost statement of which the edit changes a part, or `NO_NODE`. */
  readonly statement: Node;
  /** The innermost statement around that one, or around an inserted one, or `NO_NODE`. */
  readonly outer: Node;
  /** Where whole statements were inserted: a token of the old code on each side, as far as their block has one. */
  readonly neighbours: readonly Node[];
}

const statementOf = (tree: Tree, node: Node): Node =>
  tree.is(node, Role.Statement) ? node : tree.enclosing(node, Role.Statement);

export function siteOfOld(tree: Tree, node: Node): Site {
  const statement = statementOf(tree, node);
  const outer = statement === NO_NODE ? NO_NODE : tree.enclosing(statement, Role.Statement);
  return { line: tree.line(node), statement, outer, neighbours: [] };
}

/** Finds the place by the nearest old words before and after the inserted code. Undefined in a new file. */
export function siteOfInserted({ old, new: now, toOld }: Matching, { first, last }: Phrase): Site | undefined {
  let keptAncestor = now.parent[first];
  while (keptAncestor !== NO_NODE && toOld[keptAncestor] === NO_NODE) keptAncestor = now.parent[keptAncestor];
  if (keptAncestor === NO_NODE) return undefined;
  const oldAncestor = toOld[keptAncestor];
  const isKeptWord = (node: Node) =>
    now.isLeaf(node) &&
    old.contains(oldAncestor, toOld[node]) &&
    countLetters(now.text(node)) > 0 &&
    (isInComment(now, first) || !isInComment(now, node));
  let [before, after] = [first - 1, now.after[last]];
  while (before > keptAncestor && !isKeptWord(before)) before--;
  while (after < now.after[keptAncestor] && !isKeptWord(after)) after++;
  const neighbours = [before, after]
    .filter((node) => node > keptAncestor && node < now.after[keptAncestor])
    .map((node) => toOld[node]);

  const line = old.line(neighbours[0] ?? oldAncestor);
  const isWholeStatement =
    old.is(oldAncestor, Role.Block) || now.is(first, Role.Statement) || now.is(last, Role.Statement);
  const site = siteOfOld(old, oldAncestor);
  if (isWholeStatement) return { line, statement: NO_NODE, outer: site.statement, neighbours };
  return { ...site, line, neighbours: site.statement === NO_NODE || isInComment(now, first) ? neighbours : [] };
}

const isInComment = (tree: Tree, node: Node): boolean =>
  tree.is(node, Role.Comment) || tree.enclosing(node, Role.Comment) !== NO_NODE;

/** The tokens of a statement near a line, without its comments and the statements in it: of an `if`, the condition. */
export function headOf(tree: Tree, statement: Node, line = tree.line(statement)): Node[] {
  const leaves = tree.leaves(statement, Role.Block | Role.Statement | TRIVIA);
  return leaves.filter((leaf) => Math.abs(tree.line(leaf) - line) <= MAX_STATEMENT_DISTANCE);
}

/** The tokens of the statement that a neighbour is in. A word of a comment, or of plain text, stands for itself. */
export function statementBeside(tree: Tree, neighbour: Node): Node[] {
  const statement = isInComment(tree, neighbour) ? NO_NODE : statementOf(tree, neighbour);
  return statement === NO_NODE ? [neighbour] : headOf(tree, statement, tree.line(neighbour));
}

/** The statements around a site, from the innermost out to the declaration that it is in. */
export function statementsAround(tree: Tree, { outer }: Site): Node[] {
  const statements: Node[] = [];
  for (let node = outer; node !== NO_NODE; node = tree.enclosing(node, Role.Statement)) {
    statements.push(node);
    if (tree.is(node, Role.Declaration)) break;
  }
  return statements;
}
