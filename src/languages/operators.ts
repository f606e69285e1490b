import { Rules } from '../syntax/rules.ts';
import type { OperatorLevel, Precedence } from './profile.ts';

export interface Operator {
  /** A higher level binds more tightly. */
  readonly level: number;
  readonly associativity: OperatorLevel[0];
}

/** A profile's `precedence`, compiled. */
export class Operators {
  readonly groups: Rules<true>;
  readonly operators: Rules<Operator>;
  readonly bounds: Rules<true>;
  readonly needed: Rules<true>;

  constructor({ groups, levels, bounds, needed }: Precedence) {
    this.groups = Rules.of(groups);
    this.operators = new Rules(
      levels.flatMap(([associativity, ...selectors], level) =>
        selectors.map((selector) => [selector, { level, associativity }] as const),
      ),
    );
    this.bounds = Rules.of(['","|";"', ...bounds]);
    this.needed = Rules.of(needed);
  }
}
