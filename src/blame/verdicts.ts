import type { Effect } from '../edits/edit.ts';

const FROM_BEST_TO_WORST: readonly Effect['verdict'][] = ['harmless', 'unknown', 'conflict'];

/** The effect with the worse verdict. If the two are equally bad, the first. */
export function worseOf(one: Effect, other: Effect | undefined): Effect {
  const rank = (effect: Effect) => FROM_BEST_TO_WORST.indexOf(effect.verdict);
  return other && rank(other) > rank(one) ? other : one;
}
