import type { Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { sharedWeight, similarity } from './bag.ts';
import type { Matcher, Side } from './side.ts';

export const T = (name: string, value: number) => Number(process.env["T_" + name] ?? value);

/** Code that differs in its names alone is this much of the way from its tokens' similarity to being equal. */
const SAME_SHAPE = T('SHAPE', 0.4);

/** How much it counts that one statement holds all of the other, as when a variable was extracted. */
const CONTAINMENT = T('CONT', 0.3);

/** The share of a compound statement's likeness that its header decides; its body decides the rest. */
const HEADER_SHARE = T('HEAD', 0.5);
const DECLARATION_HEADER_SHARE = T('DHEAD', 0.3);

/** Counting further would not change the verdict, and would make deep nesting quadratic. */
const MAX_COUNTED_NODES = 5000;

/** How alike two statements are, from 0 to 1, wherever they stand. */
export function likeness(matcher: Matcher, before: Node, after: Node): number {
  const { old, new: now } = matcher;
  if (old.tree.hash[before] === now.tree.hash[after]) return 1;
  const alike = tokenLikeness(matcher, before, after);
  return old.tree.shape[before] === now.tree.shape[after] ? alike + (1 - alike) * SAME_SHAPE : alike;
}

function tokenLikeness(matcher: Matcher, before: Node, after: Node): number {
  const { old, new: now } = matcher;
  const [a, b] = [old.header(before), now.header(after)];
  const contained = sharedWeight(a, b) / Math.max(1, Math.min(a.weight, b.weight));
  const header = Math.max(similarity(a, b), (1 - CONTAINMENT) * similarity(a, b) + CONTAINMENT * contained);
  if (!old.isCompound(before) && !now.isCompound(after)) return header;
  const content = similarity(old.content(before), now.content(after));
  const body = Math.max(content, keptShare(matcher, before, after));
  if (!a.weight && !b.weight) return body;
  const share = old.tree.is(before, Role.Declaration) ? DECLARATION_HEADER_SHARE : HEADER_SHARE;
  return share * header + (1 - share) * body;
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
  const end = Math.min(tree.after[node], node + MAX_COUNTED_NODES);
  for (let inner = node + 1; inner < end; inner++) {
    if (!tree.is(inner, Role.Statement)) continue;
    all++;
    if (otherTree.contains(other, partner[inner])) kept++;
  }
  return [kept, all];
}
