import type { Matching, NodePair } from './matching.ts';
import { MatchSide, type MatchSides } from './side.ts';
import type { Candidate } from './statements/candidate.ts';

/** Receives the matcher's decisions, so that `--why` can explain them. */
export interface Observer {
  passEnded(name: string, matcher: Matcher): void;
  /** A candidate has a new score. */
  scored(candidate: Candidate, matcher: Matcher): void;
}

/** What the passes share. */
export interface Matcher extends MatchSides {
  readonly matching: Matching;
  /** Multiplies the limits that count pairs. */
  readonly effort: number;
  readonly observer?: Observer;
  /**
   * The statements that were merged or split, as found by `matchRepeats`. In each pair one statement has no partner,
   * and repeats the other, which has one.
   */
  readonly repeated: NodePair[];
  /**
   * For each old name, the new names that replaced it in the pairs so far. Names are hashes, in the form that a `Bag`
   * has.
   */
  readonly newNames: Map<number, Set<number>>;
}

export const matcherFor = (matching: Matching, effort: number, observer?: Observer): Matcher => ({
  old: new MatchSide(matching, 'old'),
  new: new MatchSide(matching, 'new'),
  observer,
  matching,
  effort,
  repeated: [],
  newNames: new Map(),
});
