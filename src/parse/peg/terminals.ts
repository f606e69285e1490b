import { cached } from '../../collections/cached.ts';
import { Kind, tokenKind } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import type { Expression, Grammar } from './notation.ts';
import type { PegMatcher } from './scanner.ts';

const WORD_CHARACTER = String.raw`[\w\x80-\uffff]`;

/** `{name}`, but not the `\{name}` of a brace that stands for itself. */
const FRAGMENT = /(?<!\\)\{([a-z_]+)\}/g;

/** Each token's text becomes a kind, and kinds are few. So of what a pattern matches, only short marks are tokens. */
export const MARK = /^[!-/:-@[-`{-~]{1,4}$/;

export const isTerminal = ({ type }: Expression): boolean => type === 'literals' || type === 'pattern';

/** Makes the matchers for a grammar's literals and patterns. */
export class Terminals {
  /** A keyword is not followed by this. */
  readonly #wordCharacter: string;

  constructor(readonly grammar: Grammar) {
    const own = grammar.rules.get('_word_character');
    this.#wordCharacter = own ? this.#sourceOf(own) : WORD_CHARACTER;
  }

  regExp(source: string, flags: string): RegExp {
    return new RegExp(this.#expanded(source), this.grammar.ignoresCase ? `${flags}i` : flags);
  }

  /** The leaf has the given kind, or else is a token or plain text. */
  matcher(terminal: Expression, kind?: number): PegMatcher {
    const pattern = this.regExp(this.#sourceOf(terminal), 'y');
    const mayStartWith = this.#initialsOf(terminal);
    const tokenKinds = new Map<string, number>();
    const tokenKindOf = (text: string) =>
      terminal.type === 'literals' || MARK.test(text)
        ? cached(tokenKinds, text, () => tokenKind(this.grammar.ignoresCase ? text.toLowerCase() : text))
        : undefined;
    return (scanner) => {
      const start = scanner.nextStart();
      if (mayStartWith && !mayStartWith[scanner.text.charCodeAt(start)]) return false;
      pattern.lastIndex = start;
      if (!pattern.test(scanner.text)) return false;
      const end = pattern.lastIndex;
      if (end === start) return true;
      const token = kind ? undefined : tokenKindOf(scanner.text.slice(start, end));
      scanner.nodes.leaf(kind ?? token ?? Kind.text, token ? Role.Token : 0, start, end);
      scanner.at = end;
      return true;
    };
  }

  /** By character code. Most literals that are tried fail here, and their patterns are never compiled. */
  #initialsOf(terminal: Expression): Uint8Array | undefined {
    if (terminal.type !== 'literals') return undefined;
    const initials = new Uint8Array(128);
    for (const text of terminal.texts) {
      initials[text.charCodeAt(0)] = 1;
      if (this.grammar.ignoresCase) initials[text.toUpperCase().charCodeAt(0)] = 1;
    }
    return initials;
  }

  #sourceOf(terminal: Expression | undefined): string {
    if (terminal?.type === 'pattern') return this.#expanded(terminal.source);
    if (terminal?.type !== 'literals') throw new Error('a pattern names a rule that is no literal and no pattern');
    const escaped = terminal.texts
      .toSorted((one, other) => other.length - one.length)
      .map((text) => text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'));
    const words = escaped.filter((text) => /\w$/.test(text));
    const marks = escaped.filter((text) => !/\w$/.test(text));
    return [...(words.length ? [`(?:${words.join('|')})(?!${this.#wordCharacter})`] : []), ...marks].join('|');
  }

  #expanded(source: string): string {
    return source.replace(FRAGMENT, (_, name: string) => `(?:${this.#sourceOf(this.grammar.rules.get(name))})`);
  }
}
