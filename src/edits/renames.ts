import { groupBy } from '../collections/arrays.ts';
import type { Matching, NodePair } from '../match/matching.ts';
import { namesAround } from '../scope/names.ts';
import { References } from '../scope/references.ts';
import type { Binding } from '../scope/resolver.ts';
import type { Node } from '../syntax/outline.ts';
import type { Rename, RenameSite } from './edit.ts';
import { isSameEntity } from './renames-identity.ts';
import { declarationAt, type Renamed, usesFollowed } from './renames-uses.ts';

interface ReferenceSides {
  readonly old: References;
  readonly new: References;
}

/** The renames among the pairs of names whose text differs: one for each old and new spelling. */
export function findRenames(matching: Matching, replaced: readonly NodePair[]): Rename[] {
  const { old, new: now } = matching;
  const sides = { old: new References(old), new: new References(now) };
  const pairs = replaced.filter((pair) => namesAround(old, pair.old) && namesAround(now, pair.new));
  const renames: Rename[] = [];
  for (const candidates of groupBy(pairs, (pair) => `${old.text(pair.old)} ${now.text(pair.new)}`).values()) {
    const sites = sitesAmong(matching, sides, candidates).sort((one, other) => one.new - other.new);
    if (sites.length) renames.push({ type: 'rename', from: old.text(sites[0].old), to: now.text(sites[0].new), sites });
  }
  return renames;
}

/** The pairs, all with the same two spellings, that refer to a renamed declaration on both sides. */
function sitesAmong(matching: Matching, sides: ReferenceSides, candidates: readonly NodePair[]): RenameSite[] {
  const declarations = renamedDeclarations(sides, candidates);
  if (!declarations.size) return [];
  const sites: RenameSite[] = [];
  for (const [referent, pairs] of groupBy(candidates, (pair) => sides.old.referentOf(pair.old))) {
    const renamed = referent && declarations.get(referent);
    if (!renamed) continue;
    const followers = pairs.filter((pair) => sides.new.referentOf(pair.new) === renamed.new.binding);
    if (!usesFollowed(matching, renamed) || !isSameEntity(matching, renamed, followers.length)) continue;
    for (const pair of followers) {
      if (!isData(sides.old, pair.old) && !isData(sides.new, pair.new))
        sites.push({ old: pair.old, new: pair.new, declares: pair.new === renamed.new.name });
    }
  }
  return sites;
}

/** The declarations whose name changed, by their old binding. Imports and overrides are left out. */
function renamedDeclarations(sides: ReferenceSides, candidates: readonly NodePair[]): Map<Binding, Renamed> {
  const found = new Map<Binding, Renamed>();
  for (const pair of candidates.toSorted((one, other) => one.new - other.new)) {
    if (!mayChoose(sides.old, pair.old) || !mayChoose(sides.new, pair.new)) continue;
    const [old, now] = [declarationAt(sides.old, pair.old), declarationAt(sides.new, pair.new)];
    if (old && now && !found.has(old.binding)) found.set(old.binding, { old, new: now });
  }
  return found;
}

/**
 * Whether the name is declared here by the author's choice. This resolves no names, so most changes never pay for that.
 */
function mayChoose(references: References, name: Node): boolean {
  const names = references.namesAround(name);
  return names.mayDeclare(name) && !names.repeatsName(name);
}

const isData = (references: References, name: Node) =>
  references.namesAround(name).rules.data.has(references.tree, name);
