import { excerpt } from '../../syntax/excerpt.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role } from '../../syntax/roles.ts';
import { MAX_DUPLICATE_PAIRS } from '../limits.ts';
import { match } from '../match.ts';
import type { Matching, NodePair } from '../matching.ts';
import { type Matcher, matcherFor, type Side } from '../side.ts';
import { extractionsAndInlinings } from './calls.ts';
import { likeness } from './likeness.ts';
import { homesOf, Region } from './region.ts';

/** How alike a statement must be to one that has a partner already: in a helper, and in its own function. */
const MIN_LIKENESS = { call: 0.6, home: 0.95 };

/** What it adds that the statement before repeated the one before. */
const IN_SEQUENCE = 0.2;

/** `break` and `return x` repeat within any function. */
const MIN_HOME_TOKENS = 5;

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
    if (region.olds.length * region.news.length > MAX_DUPLICATE_PAIRS * effort) continue;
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
    const [caller, helper] = own === 'old' ? [region.old, region.now] : [region.now, region.old];
    const isCall = region.relation === 'call';
    const originals = others.filter((node) => !other.isFree(node) && (isCall || changedOwner(other, node)));
    // A helper's statement stands for as many of the caller's as there are calls.
    const calls = isCall ? Math.max(1, mentionsOf(other, helper, side.partner[caller])) : Number.POSITIVE_INFINITY;
    const uses = new Map(originals.map((node) => [node, side.tree.contains(caller, other.partner[node]) ? 1 : 0]));
    let expected = NO_NODE;
    for (const node of statements) {
      if (!side.isFree(node) || this.#taken[own].has(node) || side.tree.is(node, Role.Declaration)) continue;
      if (!isCall && side.tree.weight[node] < MIN_HOME_TOKENS) continue;
      const [best] = originals
        .filter((original) => other.tree.kind[original] === side.tree.kind[node] && (uses.get(original) ?? 0) < calls)
        .map((original) => {
          const pair = own === 'old' ? { old: node, new: original } : { old: original, new: node };
          return {
            pair,
            original,
            score: likeness(matcher, pair.old, pair.new) + (original === expected ? IN_SEQUENCE : 0),
          };
        })
        .sort((a, b) => b.score - a.score);
      if (!best || best.score < MIN_LIKENESS[region.relation]) continue;
      uses.set(best.original, (uses.get(best.original) ?? 0) + 1);
      expected = other.tree.nextSibling(best.original, NOT_A_PART);
      this.#add(own, best.pair);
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

function mentionsOf(side: Side, helper: Node, caller: Node): number {
  const name = side.key(helper);
  return side.tree.leaves(caller).filter((leaf) => side.tree.hash[leaf] === name).length;
}
