// Reads the `.peg` files of the built-in grammars. docs/writing-a-grammar.md describes the notation.

export type Expression =
  | { readonly type: 'literals'; readonly texts: readonly string[] }
  | { readonly type: 'pattern' | 'in file'; readonly source: string }
  | { readonly type: 'reference' | 'wrap' | 'in mode'; readonly name: string }
  | { readonly type: 'sequence' | 'choice'; readonly parts: readonly Expression[] }
  | { readonly type: 'optional' | 'repeated' | 'ahead' | 'not ahead' | 'adjacent'; readonly part: Expression }
  | { readonly type: 'field' | 'mode'; readonly name: string; readonly part: Expression }
  | { readonly type: 'until'; readonly part: Expression; readonly end: Expression };

export interface Grammar {
  readonly rules: ReadonlyMap<string, Expression>;
  /** Literals and patterns match in any case. */
  readonly ignoresCase: boolean;
}

const PATTERN = /\/((?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+)\//y;
const PREFIXES = { '&': 'ahead', '!': 'not ahead', '~': 'adjacent' } as const;
const ON_SAME_LINE: Expression = { type: 'not ahead', part: { type: 'reference', name: 'LINE_END' } };

const sequence = (...parts: Expression[]): Expression => (parts.length === 1 ? parts[0] : { type: 'sequence', parts });

/** Of two rules with one name the later wins, so that a dialect can be written as additions to another grammar. */
export function readGrammar(text: string): Grammar {
  return new Reader(text).grammar();
}

class Reader {
  #at = 0;

  constructor(readonly text: string) {}

  grammar(): Grammar {
    const rules = new Map<string, Expression>();
    let ignoresCase = false;
    while (!this.#take(/$/y)) {
      if (this.#take(/%any-case/y)) ignoresCase = true;
      else rules.set(this.#expect(/(\w+) =/y, 'a rule')[1], this.#choice());
    }
    return { rules, ignoresCase };
  }

  #choice(): Expression {
    const parts = [this.#sequence()];
    while (this.#take(/\|/y)) parts.push(this.#sequence());
    return parts.length === 1 ? parts[0] : { type: 'choice', parts };
  }

  #sequence(): Expression {
    const parts = [this.#prefixed()];
    // A rule's later lines are indented.
    while (!this.#take(/(?=[|)]|$)|(?<=\n)/y)) parts.push(this.#prefixed());
    return sequence(...parts);
  }

  #prefixed(): Expression {
    const [prefix, field, mode] = this.#take(/[&!~^]|(\w+):|<(\w+)>/y) ?? [];
    if (!prefix) return this.#repetition();
    const part = this.#prefixed();
    if (field) return { type: 'field', name: field, part };
    if (mode) return { type: 'mode', name: mode, part };
    return prefix === '^' ? sequence(ON_SAME_LINE, part) : { type: PREFIXES[prefix as keyof typeof PREFIXES], part };
  }

  #repetition(): Expression {
    const part = this.#primary();
    switch (this.#take(/(?<!\s)[?*+]|%(?= )|\.\.\./y)?.[0]) {
      case '?':
        return { type: 'optional', part };
      case '*':
        return { type: 'repeated', part };
      case '+':
        return sequence(part, { type: 'repeated', part });
      case '%':
        return sequence(part, { type: 'repeated', part: sequence(this.#prefixed(), part) });
      case '...':
        return { type: 'until', part, end: this.#prefixed() };
      default:
        return part;
    }
  }

  #primary(): Expression {
    const literal = this.#take(/'([^'\n]+)'|"([^"\n]+)"/y);
    if (literal) return { type: 'literals', texts: [literal[1] ?? literal[2]] };
    const literals = this.#take(/\[([^\]]+)\]/y);
    if (literals) return { type: 'literals', texts: literals[1].trim().split(/\s+/) };
    const mode = this.#take(/\?<(\w+)>/y);
    if (mode) return { type: 'in mode', name: mode[1] };
    if (this.#take(/\?/y)) return { type: 'in file', source: this.#expect(PATTERN, 'a pattern')[1] };
    const pattern = this.#take(PATTERN);
    if (pattern) return { type: 'pattern', source: pattern[1] };
    if (this.#take(/->/y)) return { type: 'wrap', name: this.#expect(/\w+/y, 'a kind')[0] };
    if (!this.#take(/\(/y)) return { type: 'reference', name: this.#expect(/\w+/y, 'an expression')[0] };
    const group = this.#choice();
    this.#expect(/\)/y, "')'");
    return group;
  }

  #expect(pattern: RegExp, what: string): RegExpExecArray {
    const found = this.#take(pattern);
    if (found) return found;
    throw new Error(`expected ${what} at: ${this.text.slice(this.#at).split('\n', 1)[0]}`);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    this.#match(/(?:\s+|#.*)*/y);
    return this.#match(pattern);
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.text);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }
}
