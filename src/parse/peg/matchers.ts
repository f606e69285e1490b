import { cached } from '../../collections/cached.ts';
import { fields, kinds } from '../../syntax/kinds.ts';
import type { Expression, Grammar } from './notation.ts';
import { ahead, isAtEnd, until } from './recovery.ts';
import type { PegMatcher } from './scanner.ts';
import { isTerminal, Terminals } from './terminals.ts';

const never: PegMatcher = () => false;

/** Turns a grammar's rules into functions. A rule is compiled when it is first tried. */
export class Matchers {
  readonly #terminals: Terminals;
  readonly #rules = new Map<string, PegMatcher>([
    ['END', isAtEnd],
    ['LINE_END', (scanner) => scanner.isAtLineEnd()],
  ]);

  constructor(readonly grammar: Grammar) {
    this.#terminals = new Terminals(grammar);
  }

  /** A rule that a grammar need not have. */
  optionalRule(name: string): PegMatcher {
    return this.grammar.rules.has(name) ? this.rule(name) : never;
  }

  rule(name: string): PegMatcher {
    return cached(this.#rules, name, () => {
      const body = this.grammar.rules.get(name);
      if (!body) throw new Error(`the grammar has no rule '${name}'`);
      const kind = name.startsWith('_') ? undefined : kinds.id(name);
      return isTerminal(body) ? this.#terminals.matcher(body, kind) : this.#nonTerminal(body, kind);
    });
  }

  #nonTerminal(body: Expression, kind: number | undefined): PegMatcher {
    let matcher: PegMatcher | undefined;
    return (scanner) => {
      matcher ??= this.compile(body);
      scanner.budget.spend(1);
      const outerStart = scanner.ruleStart;
      const first = scanner.nodes.size;
      scanner.ruleStart = first;
      const matches = matcher(scanner);
      scanner.ruleStart = outerStart;
      if (matches && kind !== undefined) scanner.nodes.wrap(kind, 0, first);
      return matches;
    };
  }

  compile(expression: Expression): PegMatcher {
    switch (expression.type) {
      case 'literals':
      case 'pattern':
        return this.#terminals.matcher(expression);
      case 'in file':
        return inFile(this.#terminals.regExp(expression.source, 'm'));
      case 'reference':
        return this.rule(expression.name);
      case 'wrap':
        return wrap(kinds.id(expression.name));
      case 'sequence':
        return sequence(expression.parts.map((part) => this.compile(part)));
      case 'choice':
        return choice(expression.parts.map((part) => this.compile(part)));
      case 'field':
        return inField(fields.id(expression.name), this.compile(expression.part));
      case 'mode':
        return withMode(expression.name, this.compile(expression.part));
      case 'in mode':
        return (scanner) => scanner.mode === expression.name;
      case 'until':
        return until(this.compile(expression.part), this.compile(expression.end), this.optionalRule('_kept_in_errors'));
      default:
        return OPERATORS[expression.type](this.compile(expression.part));
    }
  }
}

const OPERATORS = {
  optional: (part) => (scanner) => part(scanner) || true,
  repeated: (part) => (scanner) => {
    for (let { at } = scanner; part(scanner) && scanner.at > at; ) at = scanner.at;
    return true;
  },
  ahead,
  'not ahead': (part) => {
    const isAhead = ahead(part);
    return (scanner) => !isAhead(scanner);
  },
  adjacent: (part) => (scanner) => {
    const outer = scanner.adjacentAt;
    scanner.adjacentAt = scanner.at;
    const matches = part(scanner);
    scanner.adjacentAt = outer;
    return matches;
  },
} satisfies Record<string, (part: PegMatcher) => PegMatcher>;

function sequence(parts: readonly PegMatcher[]): PegMatcher {
  return (scanner) => {
    const { at } = scanner;
    const { size } = scanner.nodes;
    for (let nth = 0; nth < parts.length; nth++) {
      // A construct that is open at the end of the file is accepted. To fail would try every alternative at every level.
      if (!parts[nth](scanner) && !scanner.isCutShort(size)) return scanner.backtrack(at, size);
    }
    return true;
  };
}

function choice(parts: readonly PegMatcher[]): PegMatcher {
  return (scanner) => {
    for (let nth = 0; nth < parts.length; nth++) if (parts[nth](scanner)) return true;
    return false;
  };
}

function inField(field: number, part: PegMatcher): PegMatcher {
  return (scanner) => {
    const first = scanner.nodes.size;
    if (!part(scanner)) return false;
    scanner.nodes.assign(field, first);
    return true;
  };
}

function withMode(mode: string, part: PegMatcher): PegMatcher {
  return (scanner) => {
    const outer = scanner.mode;
    scanner.mode = mode;
    const matches = part(scanner);
    scanner.mode = outer;
    return matches;
  };
}

function wrap(kind: number): PegMatcher {
  return (scanner) => {
    scanner.nodes.wrap(kind, 0, scanner.ruleStart);
    return true;
  };
}

function inFile(pattern: RegExp): PegMatcher {
  return (scanner) => cached(scanner.found, pattern, () => pattern.test(scanner.text));
}
