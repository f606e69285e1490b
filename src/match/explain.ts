import { NO_NODE, type Node } from '../syntax/outline.ts';
import { match } from './match.ts';
import type { Matching } from './matching.ts';
import { circumstancesOf } from './statements/evidence.ts';
import { type Circumstance, EVIDENCE } from './weights.ts';

/** An old statement that was considered as the partner, with the last score that it got. */
export interface ScoredCandidate {
  readonly old: Node;
  readonly likeness: number;
  /** Null if the statements are short and nothing connects their places. */
  readonly evidence: readonly (readonly [Circumstance, number])[] | null;
  readonly score: number;
}

/** Why a new statement has its partner, or has none. `--why` prints this. */
export interface Explanation {
  /** Each pass that changed the statement's partner, with the partner after that pass, or `NO_NODE`. */
  readonly changes: { readonly pass: string; readonly old: Node }[];
  /** The best first. */
  readonly candidates: ScoredCandidate[];
}

/** Runs the matcher again on the same trees, and records what happens to one new statement. */
export function explain({ old, new: now, toOld }: Matching, statement: Node, effort: number): Explanation {
  const roots = now.files.flatMap(({ root }) => (toOld[root] === NO_NODE ? [] : [{ old: toOld[root], new: root }]));
  const changes: Explanation['changes'] = [];
  const candidates = new Map<Node, ScoredCandidate>();
  match(old, now, roots, effort, {
    passEnded(pass, { matching }) {
      const partner = matching.toOld[statement];
      if (partner !== (changes.at(-1)?.old ?? NO_NODE)) changes.push({ pass, old: partner });
    },
    scored(candidate, matcher) {
      if (candidate.new !== statement) return;
      const evidence = circumstancesOf(matcher, candidate)?.map((each) => [each, EVIDENCE[each]] as const) ?? null;
      candidates.set(candidate.old, {
        old: candidate.old,
        likeness: candidate.likeness,
        evidence,
        score: candidate.score,
      });
    },
  });
  return { changes, candidates: [...candidates.values()].sort((a, b) => b.score - a.score || b.likeness - a.likeness) };
}
