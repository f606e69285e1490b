import { ParseFailure } from './front-end.ts';

/**
 * A unit is one character, token, state or rule visited. Most of ANTLR's work goes into learning the grammar's
 * decisions, which for a large SQL grammar takes millions of units whatever the size of the file.
 */
const UNITS = { base: 30_000_000, perCharacter: 200 };
const UNITS_BETWEEN_LOOKS_AT_THE_CLOCK = 50_000;

/** The work that one file's parse may take. */
export class Budget {
  spent = 0;
  #nextCheck = 0;
  readonly #limit: number;

  constructor(
    characters: number,
    effort: number,
    readonly deadline = Number.POSITIVE_INFINITY,
  ) {
    this.#limit = effort * (UNITS.base + UNITS.perCharacter * characters);
  }

  spend(units: number): void {
    this.spent += units;
    if (this.spent <= this.#nextCheck) return;
    if (this.spent > this.#limit) throw new ParseFailure('the parser ran out of its budget, which --effort raises');
    if (performance.now() > this.deadline) throw new ParseFailure('the parser ran out of time');
    this.#nextCheck = Math.min(this.#limit, this.spent + UNITS_BETWEEN_LOOKS_AT_THE_CLOCK);
  }
}
