import {
  type ATN,
  type ATNState,
  type BlockStartState,
  LoopEndState,
  NotSetTransition,
  PlusBlockStartState,
  RuleTransition,
  StarBlockStartState,
  StarLoopEntryState,
  Token,
} from 'antlr4ng';
import { Role } from '../../syntax/roles.ts';
import { allSteps, firstSteps, leadsTo, type NetworkStep, stateAfter } from './network.ts';
import type { TokenType } from './token-types.ts';

/** A token's type, or the complement (`~`) of a rule's index. */
export type GrammarSymbol = number;

const ANY_TOKEN = 0;
const NO_ROLE = 0;

/** A loop of the grammar whose rounds are statements or the members of a list. */
export interface Repetition {
  readonly role: number;
  /** What its members are made of. */
  readonly symbols: ReadonlySet<GrammarSymbol>;
  /** How many phrases before the loop may be its first member: three in `a '=' b (',' a '=' b)*`. */
  readonly reachBack: number;
  /** Whether its last member follows it, as in `(a ',')* a`. */
  readonly reachesForward: boolean;
}

/** Works out from the shape of the parser's rules what repeats in them. Each answer is found when first needed. */
export class Repetitions {
  readonly #loops: (Repetition | null)[] = [];
  readonly #recursiveLists: number[] = [];
  readonly #separators = new Map<GrammarSymbol, number>();
  readonly #singleTokens = new Map<GrammarSymbol, boolean>();

  constructor(
    readonly atn: ATN,
    readonly types: readonly TokenType[],
  ) {}

  /** The loop that begins each round at this state, if it is a repetition. */
  loopAt(state: StarLoopEntryState | PlusBlockStartState): Repetition | null {
    let loop = this.#loops[state.stateNumber];
    if (loop === undefined) {
      loop = this.recursiveList(state.ruleIndex) ? null : this.#classifyLoop(state);
      this.#loops[state.stateNumber] = loop;
    }
    return loop;
  }

  /** The role of a rule that repeats by naming itself, as in `items: item ',' items | item`; else 0. */
  recursiveList(rule: number): number {
    this.#recursiveLists[rule] ??= this.#classifyRule(rule);
    return this.#recursiveLists[rule];
  }

