import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role } from '../../syntax/roles.ts';
import { type Bag, joinBags, mentions, sharedWeight, similarity } from '../bag.ts';
import { MAX_READ_NODES } from '../limits.ts';
import type { Matcher, Side } from '../side.ts';

/** Code that differs in its names alone is this much of the way from its tokens' similarity to being equal. */
const SAME_SHAPE = 0.4;

/** How much it counts that one statement holds all of the other, as when a variable was extracted. */
const CONTAINMENT = 0.3;

/** How much it counts that names which differ are made of the same words. */
const NAME_PIECES = 0.25;

/** A variable is extracted to just above its use, and inlined from there. */
export const NEARBY_STATEMENTS = 3;

/** The share of a compound statement's likeness that its header decides; its body decides the rest. */
const HEADER_SHARE = 0.7;
const DECLARATION_HEADER_SHARE = 0.3;

/** An array's member or a docstring with nothing in common with the one in its place still replaced it. */
const ANY_TWO_VALUES = 0.3;

/** How alike two statements are, from 0 to 1, wherever they stand. */
export function likeness(matcher: Matcher, before: Node, after: Node): number {
  const { old, new: now } = matcher;
  if (old.tree.hash[before] === now.tree.hash[after]) return 1;
  const areValues = isOneValue(old, before) && isOneValue(now, after);
  const alike = Math.max(tokenLikeness(matcher, before, after), areValues ? ANY_TWO_VALUES : 0);
  return old.tree.shape[before] === now.tree.shape[after] ? alike + (1 - alike) * SAME_SHAPE : alike;
}

function isOneValue({ tree }: Side, node: Node): boolean {
  return tree.isLeaf(node) || (tree.is(node + 1, Role.String) && tree.after[node + 1] === tree.after[node]);
}

function tokenLikeness(matcher: Matcher, before: Node, after: Node): number {
  const { old, new: now } = matcher;
  const header = headerLikeness(matcher, before, after);
  if (!old.isCompound(before) && !now.isCompound(after)) return header;
  const content = similarity(old.content(before), now.content(after));
  const body = Math.max(content, keptShare(matcher, before, after));
  if (!old.header(before).weight && !now.header(after).weight) return body;
  const share = old.tree.is(before, Role.Declaration) ? DECLARATION_HEADER_SHARE : HEADER_SHARE;
  return share * header + (1 - share) * body;
}

function headerLikeness({ old, new: now }: Matcher, before: Node, after: Node): number {
  const [a, b] = [old.header(before), now.header(after)];
  const inlined = similarity(withVariablesInlined(old, before, b), withVariablesInlined(now, after, a));
  const alike = Math.max(similarity(a, b), inlined);
  const contained = sharedWeight(a, b) / Math.max(1, Math.min(a.weight, b.weight));
  const tokens = alike + Math.max(0, contained - alike) * CONTAINMENT;
  const pieces = old.pieces(before).weight ? similarity(old.pieces(before), now.pieces(after)) : 0;
  return tokens + Math.max(0, pieces - tokens) * NAME_PIECES;
}

/** `x = f(a); g(x)` is still `g(f(a))`: the tokens of a statement, with those of the new variables just above it. */
function withVariablesInlined(side: Side, statement: Node, otherVersion: Bag): Bag {
  let bag = side.header(statement);
  let above = statement;
  for (let steps = 0; steps < NEARBY_STATEMENTS; steps++) {
    above = side.tree.previousSibling(above, NOT_A_PART);
    if (above === NO_NODE || !side.isFree(above)) break;
    const name = side.key(above);
    if (name !== undefined && mentions(bag, name) && !mentions(otherVersion, name))
      bag = joinBags(bag, side.header(above));
  }
  return bag;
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
