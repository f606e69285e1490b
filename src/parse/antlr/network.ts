import {
  ActionTransition,
  type ATN,
  ATNDeserializer,
  type ATNState,
  EpsilonTransition,
  LexerCustomAction,
  PredicateTransition,
  RuleStopState,
  RuleTransition,
  type Transition,
} from 'antlr4ng';

/**
 * A grammar's network of states (its ATN), without the grammar's own code. Left in, predicates and actions would do
 * nothing, but would keep ANTLR from remembering its decisions.
 */
export function loadNetwork(serialized: number[]): ATN {
  const atn = new ATNDeserializer().deserialize(serialized);
  for (const state of atn.states) {
    state?.transitions.forEach((transition, nth) => {
      const action = transition instanceof ActionTransition ? atn.lexerActions[transition.actionIndex] : null;
      if (transition instanceof PredicateTransition || action instanceof LexerCustomAction) {
        state.transitions[nth] = new EpsilonTransition(transition.target);
      }
    });
  }
  return atn;
}

/** A transition that matches something: a character, a token or a rule. */
export type NetworkStep = Transition;

export const isStep = (transition: Transition): boolean =>
  transition instanceof RuleTransition || !transition.isEpsilon;

export const stateAfter = (transition: Transition): ATNState =>
  transition instanceof RuleTransition ? transition.followState : transition.target;

/** The states of a rule that can be reached from `start`, going no further than `stop`. */
function statesFrom(start: ATNState, stop: ATNState | null, mayPass: (transition: Transition) => boolean) {
  const reached = new Set([start]);
  for (const state of reached) {
    if (state === stop || state instanceof RuleStopState) continue;
    for (const transition of state.transitions) if (mayPass(transition)) reached.add(stateAfter(transition));
  }
  return reached;
}

const transitionsOf = (states: Set<ATNState>): Transition[] => [...states].flatMap((state) => state.transitions);

/** All transitions from `start` to `stop`, or to the end of the rule. */
export const allTransitions = (start: ATNState, stop: ATNState | null = null): Transition[] =>
  transitionsOf(statesFrom(start, stop, () => true));

export const allSteps = (start: ATNState, stop: ATNState | null = null): NetworkStep[] =>
  allTransitions(start, stop).filter(isStep);

/** The steps that can come first. */
export const firstSteps = (start: ATNState, stop: ATNState | null = null): NetworkStep[] =>
  transitionsOf(statesFrom(start, stop, (transition) => !isStep(transition))).filter(isStep);

/** Whether `state` can follow the step with no other step between them. */
export const leadsTo = (step: NetworkStep, state: ATNState): boolean =>
  statesFrom(stateAfter(step), state, (transition) => !isStep(transition)).has(state);
