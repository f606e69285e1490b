import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role } from '../../syntax/roles.ts';
import { append } from '../../text/sequence.ts';
import { mentions } from '../bag.ts';
import { allPairs, type Pool, plausiblePairs } from '../candidates.ts';
import { MAX_GAP_PAIRS, MAX_TRIED_PAIRS } from '../limits.ts';
import { isLine, type Matcher, type Side } from '../side.ts';
import { pairAndDescend } from './descend.ts';
import { type Candidate, evidence, MAX_EVIDENCE, SIDEWAYS } from './evidence.ts';
import { likeness } from './likeness.ts';
import type { Region } from './region.ts';

/**
 * The scores that a pair needs, round by round. Sure pairs go first, because each pair is evidence for its
 * neighbours. The last score is the least that ever makes a pair.
 */
const ROUNDS = [1.25, 1.1, 1, 0.9, 0.8, 0.7, 0.62, 0.6];

/** Without a neighbour or a call to vouch for them, less alike statements never reach the last round's score. */
const MIN_FAR_LIKENESS = 0.5;

/** A helper's statement with half the tokens of the caller's old one is a rival to the call. */
const MIN_HELPER_LIKENESS = 0.5;

/** Pairs statements by their likeness and their circumstances, the best first. */
export class Contest {
  #candidates: Candidate[] = [];

  constructor(
    private readonly matcher: Matcher,
    /** The statements that take part. */
    private readonly admits: (side: Side, node: Node) => boolean,
  ) {}

  enterRegion(region: Region): void {
    const { old, new: now, effort, matching } = this.matcher;
    const [olds, news] = [this.#pool(old, region.olds), this.#pool(now, region.news)];
    for (const [before, after] of plausiblePairs(olds, news, effort)) this.#enter(before, after, region);
    if (olds.items.length * news.items.length <= MAX_TRIED_PAIRS * effort) return;
    for (const gap of region.findGaps()) {
      const [inOld, inNew] = [this.#pool(old, gap.olds).items, this.#pool(now, gap.news).items];
      const pairs = inOld.length * inNew.length;
      if (pairs > MAX_GAP_PAIRS * effort && !isLine(now.tree, inNew[0])) matching.coarse.push(inNew[0]);
      const tried = pairs <= MAX_TRIED_PAIRS * effort ? allPairs(inOld, inNew) : diagonal(inOld, inNew);
      for (const [before, after] of tried) this.#enter(before, after, region);
    }
  }

  enterAnywhere(olds: readonly Node[], news: readonly Node[]): void {
    const { old, new: now, effort } = this.matcher;
    for (const [before, after] of plausiblePairs(this.#pool(old, olds), this.#pool(now, news), effort)) {
      this.#enter(before, after, undefined);
    }
  }

  run(): void {
    const { matcher } = this;
    const { matching, old } = matcher;
    let isStale = true;
    this.#markHelperCalls();
    for (const needed of ROUNDS) {
      if (isStale) this.#rescore();
      isStale = false;
      for (const { old: before, new: after, score } of this.#candidates) {
        if (score < needed) break;
        if (!matching.areFree(before, after)) continue;
        pairAndDescend(matcher, before, after);
        if (old.isSettled(before)) this.#takeNeighbours(before, after);
        isStale = true;
      }
    }
  }

  /** `send(a, b)` that became `sendTo(a)` is more likely the `send(a, b)` in a new `sendTo` than the call of it. */
  #markHelperCalls(): void {
    const { old, new: now } = this.matcher;
    const [extracted, inlined] = [new Map<Node, Node[]>(), new Map<Node, Node[]>()];
    for (const { old: before, new: after, region, likeness } of this.#candidates) {
      if (region?.relation !== 'call' || likeness < MIN_HELPER_LIKENESS) continue;
      if (old.tree.kind[before] !== now.tree.kind[after]) continue;
      if (now.isFree(region.now)) append(extracted, before, region.now);
      else append(inlined, after, region.old);
    }
    const calls = (side: Side, statement: Node, helpers: Node[] = []) =>
      helpers.some(
        (helper) => !side.tree.contains(helper, statement) && mentions(side.header(statement), side.key(helper) ?? 0),
      );
    for (const each of this.#candidates) {
      each.callsHelper = calls(now, each.new, extracted.get(each.old)) || calls(old, each.old, inlined.get(each.new));
    }
  }

  #rescore(): void {
    const { matcher } = this;
    this.#candidates = this.#candidates.filter((each) => matcher.matching.areFree(each.old, each.new));
    for (const region of new Set(this.#candidates.map((each) => each.region))) region?.findGaps();
    for (const candidate of this.#candidates) {
      if (matcher.old.isCompound(candidate.old)) candidate.likeness = likeness(matcher, candidate.old, candidate.new);
      candidate.score = candidate.likeness + evidence(matcher, candidate);
    }
    // Of equal scores the larger pair goes first, and takes the statements within it along.
    const { weight } = matcher.old.tree;
    this.#candidates.sort(
      (a, b) => b.score - a.score || weight[b.old] - weight[a.old] || a.old - b.old || a.new - b.new,
    );
  }

  /** However short, equal statements beside a pair moved along with it. */
  #takeNeighbours(before: Node, after: Node): void {
    const { matching } = this.matcher;
    for (const step of SIDEWAYS) {
      for (let a = before, b = after; ; ) {
        a = matching.old[step](a, NOT_A_PART);
        b = matching.new[step](b, NOT_A_PART);
        if (a === NO_NODE || b === NO_NODE || !matching.areFree(a, b)) break;
        if (matching.old.hash[a] !== matching.new.hash[b] || !matching.old.is(a, Role.Statement)) break;
        pairAndDescend(this.matcher, a, b);
      }
    }
  }

  #enter(before: Node, after: Node, region: Region | undefined): void {
    const { old, new: now } = this.matcher;
    if (old.tree.isLeaf(before) !== now.tree.isLeaf(after)) return;
    // Lines that differ are compared as one run of words, so that rewrapping keeps them all.
    if (isLine(old.tree, before) && old.tree.hash[before] !== now.tree.hash[after]) return;
    const alike = likeness(this.matcher, before, after);
    if (!alike || alike < (region ? ROUNDS[ROUNDS.length - 1] - MAX_EVIDENCE : MIN_FAR_LIKENESS)) return;
    this.#candidates.push({ old: before, new: after, region, likeness: alike, score: 0 });
  }

  #pool(side: Side, nodes: readonly Node[]): Pool<Node> {
    return side.pool(nodes.filter((node) => side.isFree(node) && this.admits(side, node)));
  }
}

function diagonal(olds: readonly Node[], news: readonly Node[]): [Node, Node][] {
  return olds.slice(0, news.length).map((old, nth) => [old, news[nth]]);
}
