import { cached } from '../../collections/cached.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { type Bag, mentions } from '../bag.ts';
import type { Matcher } from '../matcher.ts';

/**
 * Notes the names that a new pair exchanges: those that it declares, and all of them if nothing else differs. This only
 * makes other statements look more alike. Whether a name was renamed is for the scope analysis to say.
 */
export function noteNewNames({ old, new: now, newNames }: Matcher, before: Node, after: Node): boolean {
  let isFirstSeen = false;
  const note = (from: number | undefined, to: number | undefined) => {
    if (from === undefined || to === undefined || from === to) return;
    const known = cached(newNames, from | 1, () => new Set<number>());
    isFirstSeen ||= !known.has(to | 1);
    known.add(to | 1);
  };
  if (old.tree.hash[before] === now.tree.hash[after]) return false;
  note(old.key(before), now.key(after));
  const [olds, news] = [
    old.tree.leaves(before, TRIVIA | Role.Statement),
    now.tree.leaves(after, TRIVIA | Role.Statement),
  ];
  const differInNames = (leaf: Node, nth: number) =>
    old.tree.hash[leaf] === now.tree.hash[news[nth]] ||
    (old.tree.is(leaf, Role.Name) && now.tree.is(news[nth], Role.Name));
  if (olds.length === news.length && olds.every(differInNames)) {
    for (const [nth, leaf] of olds.entries()) note(old.tree.hash[leaf], now.tree.hash[news[nth]]);
  }
  return isFirstSeen;
}

/** An old bag, with the names that the new one lacks exchanged for their successors that it has. */
export function withNewNames(old: Bag, now: Bag, newNames: Matcher['newNames']): Bag {
  let tokens = old.tokens;
  for (let nth = 0; newNames.size && nth < tokens.length; nth++) {
    const successors = newNames.get(old.tokens[nth]);
    if (!successors || mentions(now, old.tokens[nth])) continue;
    const successor = now.tokens.find((token) => successors.has(token));
    if (successor === undefined) continue;
    if (tokens === old.tokens) tokens = tokens.slice();
    tokens[nth] = successor;
  }
  return tokens === old.tokens ? old : { tokens: tokens.sort(), weight: old.weight };
}
