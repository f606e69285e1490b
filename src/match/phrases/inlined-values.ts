import { groupBy } from '../../collections/arrays.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role } from '../../syntax/roles.ts';
import { linkEqual } from '../equal.ts';
import { MAX_EQUAL_RUNS, MAX_READ_NODES } from '../limits.ts';
import type { Matcher } from '../matcher.ts';
import type { MatchSide } from '../side.ts';
import { isUsedBy, MIN_FRAGMENT_TOKENS } from './fragments.ts';

/** How deep a value may lie in its statement. In `const a = b` it is in a declarator, in a declaration. */
const MAX_VALUE_DEPTH = 3;

/**
 * Pairs the value of a variable or one-line helper that was extracted or inlined with the same expression at its use.
 * This runs before `matchPhrases`. If `f(a)` became `a + b`, that pass would pair the two `a`, and the body of `f`
 * could no longer move there whole.
 */
export function matchInlinedValues({ matching, old, new: now }: Matcher): void {
  const edited = matching.differing().filter((node) => old.tree.is(node, Role.Statement) && !old.hasEqualPartner(node));
  if (!edited.length) return;
  for (const [value, use] of inlinedValues(old, now, edited)) linkEqual(matching, value, use);
  const users = edited.map((node) => old.partner[node]);
  for (const [value, use] of inlinedValues(now, old, users)) linkEqual(matching, use, value);
}

/**
 * For the definitions that only `side` has: each value, with the equal expression that the other side has in its place.
 */
function inlinedValues(side: MatchSide, other: MatchSide, users: readonly Node[]): [value: Node, use: Node][] {
  const { tree } = side;
  const definitions = side.freeNodes(Role.Statement).filter((node) => !side.isCompound(node));
  const values = groupBy(
    definitions.flatMap((node) => lastParts(side, node)),
    (node) => tree.hash[node],
  );
  if (!values.size) return [];
  return users.flatMap((user) => {
    const uses = phrasesIn(other, side.partner[user]).filter((use) => values.has(other.tree.hash[use]));
    const stillThere = new Set(uses.length ? phrasesIn(side, user).map((node) => tree.hash[node]) : []);
    return uses.flatMap((use): [Node, Node][] => {
      const equals = stillThere.has(other.tree.hash[use]) ? [] : (values.get(other.tree.hash[use]) as Node[]);
      const value = equals.slice(0, MAX_EQUAL_RUNS).find((each) => isUsedBy(side, side.parentStatement(each), user));
      return value === undefined ? [] : [[value, use]];
    });
  });
}

/**
 * The nodes that may be a definition's value: its last part, the last part of that, and so on. Grammars differ in
 * depth.
 */
function lastParts({ tree }: MatchSide, statement: Node): Node[] {
  const found: Node[] = [];
  for (
    let node = tree.children(statement, NOT_A_PART).at(-1) ?? NO_NODE;
    found.length < MAX_VALUE_DEPTH;
    node = tree.children(node, NOT_A_PART).at(-1) ?? NO_NODE
  ) {
    if (node === NO_NODE || tree.weight[node] < MIN_FRAGMENT_TOKENS || tree.is(node, Role.List)) break;
    found.push(node);
  }
  return found;
}

/** The nodes of a statement that are not in the statements within it. */
function phrasesIn({ tree }: MatchSide, statement: Node): Node[] {
  const found: Node[] = [];
  for (let node = statement + 1; node < tree.after[statement] && found.length < MAX_READ_NODES; ) {
    if (tree.is(node, Role.Statement)) node = tree.after[node];
    else found.push(node++);
  }
  return found;
}
