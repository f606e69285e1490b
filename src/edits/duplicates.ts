import type { Matching } from '../match/matching.ts';
import { NOT_A_PART, Role } from '../syntax/roles.ts';
import { type Copy, type Duplicate, only } from './edit.ts';

/** The merged and split statements of a matching, with neighbours joined into one. Those inside a copy are left out. */
export function duplicatesOf(matching: Matching, copies: readonly Copy[]): Duplicate[] {
  const { old, new: now } = matching;
  const found: Duplicate[] = [];
  for (const pair of matching.duplicates) {
    if (!old.is(pair.old, Role.Statement)) continue;
    if (copies.some((copy) => copy.new.first <= pair.new && pair.new < now.after[copy.new.last])) continue;
    const type = matching.hasOld(pair.old) ? 'split' : 'merge';
    const last = found.at(-1);
    if (last && old.contains(last.old.last, pair.old) && now.contains(last.new.last, pair.new)) continue;
    const continues =
      last?.type === type &&
      old.nextSibling(last.old.last, NOT_A_PART) === pair.old &&
      now.nextSibling(last.new.last, NOT_A_PART) === pair.new;
    if (continues) {
      found[found.length - 1] = { type, old: { ...last.old, last: pair.old }, new: { ...last.new, last: pair.new } };
    } else found.push({ type, old: only(pair.old), new: only(pair.new) });
  }
  return found;
}
