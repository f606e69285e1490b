import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role } from '../../syntax/roles.ts';
import { type Bag, mentions, sharedWeight, similarity, substituted } from '../bag.ts';
import { MAX_READ_NODES } from '../limits.ts';
import type { Matcher, Side } from '../side.ts';
import { LIKENESS } from '../weights.ts';
import { withNewNames } from './new-names.ts';

/** A variable is extracted to just above its use, and inlined from there. */
const NEARBY_STATEMENTS = 3;

/** Any `return f(null)` holds all of `return null`, so a statement must be larger for that to count. */
const MIN_CONTAINED_WEIGHT = 8;

/** How alike two statements are, from 0 to 1, wherever they stand. */
export function likeness(matcher: Matcher, before: Node, after: Node): number {
  const { old, new: now } = matcher;
  if (old.tree.hash[before] === now.tree.hash[after]) return 1;
  const areValues = isOneValue(old, before) && isOneValue(now, after);
  const alike = Math.max(tokenLikeness(matcher, before, after), areValues ? LIKENESS.anyTwoValues : 0);
  return old.tree.shape[before] === now.tree.shape[after] ? alike + (1 - alike) * LIKENESS.sameShape : alike;
}

function isOneValue({ tree }: Side, node: Node): boolean {
  return tree.isLeaf(node) || (tree.is(node + 1, Role.String) && tree.after[node + 1] === tree.after[node]);
}

function tokenLikeness(matcher: Matcher, before: Node, after: Node): number {
  const { old, new: now } = matcher;
  if (!old.isCompound(before) && !now.isCompound(after)) return headerLikeness(matcher, before, after);
  const whole = Math.max(similarity(old.content(before), now.content(after)), keptShare(matcher, before, after));
  // A declaration is known by what it holds, and a bare block has nothing else.
  if (old.tree.is(before, Role.Declaration) || (!old.header(before).weight && !now.header(after).weight)) return whole;
  return LIKENESS.header * headerLikeness(matcher, before, after) + (1 - LIKENESS.header) * whole;
}

function headerLikeness({ old, new: now, newNames }: Matcher, before: Node, after: Node): number {
  const b = now.header(after);
  const a = withNewNames(old.header(before), b, newNames);
  const expanded = similarity(inlined(old, before, a, b), inlined(now, after, b, a));
  const alike = Math.max(similarity(a, b), expanded);
  const smaller = Math.min(a.weight, b.weight);
  const contained = smaller < MIN_CONTAINED_WEIGHT ? 0 : sharedWeight(a, b) / smaller;
  const tokens = alike + Math.max(0, contained - alike) * LIKENESS.containment;
  const pieces = old.pieces(before).weight ? similarity(old.pieces(before), now.pieces(after)) : 0;
  return tokens + Math.max(0, pieces - tokens) * LIKENESS.namePieces;
}

/**
 * `x = f(a); g(x)` is still `g(f(a))`. These are the tokens of a statement, with those of the variables just above it
 * and of the one-line helpers that it names, where the other version has none of them.
 */
function inlined(side: Side, statement: Node, header: Bag, otherVersion: Bag): Bag {
  let bag = header;
  for (const token of header.tokens) {
    const helper = side.oneLiner(token);
    if (helper === undefined || side.tree.contains(helper, statement) || mentions(otherVersion, token)) continue;
    const [body] = side.statementsIn(helper);
    if (!isMereCall(side, statement, token, body)) bag = substituted(bag, token, side.header(body), otherVersion);
  }
  let above = statement;
  for (let steps = 0; steps < NEARBY_STATEMENTS; steps++) {
    const owner = side.owner(above);
    above = side.tree.previousSibling(above, NOT_A_PART);
    // The use may be in a new block that tests the variable.
    if (above === NO_NODE && side.isFree(owner) && !side.tree.is(owner, Role.Declaration))
      above = side.tree.previousSibling(owner, NOT_A_PART);
    if (above === NO_NODE || !side.isFree(above)) break;
    const name = side.key(above);
    if (name !== undefined && mentions(bag, name) && !mentions(otherVersion, name))
      bag = substituted(bag, name, side.header(above), otherVersion);
  }
  return bag;
}

/** Of `return f(x)` and the `return` in `f`, the second is the statement that was extracted or inlined. */
function isMereCall({ tree }: Side, statement: Node, name: number, body: Node): boolean {
  const first = tree.leaves(statement, NOT_A_PART)[0];
  return tree.kind[statement] === tree.kind[body] && (tree.hash[first] | 1) === name;
}

/** How far the statements within two nodes are paired with each other, from 0 to 1. */
export function keptShare({ old, new: now }: Matcher, before: Node, after: Node): number {
  const [kept, oldCount] = countKept(old, before, after);
  if (!kept) return 0;
  const [, newCount] = countKept(now, after, before);
  return Math.min(1, (kept / Math.max(oldCount, newCount) + kept / Math.max(1, Math.min(oldCount, newCount))) / 2);
}

function countKept({ tree, partner, otherTree }: Side, node: Node, other: Node): [kept: number, all: number] {
  let [kept, all] = [0, 0];
  const end = Math.min(tree.after[node], node + MAX_READ_NODES);
  for (let inner = node + 1; inner < end; inner++) {
    if (!tree.is(inner, Role.Statement)) continue;
    all++;
    if (otherTree.contains(other, partner[inner])) kept++;
  }
  return [kept, all];
}
