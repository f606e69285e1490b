import { excerpt } from '../syntax/excerpt.ts';
import type { Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { extractionsAndInlinings } from './calls.ts';
import { MAX_TRIED_PAIRS } from './candidates.ts';
import { SHORT_TOKENS } from './evidence.ts';
import { likeness, T } from './likeness.ts';
import { match } from './match.ts';
import type { Matching, NodePair } from './matching.ts';
import { homesOf, Region } from './region.ts';
import { type Matcher, matcherFor, type Side } from './side.ts';

/** How alike a statement must be to one that has a partner already: in a helper, and in its own function. */
const MIN_LIKENESS = { call: T('DUP', 0.55), home: T('DUPHOME', 0.95), far: 1 };

/** Every free statement of a region is tried against every paired one, up to this many pairs. */
const MAX_PAIRS = 50 * MAX_TRIED_PAIRS;

/**
 * The pairs that a one-to-one matching cannot hold: repeated code that became one helper or one branch, and the
 * reverse. Edits do not rest on them.
 */
export function findDuplicates(matching: Matching, effort: number): NodePair[] {
  const matcher = matcherFor(matching, effort);
  const { old, new: now } = matcher;
  const homes = new Set(homesOf(old, old.leftovers(Role.Statement)));
  for (const home of homesOf(now, now.leftovers(Role.Statement))) if (!now.isFree(home)) homes.add(now.partner[home]);
  const regions = [
    ...extractionsAndInlinings(matcher).map((pair) => new Region(matcher, pair.old, pair.new, 'call')),
    ...[...homes]
      .filter((home) => !old.isFree(home))
      .map((home) => new Region(matcher, home, old.partner[home], 'home')),
  ];
  const found = new Duplicates(matcher);
  for (const region of regions) {
    if (region.olds.length * region.news.length > MAX_PAIRS * effort) continue;
    if (!old.isFree(region.old)) found.seek('old', region);
    if (!now.isFree(region.now)) found.seek('new', region);
  }
  return found.pairs;
}

class Duplicates {
  readonly pairs: NodePair[] = [];
  readonly #taken = { old: new Set<Node>(), new: new Set<Node>() };

  constructor(private readonly matcher: Matcher) {}

  /** Pairs each free statement on one side of the region with the one that it repeats on the other. */
  seek(own: 'old' | 'new', region: Region): void {
    const { matcher } = this;
    const [side, other] = own === 'old' ? [matcher.old, matcher.new] : [matcher.new, matcher.old];
    const [statements, others] = own === 'old' ? [region.olds, region.news] : [region.news, region.olds];
    const originals = others.filter(
      (node) => !other.isFree(node) && (region.relation === 'call' || changedOwner(other, node)),
    );
    for (const node of statements) {
      if (!side.isFree(node) || this.#taken[own].has(node) || side.tree.is(node, Role.Declaration)) continue;
      if (region.relation === 'home' && side.tree.weight[node] < T('DUPSHORT', SHORT_TOKENS)) continue;
      const [best] = originals
        .filter((original) => other.tree.kind[original] === side.tree.kind[node])
        .map((original) => (own === 'old' ? { old: node, new: original } : { old: original, new: node }))
        .map((pair) => ({ pair, alike: likeness(matcher, pair.old, pair.new) }))
        .sort((a, b) => b.alike - a.alike);
      if (best?.alike >= MIN_LIKENESS[region.relation]) this.#add(own, best.pair);
    }
  }

  #add(own: 'old' | 'new', statements: NodePair): void {
    const { matcher } = this;
    const [before, after] = [excerpt(matcher.old.tree, [statements.old]), excerpt(matcher.new.tree, [statements.new])];
    const inner = match(
      before.tree,
      after.tree,
      [
        { old: 1, new: 1 },
        { old: 0, new: 0 },
      ],
      matcher.effort,
    );
    for (let node = 1; node < before.tree.size; node++) {
      if (!inner.hasOld(node)) continue;
      const pair = { old: before.origin[node], new: after.origin[inner.toNew[node]] };
      if (!matcher[own].isFree(pair[own])) continue;
      this.#taken[own].add(pair[own]);
      this.pairs.push(pair);
    }
  }
}

/** Repeated code is merged into another block, or spread out from one. */
function changedOwner(side: Side, node: Node): boolean {
  const { otherTree, partner } = side;
  return partner[side.tree.parent[node]] !== otherTree.parent[partner[node]];
}
