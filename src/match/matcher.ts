import type { Matching, NodePair } from './matching.ts';
import { MatchSide, type MatchSides } from './side.ts';
import type { Candidate } from './statements/candidate.ts';

/** Is told what the matcher does, to explain it afterwards. */
export interface Observer {
  passEnded(name: string, matcher: Matcher): void;
  /** A candidate has a new score. */
  scored(candidate: Candidate, matcher: Matcher): void;
}

/** What the passes share. */
export interface Matcher extends MatchSides {
  readonly matching: Matching;
  /** Multiplies every limit on work. */
  readonly effort: number;
  readonly observer?: Observer;
  /** Unpaired statements, each with the paired one on the other side that it repeats. */
  readonly repeated: NodePair[];
  /** For the hash of an old name, those of the new names that have taken its place in the pairs so far. */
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
