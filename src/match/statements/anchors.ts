import { flatMap } from '../../collections/arrays.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { isDistinctive } from '../bag.ts';
import type { Matcher } from '../matcher.ts';
import { isInComment } from '../nodes.ts';
import type { MatchSide } from '../side.ts';
import { commonLinesAt, type FileLine, leavesOn } from '../tokens/common-lines.ts';
import { pairAndDescend } from './descend.ts';

/**
 * Pairs the statements that stand on a line which each version of the file has just once. A line diff is nearly always
 * right about those, and they are evidence for the statements around them.
 */
export function matchAnchors(matcher: Matcher): void {
  const { matching, old, new: now } = matcher;
  if (!old.freeNodes(Role.Statement).length) return;
  // Try the line of a declaration's name as well as its first line, which may be a decorator.
  const starts = flatMap(now.freeNodes(Role.Statement), (node) => [node, Math.max(node, now.tree.keyOf(node))]);
  for (const pair of commonLinesAt(matcher, starts)) {
    const [before, after] = [statementOn(old, pair.old), statementOn(now, pair.new)];
    if (before === NO_NODE || after === NO_NODE || !matching.areFree(before, after)) continue;
    if (old.tree.kind[before] === now.tree.kind[after]) pairAndDescend(matcher, before, after);
  }
}

/** The free statement that the line's first name or value belongs to, if most of its header is on the line. */
function statementOn(side: MatchSide, line: FileLine): Node {
  const { tree } = side;
  const statements = leavesOn(tree, line)
    .filter((leaf) => !tree.is(leaf, Role.Token | Role.Space) && !isInComment(tree, leaf))
    .map((leaf) => (tree.is(leaf, Role.Statement) ? leaf : side.parentStatement(leaf)));
  const [statement] = statements;
  if (statement === undefined || statement === line.root || !side.isFree(statement)) return NO_NODE;
  const onLine = statements.filter((each) => each === statement).length;
  return 2 * onLine > side.header(statement).tokens.filter(isDistinctive).length ? statement : NO_NODE;
}
