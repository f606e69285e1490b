import type { Token } from 'antlr4ng';
import { inWords } from '../../languages/labels.ts';
import type { SyntaxRules } from '../../languages/profile.ts';
import { Kind, kinds } from '../../syntax/kinds.ts';
import { byOffset, RawTree, type SyntaxFault } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import type { Source } from '../../text/source.ts';
import { Budget } from '../budget.ts';
import { type FrontEnd, ParseFailure } from '../front-end.ts';
import type { CompiledGrammar } from './compiler.ts';
import { Interpreter } from './interpreter.ts';
import { LINE_BREAK } from './leaves.ts';
import { loadNetwork } from './network.ts';
import { flatten, PendingPhrase } from './phrase.ts';
import { quoted } from './recovery.ts';
import { Repetitions } from './repetitions.ts';
import { Shaper } from './shaper.ts';
import { type TokenType, tokenTypesOf } from './token-types.ts';
import { Tokenizer, type Tokens } from './tokenizer.ts';

/** A profile that has one of these rules takes the place of what would be inferred. */
const INFERRED_ROLES = {
  blocks: Role.Block,
  declarations: Role.Declaration | Role.Statement,
  keys: Role.Key,
  lists: Role.List,
  names: Role.Name,
  literals: Role.Literal,
} satisfies Partial<Record<keyof SyntaxRules, number>>;

interface Reading {
  readonly tokens: Tokens;
  readonly shaper: Shaper;
  readonly faults: readonly SyntaxFault[];
}

/** Interprets an ANTLR grammar, and infers the roles of its phrases. */
export class Antlr implements FrontEnd {
  readonly #types: TokenType[];
  readonly #tokenizer: Tokenizer;
  readonly #interpreter: Interpreter;
  readonly #repetitions: Repetitions;
  readonly #keptRoles: number;

  constructor(
    readonly grammar: CompiledGrammar,
    readonly startRule: number,
    profile: SyntaxRules,
  ) {
    const lexer = loadNetwork(grammar.lexerAtn);
    const parser = loadNetwork(grammar.parserAtn);
    this.#types = tokenTypesOf(lexer, grammar);
    this.#tokenizer = new Tokenizer(lexer);
    this.#interpreter = new Interpreter(grammar, parser, this.#types, startRule);
    this.#repetitions = new Repetitions(parser, this.#types);
    this.#keptRoles = Object.entries(INFERRED_ROLES).reduce(
      (kept, [rule, roles]) => (rule in profile ? kept & ~roles : kept),
      ~0,
    );
  }

  /** The part of a profile that follows from the grammar. */
  inferredRules(): SyntaxRules {
    const keywords = this.#types.flatMap(({ constants, ignoresCase }) => (ignoresCase ? [...constants] : []));
    const spellings = keywords.filter((text) => !text.includes('"')).map((text) => [`"${text}"`, 'any-case']);
    const rules = this.grammar.ruleNames.filter((rule) => /^\w+$/.test(rule));
    return {
      commentStyles: this.#types
        .flatMap((type) => type.commentStyles)
        .sort((one, other) => other.open.length - one.open.length),
      spelling: { [LINE_BREAK]: 'any-spacing', ...Object.fromEntries(spellings) },
      labels: Object.fromEntries(rules.map((rule) => [rule, inWords(rule)])),
    };
  }

  parse(source: Source, effort: number, deadline?: number): RawTree {
    const { text } = source;
    const { tokens, shaper, faults } = this.#read(text, new Budget(text.length, effort, deadline));
    const rejected = tokens.rejected.flatMap(({ start, end }) => rejectedLeaf(text, start, Math.min(end, text.length)));
    const hidden = tokens.hidden.map((token) => this.#commentOf(token, text));
    const extras = [...rejected, ...hidden, ...shaper.comments].sort((one, other) => one.start - other.start);
    const allFaults = [
      ...faults.map(({ offset, message }) => ({ offset: Math.min(offset, text.length), message })),
      ...rejected.map(({ start, end }) => ({
        offset: start,
        message: `no token matches ${quoted(text.slice(start, end))}`,
      })),
    ].sort(byOffset);
    return new RawTree(flatten(shaper.root(this.startRule, text.length), extras, this.#keptRoles), source, allFaults);
  }

  #read(text: string, budget: Budget): Reading {
    try {
      const asWritten = this.#attempt(text, text, budget);
      // The last line end is formatting, also where a grammar insists on it or has no place for it.
      if (!asWritten.faults.length || asWritten.faults[0].offset < text.trimEnd().lastIndexOf('\n')) return asWritten;
      const mended = this.#attempt(text, text.endsWith('\n') ? text.replace(/\r?\n$/, '') : `${text}\n`, budget);
      return mended.faults.length || mended.tokens.rejected.length ? asWritten : mended;
    } catch (error) {
      if (error instanceof RangeError) throw new ParseFailure('the nesting is too deep for this grammar');
      throw error;
    }
  }

  #attempt(text: string, input: string, budget: Budget): Reading {
    const tokens = this.#tokenizer.tokenize(input, budget);
    const newShaper = () => new Shaper(text, this.grammar.ruleNames, this.#repetitions);
    const quick = this.#interpreter.parseQuickly(tokens.read, newShaper, budget);
    if (quick) return { tokens, shaper: quick, faults: [] };
    const shaper = newShaper();
    return { tokens, shaper, faults: this.#interpreter.parseThoroughly(tokens.read, shaper, budget) };
  }

  #commentOf({ type, start, stop }: Token, text: string): PendingPhrase {
    const end = Math.min(stop + 1, text.length);
    return new PendingPhrase(kinds.id(this.#types[type]?.name ?? 'token'), Role.Comment, start, end);
  }
}

/** White space that no rule matches is an error too, except at the end of the file. */
function rejectedLeaf(text: string, start: number, end: number): PendingPhrase[] {
  if (skipWhiteSpace(text, start, text.length) === text.length) return [];
  return [new PendingPhrase(Kind.error, trimmedEnd(text, start, end) > start ? Role.Error : Role.Space, start, end)];
}
