import path from 'node:path';
import { range } from '../collections/arrays.ts';
import type { Tree } from '../languages/language.ts';
import { Role } from '../syntax/roles.ts';
import { bagOf, similarity } from './bag.ts';
import { type Pool, plausiblePairs } from './candidates.ts';
import { SHORT_TOKENS } from './weights.ts';

/** Unrelated files of one project share keywords and common names, but less than this. */
const MIN_SIMILARITY = 0.6;

/** Added to the similarity of two files that have the same name, apart from the folder and the extension. */
const SAME_NAME_BONUS = 0.2;

/** Added to the similarity of two files whose code is equal, layout and comments aside. */
const SAME_CODE_BONUS = 0.2;

/**
 * Finds renamed files: pairs deleted files with added ones by their tokens, ignoring layout. Returns pairs of indices.
 */
export function pairFiles(gone: readonly Tree[], added: readonly Tree[], effort = 1): [gone: number, added: number][] {
  if (!gone.length || !added.length) return [];
  const [olds, news] = [poolOf(gone), poolOf(added)];
  const nameOf = (tree: Tree) => path.parse(tree.files[0].source.path).name;
  const scoreOf = (old: number, now: number) => {
    const isSameName = nameOf(gone[old]) === nameOf(added[now]);
    const isTiny = Math.min(olds.bag(old).tokens.length, news.bag(now).tokens.length) < SHORT_TOKENS;
    const isEqual = gone[old].size > 1 && olds.hash(old) === news.hash(now);
    if (isTiny && !isSameName && !(isEqual && olds.bag(old).weight)) return 0;
    return (
      similarity(olds.bag(old), news.bag(now)) + (isSameName ? SAME_NAME_BONUS : 0) + (isEqual ? SAME_CODE_BONUS : 0)
    );
  };
  const options = plausiblePairs(olds, news, effort)
    .map(([old, now]) => ({ old, now, score: scoreOf(old, now) }))
    .filter(({ score }) => score >= MIN_SIMILARITY)
    .sort((a, b) => b.score - a.score);
  const pairs = new Map<number, number>();
  const taken = new Set<number>();
  for (const { old, now } of options) {
    if (pairs.has(old) || taken.has(now)) continue;
    pairs.set(old, now);
    taken.add(now);
  }
  return [...pairs];
}

function poolOf(trees: readonly Tree[]): Pool<number> {
  const bags = trees.map((tree) => bagOf(tree, 0, Role.Optional, tree.size));
  return { items: range(0, trees.length), bag: (index) => bags[index], hash: (index) => trees[index].hash[0] };
}
