import type { Tree } from '../languages/language.ts';
import { match } from '../match/match.ts';
import type { Matching, NodePair } from '../match/matching.ts';
import type { Node } from '../syntax/outline.ts';
import { joinTrees } from '../syntax/tree.ts';
import { findCopies } from './copies.ts';
import { deriveEdits } from './derive.ts';
import { duplicatesOf } from './duplicates.ts';
import { type Change, type Copy, type Edit, only } from './edit.ts';
import { settleLayout } from './embedded-layout.ts';
import { arrange } from './order.ts';
import { findRenames } from './renames.ts';

/** Two versions of a file; null on the side where it is absent. */
export interface TreePair {
  readonly old: Tree | null;
  readonly new: Tree | null;
}

export interface AnalysisOptions {
  /** Whether to look for copies; by default, yes. */
  readonly copies?: boolean;
  /** Multiplies the matcher's limits on the number of pairs that it tries. */
  readonly effort?: number;
}

/** The edits of some files, without the renames. Those are found last, since they depend on all files of the change. */
export interface Draft extends Change {
  /** Pairs of different names. Each becomes a replacement, or a site of a rename. */
  readonly replacedNames: readonly NodePair[];
}

/** What happened in a change. The files of the matching's trees are in the order of `pairs`. */
export const analyse = (pairs: readonly TreePair[], options?: AnalysisOptions): Change =>
  complete(draftOf(pairs, options));

export function draftOf(
  pairs: readonly TreePair[],
  { copies: wantsCopies = true, effort = 1 }: AnalysisOptions = {},
): Draft {
  const old = joinTrees(pairs.flatMap((pair) => pair.old ?? []));
  const now = joinTrees(pairs.flatMap((pair) => pair.new ?? []));
  const matching = match(old, now, rootPairs(pairs), effort);
  const copies = wantsCopies ? findCopies(matching, effort) : [];
  const { edits, replacedNames } = deriveEdits(matching, nodesOf(now, copies));
  return { matching, edits: edits.concat(copies), duplicates: duplicatesOf(matching, copies), replacedNames };
}

/** Finds the renames, and puts all edits in order. */
export function complete({ matching, edits, duplicates, replacedNames }: Draft): Change {
  return {
    matching,
    edits: arrange(matching, settleLayout(matching, edits.concat(nameEdits(matching, replacedNames)))),
    duplicates,
  };
}

function rootPairs(pairs: readonly TreePair[]): NodePair[] {
  const roots: NodePair[] = [];
  let [old, now] = [0, 0];
  for (const pair of pairs) {
    if (pair.old && pair.new) roots.push({ old, new: now });
    old += pair.old?.size ?? 0;
    now += pair.new?.size ?? 0;
  }
  return roots;
}

function nodesOf(tree: Tree, copies: readonly Copy[]): Set<Node> {
  const nodes = new Set<Node>();
  for (const { new: phrase } of copies) {
    for (let node = phrase.first; node <= phrase.last; node = tree.after[node]) nodes.add(node);
  }
  return nodes;
}

function nameEdits(matching: Matching, names: readonly NodePair[]): Edit[] {
  if (!names.length) return [];
  const replaced = names.toSorted((a, b) => a.new - b.new);
  const renames = findRenames(matching, replaced);
  const renamed = new Set(renames.flatMap(({ sites }) => sites.map((site) => site.new)));
  const others = replaced.filter((pair) => !renamed.has(pair.new));
  return [...renames, ...others.map((pair): Edit => ({ type: 'replace', old: only(pair.old), new: only(pair.new) }))];
}
