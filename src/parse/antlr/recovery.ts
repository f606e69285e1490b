import {
  DefaultErrorStrategy,
  type IntervalSet,
  type Parser,
  PlusLoopbackState,
  StarLoopEntryState,
  Token,
} from 'antlr4ng';
import type { SyntaxFault } from '../../syntax/raw-tree.ts';
import type { Budget } from '../budget.ts';

/** A longer list of what was expected tells nothing. */
const MAX_EXPECTED_SHOWN = 6;
const MAX_CHARACTERS_SHOWN = 30;

export const quoted = (text: string): string =>
  `'${text.length > MAX_CHARACTERS_SHOWN ? `${text.slice(0, MAX_CHARACTERS_SHOWN)}…` : text}'`;

/** ANTLR's way to go on after a syntax error, but a stray token does not end the list in which it stands. */
export class Recovery extends DefaultErrorStrategy {
  readonly faults: SyntaxFault[] = [];

  constructor(readonly budget: Budget) {
    super();
  }

  override sync(parser: Parser): void {
    const state = parser.atn.states[parser.state];
    if (!(state instanceof StarLoopEntryState || state instanceof PlusLoopbackState)) return;
    const type = parser.tokenStream.LA(1);
    if (type === Token.EOF || parser.atn.nextTokens(state).contains(type)) return;
    const expected = this.getExpectedTokens(parser);
    if (expected.contains(type)) return;
    this.reportUnwantedToken(parser);
    this.consumeUntil(parser, this.getErrorRecoverySet(parser).addSet(expected));
  }

  override reportError(parser: Parser): void {
    this.reportUnwantedToken(parser);
  }

  override reportMissingToken(parser: Parser): void {
    this.reportUnwantedToken(parser);
  }

  override reportUnwantedToken(parser: Parser): void {
    if (this.errorRecoveryMode) return;
    const expected = this.getExpectedTokens(parser).toArray();
    const names = expected.map((type) => (type === Token.EOF ? 'the end' : parser.vocabulary.getDisplayName(type)));
    this.report(parser, names.length <= MAX_EXPECTED_SHOWN ? `; expected ${names.join(' or ')}` : '');
  }

  /** Notes that the next token is out of place, unless that follows from the last error. */
  report(parser: Parser, detail: string): void {
    if (this.errorRecoveryMode) return;
    this.beginErrorCondition(parser);
    const { type, start, text = '' } = parser.getCurrentToken();
    const found = type === Token.EOF ? 'end of the file' : quoted(text);
    this.faults.push({ offset: start, message: `unexpected ${found}${detail}` });
  }

  override getErrorRecoverySet(parser: Parser): IntervalSet {
    for (let context = parser.context; context; context = context.parent) this.budget.spend(1);
    return super.getErrorRecoverySet(parser);
  }

  /** ANTLR's own would search through all enclosing rules by recursion. */
  override singleTokenInsertion(parser: Parser): boolean {
    const after = parser.atn.states[parser.state]?.transitions[0].target.stateNumber as number;
    const fits = parser.atn.getExpectedTokens(after, parser.context).contains(parser.tokenStream.LA(1));
    if (fits) this.reportMissingToken(parser);
    return fits;
  }
}
