import { cached } from '../../collections/cached.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { type Bag, mentions } from '../bag.ts';
import type { Matcher } from '../matcher.ts';

/**
 * Records in `newNames` the names that a new pair replaces: the declared or assigned one, and all others if only names
 * differ. Returns whether any was not yet known. This only helps other statements to pair. `src/edits` decides what is
 * a rename.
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

/** An old bag with the known replacements applied, wherever the new bag has the new name and lacks the old one. */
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
