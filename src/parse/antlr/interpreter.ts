import {
  type ATN,
  type ATNState,
  BailErrorStrategy,
  BufferedTokenStream,
  ListTokenSource,
  ParseCancellationException,
  ParserInterpreter,
  PredictionContextCache,
  Token,
  Vocabulary,
} from 'antlr4ng';
import type { SyntaxFault } from '../../syntax/raw-tree.ts';
import { Budget } from '../budget.ts';
import type { CompiledGrammar } from './compiler.ts';
import { ContextPolicy } from './context-policy.ts';
import { Predictor } from './predictor.ts';
import { quoted, Recovery } from './recovery.ts';
import type { TokenType } from './token-types.ts';

/** Hears what the parser does, in order. */
export interface Listener {
  visit(state: ATNState): void;
  leaveRule(): void;
  take(token: Token, isStray: boolean): void;
}

const displayName = ({ name, constants }: TokenType): string =>
  constants.size === 1 ? quoted([...constants][0]) : name;

const streamOf = (tokens: Token[]) => new BufferedTokenStream(new ListTokenSource(tokens));

/** Runs a grammar's parser rules over tokens. It builds no tree of its own. */
export class Interpreter extends ParserInterpreter {
  readonly #predictor: Predictor;
  #budget = new Budget(0, 1);
  #listener?: Listener;

  constructor(
    grammar: CompiledGrammar,
    atn: ATN,
    types: readonly TokenType[],
    readonly startRule: number,
  ) {
    super('', new Vocabulary([], [], types.map(displayName)), grammar.ruleNames, atn, streamOf([]));
    this.#predictor = new Predictor(this, atn, this.interpreter.decisionToDFA, new PredictionContextCache());
    this.interpreter = this.#predictor;
    this.buildParseTrees = false;
    this.removeErrorListeners();
  }

  /** Gives the listener that heard a parse without errors, or null if the quick way finds none. */
  parseQuickly<Heard extends Listener>(tokens: Token[], newListener: () => Heard, budget: Budget): Heard | null {
    this.errorHandler = new BailErrorStrategy();
    const policy = new ContextPolicy();
    do {
      const listener = newListener();
      this.#begin(tokens, listener, budget, policy);
      try {
        this.#parseOnce();
        if (this.tokenStream.LA(1) === Token.EOF) return listener;
      } catch (error) {
        if (!(error instanceof ParseCancellationException)) throw error;
      }
    } while (policy.widenAfterFailure(this.tokenStream.index));
    return null;
  }

  /** Reads all the tokens, whatever errors they hold. */
  parseThoroughly(tokens: Token[], listener: Listener, budget: Budget): SyntaxFault[] {
    const recovery = new Recovery(budget);
    this.errorHandler = recovery;
    this.#begin(tokens, listener, budget, null);
    const openers = this.atn.nextTokens(this.atn.ruleToStartState[this.startRule] as ATNState);
    this.#parseOnce();
    while (this.tokenStream.LA(1) !== Token.EOF) {
      recovery.report(this, ` after the end of the rule ${this.ruleNames[this.startRule]}`);
      const { index } = this.tokenStream;
      if (openers.contains(this.tokenStream.LA(1))) this.#parseOnce();
      if (this.tokenStream.index === index) this.consume();
    }
    return recovery.faults;
  }

  override consume(): Token {
    const token = super.consume();
    if (token.type !== Token.EOF) this.#listener?.take(token, this.errorHandler.inErrorRecoveryMode(this));
    return token;
  }

  protected override visitState(state: ATNState): void {
    this.#budget.spend(1);
    this.#listener?.visit(state);
    const [transition] = state.transitions;
    if (transition.isEpsilon || !transition.label) {
      super.visitState(state);
      return;
    }
    // ANTLR's interpreter refuses the end of the file as a member of a set, as in `(NEWLINE | EOF)`.
    if (transition.matches(this.tokenStream.LA(1), Token.MIN_USER_TOKEN_TYPE, this.atn.maxTokenType)) {
      this.errorHandler.reportMatch(this);
      this.consume();
    } else {
      this.recoverInline();
    }
    this.state = transition.target.stateNumber;
  }

  protected override visitRuleStopState(state: ATNState): void {
    this.#listener?.leaveRule();
    super.visitRuleStopState(state);
  }

  #begin(tokens: Token[], listener: Listener, budget: Budget, policy: ContextPolicy | null): void {
    this.tokenStream = streamOf(tokens);
    this.parentContextStack = [];
    this.#listener = listener;
    this.#budget = budget;
    this.#predictor.begin(budget, policy);
  }

  #parseOnce(): void {
    this.parse(this.startRule);
    this.#listener?.leaveRule();
  }
}