  /** `Role.List` for a comma, `Role.Block` for a semicolon or a line break, the same for a rule of those; else 0. */
  separates(symbol: GrammarSymbol): number {
    return remembered(this.#separators, symbol, NO_ROLE, () => {
      if (symbol < 0) {
        const roles = symbolsOf(allSteps(this.#startOf(~symbol))).map((inner) => this.separates(inner));
        return roles.includes(NO_ROLE) ? NO_ROLE : (roles[0] ?? NO_ROLE);
      }
      const { constants, isLineBreak } = this.types[symbol];
      if (isLineBreak) return Role.Block;
      if (!constants.size || [...constants].some((text) => text !== ',' && text !== ';')) return NO_ROLE;
      return constants.has(',') ? Role.List : Role.Block;
    });
  }

  /** Whether the symbol always matches just one token, as a rule for names or for modifiers does. */
  isSingleToken(symbol: GrammarSymbol): boolean {
    if (symbol >= 0) return true;
    return remembered(this.#singleTokens, symbol, false, () => {
      const steps = allSteps(this.#startOf(~symbol));
      const isAlone = (step: NetworkStep) => !firstSteps(stateAfter(step)).length;
      return steps.every(isAlone) && symbolsOf(steps).every((inner) => this.isSingleToken(inner));
    });
  }

  #classifyLoop(state: StarLoopEntryState | PlusBlockStartState): Repetition | null {
    if (state instanceof StarLoopEntryState && state.precedenceRuleDecision) return null;
    const choice = state instanceof PlusBlockStartState ? state.loopBackState : state;
    const targets = choice.transitions.map(({ target }) => target);
    const start = targets.find((target) => !(target instanceof LoopEndState)) as BlockStartState;
    const end = start.endState as ATNState;
    const body = allSteps(start, end);
    const outside = allSteps(this.#startOf(state.ruleIndex)).filter((step) => !body.includes(step));
    const firsts = symbolsOf(firstSteps(start, end));
    const lasts = symbolsOf(body.filter((step) => leadsTo(step, end)));
    const before = symbolsOf(outside.filter((step) => leadsTo(step, state)));
    const after = symbolsOf(firstSteps(targets.find((target) => target instanceof LoopEndState) as ATNState));

    const isSeparator = (symbol: GrammarSymbol) => this.separates(symbol) !== NO_ROLE;
    const memberSteps = body.filter((step) => !symbolsOf([step]).every(isSeparator));
    const symbols = new Set(symbolsOf(memberSteps));
    if (!symbols.size) return null;
    const leads = firsts.some(isSeparator);
    const trails = lasts.some(isSeparator);
    if (leads || trails) {
      const hasComma = [...firsts, ...lasts].some((symbol) => this.separates(symbol) === Role.List);
      const continuesPhrase = leads && (hasComma || firsts.every(isSeparator));
      return {
        role: hasComma ? Role.List : Role.Block,
        symbols,
        reachBack: continuesPhrase && before.some((symbol) => symbols.has(symbol)) ? memberSteps.length : 0,
        reachesForward: lasts.every(isSeparator) && after.some((symbol) => symbols.has(symbol)),
      };
    }
    // `modifier*`, `term ('+' term)*` and `value ('.' name | '[' index ']')*` each make one phrase.
    const isOfTokens = firsts.length === symbolsOf(body).length && firsts.every((each) => this.isSingleToken(each));
    const isChain = before.some(
      (symbol) => lasts.includes(symbol) && !firsts.includes(symbol) && !this.#isMark(symbol),
    );
    const isSuffix = firsts.every((symbol) => this.#isMark(symbol)) && before.some((symbol) => !this.#isMark(symbol));
    return isOfTokens || isChain || isSuffix
      ? null
      : { role: Role.Block, symbols, reachBack: 0, reachesForward: false };
  }

  #classifyRule(rule: number): number {
    const start = this.#startOf(rule);
    const symbols = new Set(symbolsOf(allSteps(start)));
    if (!symbols.delete(~rule) && !start.isLeftRecursiveRule) return NO_ROLE;
    const roles = [...symbols].map((symbol) => this.separates(symbol));
    const members = [...symbols].filter((symbol) => !this.separates(symbol));
    if (members.length !== 1) return NO_ROLE;
    return roles.includes(Role.List) || this.isSingleToken(members[0]) ? Role.List : Role.Block;
  }

  /** Punctuation or an operator. */
  #isMark(symbol: GrammarSymbol): boolean {
    const constants = symbol > 0 ? [...this.types[symbol].constants] : [];
    return constants.length > 0 && !constants.some((text) => /\p{L}/u.test(text));
  }

  #startOf(rule: number) {
    return this.atn.ruleToStartState[rule] as NonNullable<ATN['ruleToStartState'][number]>;
  }
}

/** Whether the state begins one more operator of a left-recursive rule. */
export const beginsOperator = (state: ATNState, previous: ATNState | undefined): boolean =>
  state instanceof StarBlockStartState && previous instanceof StarLoopEntryState && previous.precedenceRuleDecision;

function symbolsOf(steps: readonly NetworkStep[]): GrammarSymbol[] {
  return steps.flatMap((step) => {
    if (step instanceof RuleTransition) return [~step.ruleIndex];
    if (!step.label || step instanceof NotSetTransition) return [ANY_TOKEN];
    return step.label.toArray().filter((type) => type !== Token.EOF);
  });
}

/** `meanwhile` is the answer for a rule that is met again inside itself. */
function remembered<Value>(answers: Map<number, Value>, key: number, meanwhile: Value, find: () => Value): Value {
  if (!answers.has(key)) answers.set(key, meanwhile).set(key, find());
  return answers.get(key) as Value;
}
