import {
  type DFA,
  type DFAState,
  NoViableAltException,
  ParserATNSimulator,
  type ParserRuleContext,
  PredictionMode,
  type TokenStream,
} from 'antlr4ng';
import { Budget } from '../budget.ts';
import type { ContextPolicy } from './context-policy.ts';

/** What it took to work out a remembered decision, and which parse last paid for it. */
interface Cost {
  readonly units: number;
  payer: Budget;
}

/**
 * Chooses among a rule's alternatives, within a budget. ANTLR remembers its decisions from file to file. Each file is
 * charged as if it were the first, so that whether it fits its budget does not depend on what was parsed before it.
 */
export class Predictor extends ParserATNSimulator {
  #budget = new Budget(0, 1);
  /** Null when every decision looks at its context, and errors are recovered from. */
  #policy: ContextPolicy | null = null;
  #isFreeOfCharge = false;
  /** By state, then by token type plus one. */
  readonly #costs = new Map<DFAState, Cost[]>();

  begin(budget: Budget, policy: ContextPolicy | null): void {
    this.#budget = budget;
    this.#policy = policy;
  }

  override adaptivePredict(input: TokenStream, decision: number, context: ParserRuleContext | null): number {
    const { s0: start, isPrecedenceDfa } = this.decisionToDFA[decision];
    // One token settles most decisions, which then need none of the general method's preparation.
    const known = start && !isPrecedenceDfa ? this.#knownTarget(start, input.LA(1)) : undefined;
    if (known?.isAcceptState && !known.predicates && !known.requiresFullContext) {
      this.#budget.spend(1);
      return known.prediction;
    }
    const usesContext = this.#policy?.usesContext(decision, input.index) ?? true;
    this.predictionMode = usesContext ? PredictionMode.LL : PredictionMode.SLL;
    try {
      return super.adaptivePredict(input, decision, context);
    } catch (error) {
      if (this.#policy || !(error instanceof NoViableAltException)) throw error;
      // Following the alternative that came furthest confines the error to the token at fault.
      const furthest = error.offendingToken !== error.startToken && error.deadEndConfigs?.configs[0];
      if (!furthest) throw error;
      return furthest.alt;
    }
  }

  override getExistingTargetState(from: DFAState, type: number): DFAState | undefined {
    this.#budget.spend(1);
    return this.#knownTarget(from, type);
  }

  override computeTargetState(dfa: DFA, from: DFAState, type: number): DFAState {
    const before = this.#budget.spent;
    // What is remembered serves both modes, so it must not depend on which came first.
    const mode = this.predictionMode;
    this.predictionMode = PredictionMode.LL;
    const target = super.computeTargetState(dfa, from, type);
    this.predictionMode = mode;
    const costs = this.#costs.get(from) ?? [];
    costs[type + 1] = { units: this.#budget.spent - before, payer: this.#budget };
    this.#costs.set(from, costs);
    return target;
  }

  protected override execATNWithFullContext(...args: Parameters<ParserATNSimulator['execATNWithFullContext']>): number {
    const [dfa, withoutContext] = args;
    const alternative = super.execATNWithFullContext(...args);
    if (alternative !== withoutContext.prediction) this.#policy?.extendTo(dfa.decision);
    return alternative;
  }

  protected override computeStartState(...args: Parameters<ParserATNSimulator['computeStartState']>) {
    const [, context, usesContext] = args;
    // Without the context it is computed once for all files, at a cost that only the grammar's size decides.
    this.#isFreeOfCharge = !usesContext;
    try {
      for (let outer = context.parent; outer; outer = outer.parent) this.#budget.spend(1);
      return super.computeStartState(...args);
    } finally {
      this.#isFreeOfCharge = false;
    }
  }

  protected override closure_(...args: Parameters<ParserATNSimulator['closure_']>): void {
    this.#budget.spend(this.#isFreeOfCharge ? 0 : 1);
    super.closure_(...args);
  }

  #knownTarget(from: DFAState, type: number): DFAState | undefined {
    const cost = this.#costs.get(from)?.[type + 1];
    if (cost && cost.payer !== this.#budget) {
      cost.payer = this.#budget;
      this.#budget.spend(cost.units);
    }
    return super.getExistingTargetState(from, type);
  }
}
