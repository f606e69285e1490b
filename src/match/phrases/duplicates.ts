import { excerpt } from '../../syntax/excerpt.ts';
import { linkEqual } from '../equal.ts';
import { type Matcher, matcherFor } from '../matcher.ts';
import { Matching, type NodePair } from '../matching.ts';
import { matchBlocks } from './containers.ts';
import { matchPhrases } from './phrases.ts';
import { matchPunctuation } from './punctuation.ts';

/** Adds the statements that `matchRepeats` found to `matching.duplicates`, with the expressions and tokens in them. */
export function matchDuplicates(matcher: Matcher): void {
  const { matching, old, new: now } = matcher;
  const groups: NodePair[][] = [];
  const isInside = (outer: NodePair, pair: NodePair) =>
    old.isFree(outer.old) === old.isFree(pair.old) &&
    [[old, outer.old, pair.old] as const, [now, outer.new, pair.new] as const].every(
      ([side, a, b]) => a !== b && side.tree.contains(a, b),
    );
  for (const pair of matcher.repeated) {
    // A later pass may have paired the repetition, or unpaired its original.
    if (old.isFree(pair.old) === now.isFree(pair.new)) continue;
    const group = groups.at(-1);
    if (group && isInside(group[0], pair)) group.push(pair);
    else groups.push([pair]);
  }
  for (const group of groups) {
    const isMerge = old.isFree(group[0].old);
    for (const pair of withPhrases(matcher, group)) {
      if (isMerge ? old.isFree(pair.old) : now.isFree(pair.new)) matching.duplicates.push(pair);
    }
  }
}

/**
 * Matches the insides of repeated statements. The first pair contains all the others. One side has partners already, so
 * both are copied into trees of their own and matched there.
 */
function withPhrases({ matching, effort }: Matcher, statements: NodePair[]): NodePair[] {
  const [outer] = statements;
  const [before, after] = [excerpt(matching.old, [outer.old]), excerpt(matching.new, [outer.new])];
  const inner = new Matching(before.tree, after.tree);
  const pairs: NodePair[] = [];
  for (const pair of statements) {
    const [old, now] = [pair.old - outer.old + 1, pair.new - outer.new + 1];
    if (!inner.areFree(old, now)) {
      if (inner.toNew[old] !== now) pairs.push(pair);
    } else if (before.tree.hash[old] === after.tree.hash[now]) linkEqual(inner, old, now);
    else inner.link(old, now);
  }
  const matcher = matcherFor(inner, effort);
  matchPhrases(matcher);
  matchBlocks(matcher);
  matchPunctuation(matcher);
  for (let node = 1; node < before.tree.size; node++) {
    if (inner.hasOld(node)) pairs.push({ old: before.origin[node], new: after.origin[inner.toNew[node]] });
  }
  return pairs.sort((a, b) => a.old - b.old);
}
