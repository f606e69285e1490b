import { groupBy } from '../../collections/arrays.ts';
import { cached } from '../../collections/cached.ts';
import type { Side } from '../../collections/sides.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role } from '../../syntax/roles.ts';
import { allPairs, type Pool, plausiblePairs } from '../candidates.ts';
import { MAX_GAP_PAIRS, MAX_TRIED_PAIRS } from '../limits.ts';
import type { Matcher } from '../matcher.ts';
import { isLine } from '../nodes.ts';
import type { MatchSide } from '../side.ts';
import { markHelperCalls } from './calls.ts';
import type { Candidate } from './candidate.ts';
import { pairAndDescend } from './descend.ts';
import { scoreOf } from './evidence.ts';
import { Likeness } from './likeness.ts';
import { noteNewNames } from './new-names.ts';
import type { StatementRegion } from './region.ts';

/**
 * The scores that a pair needs, round by round. Sure pairs go first, because each pair is evidence for its
 * neighbours. The last score is the least that ever makes a pair.
 */
const ROUNDS = [1.25, 1.1, 1, 0.9, 0.8, 0.7, 0.6];
const MIN_SCORE = ROUNDS[ROUNDS.length - 1];

/** Two candidates for one statement are tied if their scores are this close. */
const TIE = 0.03;

/**
 * A tied candidate needs this much more than the round's score. It so waits a few rounds, in which a neighbour may be
 * paired and break the tie.
 */
const TIE_DELAY = 0.3;

/** Candidates with less likeness are dropped at once, as hopeless. `near` is for those in one region. */
const MIN_LIKENESS = { near: 0.05, far: 0.5 };

/**
 * Scores candidate pairs of statements, and pairs the best first, in rounds. A pair that is made is not undone here.
 */
export class GreedyPairing {
  #candidates: Candidate[] = [];
  /** The candidates that score enough for some round, the best first. */
  #ranking: Candidate[] = [];
  /** For each old statement, the new ones that it was tried with. */
  readonly #entered = new Map<Node, Set<Node>>();
  #likeness: Likeness;
  #pairsMade = 0;
  #pairsWhenScored = -1;
  #hasNewNames = false;

  constructor(
    private readonly matcher: Matcher,
    /** The statements that take part. */
    private readonly admits: (side: MatchSide, node: Node) => boolean,
  ) {
    this.#likeness = new Likeness(matcher);
  }

