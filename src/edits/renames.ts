import type { Matching, NodePair } from '../match/matching.ts';
import { type FileNames, namesAround } from '../scope/names.ts';
import type { Binding } from '../scope/resolver.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { append } from '../text/sequence.ts';
import type { Rename, RenameSite } from './edit.ts';
import { type Reach, reachOf, StrandedUses } from './renames-afar.ts';

/** A pair of names, each with the names of its file. */
interface Site extends NodePair {
  readonly oldNames: FileNames;
  readonly newNames: FileNames;
}

/** A binding whose declaration got a new name. */
interface Renamed {
  readonly site: Site;
  readonly old: Binding;
  readonly new: Binding;
}

/** The renames among the pairs of names whose text differs: one for each old and new spelling. */
export function findRenames(matching: Matching, replaced: readonly NodePair[]): Rename[] {
  const bySpelling = new Map<string, Site[]>();
  for (const pair of replaced) {
    const oldNames = namesAround(matching.old, pair.old);
    const newNames = namesAround(matching.new, pair.new);
    const spellings = `${matching.old.text(pair.old)} ${matching.new.text(pair.new)}`;
    if (oldNames && newNames) append(bySpelling, spellings, { old: pair.old, new: pair.new, oldNames, newNames });
  }
  const stranded = new StrandedUses(matching.new);
  const renames: Rename[] = [];
  for (const candidates of bySpelling.values()) {
    const from = matching.old.text(candidates[0].old);
    const to = matching.new.text(candidates[0].new);
    candidates.sort((one, other) => one.new - other.new);
    const renamed = renamedBindings(candidates).filter(
      (each) => usesFollowed(matching, each) && !stranded.wouldMean(from, each.site.newNames, each.new),
    );
    const sites = sitesOf(renamed, candidates);
    if (sites.some((site) => !site.declares || isSameThing(matching, site)))
      renames.push({ type: 'rename', from, to, sites });
  }
  return renames;
}

/** With no use to go by, `a = 1` turned into `b = 2` is another variable. A function may change and stay itself. */
function isSameThing({ old, new: now }: Matching, site: NodePair): boolean {
  const names = namesAround(now, site.new);
  const owner = now.parent[names?.patternOf(site.new) ?? site.new];
  if (names?.kindOf(owner) || names?.useOf(site.new) === 'parameter') return true;
  const [before, after] = [old.enclosing(site.old, Role.Statement), now.enclosing(site.new, Role.Statement)];
  return old.shape[before] === now.shape[after];
}

function renamedBindings(sites: readonly Site[]): Renamed[] {
  const found = new Map<Binding, Renamed>();
  for (const site of sites) {
    if (!site.oldNames.mayDeclare(site.old) || !site.newNames.mayDeclare(site.new)) continue;
    const old = site.oldNames.bindingOf(site.old);
    const now = site.newNames.bindingOf(site.new);
    if (old && now && !found.has(old)) found.set(old, { site, old, new: now });
  }
  return [...found.values()];
}

/** No use stayed behind, and the new name neither took uses from another binding nor lost any to one. */
function usesFollowed(matching: Matching, { site, old, new: now }: Renamed): boolean {
  const before = { names: site.oldNames, binding: old, name: site.old };
  const after = { names: site.newNames, binding: now, name: site.new };
  return keepsItsUses(before, after, matching.toNew) && keepsItsUses(after, before, matching.toOld);
}

interface Side {
  readonly names: FileNames;
  readonly binding: Binding;
  readonly name: Node;
}

/** Whether the occurrences on one side that are still there on the other refer to the other side's binding. */
function keepsItsUses(own: Side, other: Side, partners: Int32Array): boolean {
  const { tree, rules } = other.names;
  const ownText = own.names.tree.text(own.name);
  const otherText = tree.text(other.name);
  // Which overload a call means is not known, so those that stay may keep their uses.
  if (rules.overloads.has(tree, other.name) && hasOverloads(own)) return true;
  return own.binding.occurrences.every((name) => {
    const partner = partners[name];
    const names = partner === NO_NODE ? undefined : namesAround(tree, partner);
    if (!names) return true;
    const binding = names.bindingOf(partner);
    if (binding === other.binding || names.useOf(partner) === 'none') return true;
    // Code that went into another function has that function's variables.
    if (binding && !tree.contains(other.binding.scope, partner)) return true;
    const text = tree.text(partner);
    return text !== ownText && text !== otherText && !(own.names.mayDeclare(name) && names.mayDeclare(partner));
  });
}

const hasOverloads = ({ binding }: Side): boolean => binding.declarations.length > 1;

/** An import or an override takes its name from another declaration, and is renamed only along with that. */
function isBorrowed({ site }: Renamed): boolean {
  const borrows = (names: FileNames, name: Node) =>
    names.useOf(name) === 'import' || names.rules.dictated.has(names.tree, name);
  return borrows(site.oldNames, site.old) || borrows(site.newNames, site.new);
}

function sitesOf(renamed: readonly Renamed[], candidates: readonly Site[]): RenameSite[] {
  const chosen = renamed.filter((each) => !isBorrowed(each));
  if (!chosen.length) return [];
  const reaches = new Set(chosen.map(({ site, new: now }) => reachOf(site.newNames, now)));
  const accepted = reaches.has('top level') || reaches.has('member') ? renamed : chosen;
  const byOld = new Map(accepted.map((each) => [each.old, each]));
  const declaring = new Set(chosen.map(({ site }) => site));
  const belongs = (site: Site) => {
    const old = site.oldNames.bindingOf(site.old);
    const now = site.newNames.bindingOf(site.new);
    if (old && now) return byOld.get(old)?.new === now;
    return !old && !now && mayReach(site, reaches);
  };
  return candidates
    .filter((site) => !isData(site) && belongs(site))
    .map((site) => ({ old: site.old, new: site.new, declares: declaring.has(site) }));
}

function isData({ old, new: now, oldNames, newNames }: Site): boolean {
  return oldNames.rules.data.has(oldNames.tree, old) || newNames.rules.data.has(newNames.tree, now);
}

/** Whether a name that its own file does not resolve can mean a binding with one of the reaches. */
function mayReach(site: Site, reaches: ReadonlySet<Reach>): boolean {
  const use = site.newNames.useOf(site.new);
  if (use === 'none') return false;
  return reaches.has('member') || reaches.has(use === 'label' ? 'parameter' : 'top level');
}
