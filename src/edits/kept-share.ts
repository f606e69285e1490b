import type { Matching } from '../match/matching.ts';
import type { Node } from '../syntax/outline.ts';
import { NOT_A_PART } from '../syntax/roles.ts';

/**
 * The share of the names and values under an old and a new node that are paired and unchanged, from 0 to 1. Places
 * where the name `renamed` was replaced are not counted, so that a rename does not count against itself.
 */
export function keptShare({ old, new: now, toNew }: Matching, before: Node, after: Node, renamed?: string): number {
  const leaves = old.leaves(before, NOT_A_PART);
  const paired = leaves.filter((leaf) => now.contains(after, toNew[leaf]));
  const leftOut = paired.filter((leaf) => old.text(leaf) === renamed && now.text(toNew[leaf]) !== renamed).length;
  const kept = paired.filter((leaf) => old.spelling(leaf) === now.spelling(toNew[leaf])).length;
  const total = leaves.length + now.leaves(after, NOT_A_PART).length - 2 * leftOut;
  // `boolean` and `string` are keywords, and have no names or values to compare.
  if (!leaves.length) return Number(old.hash[before] === now.hash[after]);
  return total > 0 ? (2 * kept) / total : 1;
}