  /** Adds candidates from one region. If it is too large to try all pairs, those within each gap are still tried. */
  enterRegion(region: StatementRegion): void {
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

  /** Adds candidates from anywhere in the change. */
  enterAnywhere(olds: readonly Node[], news: readonly Node[]): void {
    const { old, new: now, effort } = this.matcher;
    for (const [before, after] of plausiblePairs(this.#pool(old, olds), this.#pool(now, news), effort)) {
      this.#enter(before, after, undefined);
    }
  }

  /** Returns whether any pair was made. */
  run(): boolean {
    markHelperCalls(this.matcher, this.#candidates);
    for (const needed of ROUNDS) this.#round(needed, needed + TIE_DELAY);
    for (const needed of ROUNDS) if (needed < MIN_SCORE + TIE_DELAY) this.#round(MIN_SCORE, needed);
    this.#round(MIN_SCORE, MIN_SCORE);
    return this.#pairsMade > 0;
  }

  #round(needed: number, neededInTie: number): void {
    const { matcher } = this;
    const { matching, old } = matcher;
    if (this.#pairsWhenScored < this.#pairsMade) this.#rescore();
    const live = this.#ranking.filter((each) => each.score >= needed - TIE);
    if (!live.length) return;
    const rivals = { old: groupBy(live, (each) => each.old), new: groupBy(live, (each) => each.new) };
    const isTied = (candidate: Candidate, side: Side) =>
      rivals[side]
        .get(candidate[side])
        ?.some(
          (rival) =>
            rival !== candidate && rival.score > candidate.score - TIE && matching.areFree(rival.old, rival.new),
        );
    for (const candidate of live) {
      const { old: before, new: after, score } = candidate;
      if (score < needed) break;
      if (!matching.areFree(before, after)) continue;
      if (score < neededInTie && (isTied(candidate, 'old') || isTied(candidate, 'new'))) continue;
      pairAndDescend(matcher, before, after);
      if (noteNewNames(matcher, before, after)) this.#hasNewNames = true;
      if (old.hasEqualPartner(before)) this.#takeNeighbours(before, after);
      this.#pairsMade++;
    }
  }

  #rescore(): void {
    const { matcher } = this;
    this.#candidates = this.#candidates.filter((each) => matcher.matching.areFree(each.old, each.new));
    this.#likeness = new Likeness(matcher);
    let latestRegion: StatementRegion | undefined;
    for (const candidate of this.#candidates) {
      const { before, after, region } = candidate;
      if (region !== latestRegion) region?.findGaps();
      latestRegion = region;
      // A likeness can change only through new pairs: those in a statement's body, and those that exchange names.
      if (this.#pairsMade && (this.#hasNewNames || before.isCompound))
        candidate.likeness = this.#likeness.of(before, after);
      candidate.score = scoreOf(matcher, candidate);
      matcher.observer?.scored(candidate, matcher);
    }
    this.#hasNewNames = false;
    this.#pairsWhenScored = this.#pairsMade;
    // Among equal scores the larger statement goes first, since pairing it also pairs the statements within it.
    const { weight } = matcher.old.tree;
    // Next, prefer the statement at the most similar place in its function, as a line diff would.
    const distance = ({ old, new: now, region }: Candidate) =>
      region?.relation === 'paired' ? Math.abs(old - region.old - (now - region.now)) : 0;
    this.#ranking = this.#candidates
      .filter((each) => each.score >= MIN_SCORE - TIE)
      .sort(
        (a, b) =>
          b.score - a.score ||
          weight[b.old] - weight[a.old] ||
          distance(a) - distance(b) ||
          a.old - b.old ||
          a.new - b.new,
      );
  }

  /** Pairs the equal statements before and after a new pair. However short they are, they moved along with it. */
  #takeNeighbours(before: Node, after: Node): void {
    const { matching } = this.matcher;
    for (const step of ['previousSibling', 'nextSibling'] as const) {
      for (let a = before, b = after; ; ) {
        a = matching.old[step](a, NOT_A_PART);
        b = matching.new[step](b, NOT_A_PART);
        if (a === NO_NODE || b === NO_NODE || !matching.areFree(a, b)) break;
        if (matching.old.hash[a] !== matching.new.hash[b] || !matching.old.is(a, Role.Statement)) break;
        pairAndDescend(this.matcher, a, b);
      }
    }
  }

  #enter(before: Node, after: Node, region: StatementRegion | undefined): void {
    const { old, new: now } = this.matcher;
    if (old.tree.isLeaf(before) !== now.tree.isLeaf(after)) return;
    // Never pair a class with a function, although it may look alike if that function became its only method.
    if (
      old.tree.kind[before] !== now.tree.kind[after] &&
      old.holdsDeclarations(before) !== now.holdsDeclarations(after)
    )
      return;
    // Edited lines of text are left to `matchLines`, which follows words from one line to another.
    if (isLine(old.tree, before) && old.tree.hash[before] !== now.tree.hash[after]) return;
    const tried = cached(this.#entered, before, () => new Set());
    if (tried.has(after)) return;
    tried.add(after);
    const oldFeatures = old.features(before);
    const newFeatures = now.features(after);
    const likeness = this.#likeness.of(oldFeatures, newFeatures);
    if (likeness < (region ? MIN_LIKENESS.near : MIN_LIKENESS.far)) return;
    this.#candidates.push({
      old: before,
      new: after,
      before: oldFeatures,
      after: newFeatures,
      region,
      callsHelper: false,
      likeness,
      score: 0,
    });
  }

  #pool(side: MatchSide, nodes: readonly Node[]): Pool<Node> {
    return side.pool(nodes.filter((node) => side.isFree(node) && this.admits(side, node)));
  }
}

function diagonal(olds: readonly Node[], news: readonly Node[]): [Node, Node][] {
  return olds.slice(0, news.length).map((old, nth) => [old, news[nth]]);
}
