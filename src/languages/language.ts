import { CODE_IN_PROSE, DIRECTIVES } from '../../grammars/code-in-prose.ts';
import { kinds } from '../syntax/kinds.ts';
import { Role } from '../syntax/roles.ts';
import { Rules } from '../syntax/rules.ts';
import type { Selector } from '../syntax/selector.ts';
import type { SyntaxTree, TreeFile } from '../syntax/tree.ts';
import { Operators } from './operators.ts';
import type { Embedding, Padding, Profile, Spacing } from './profile.ts';
import type { SpellingRule } from './spelling.ts';

export type Tree = SyntaxTree<Language>;
export type ParsedFile = TreeFile<Language>;

/** How the tree builder treats a node of the parser's. The bits lie above those of `Role`, and share a number with them. */
export const Treatment = {
  Hole: 1 << 16,
  Verbatim: 1 << 17,
  Parentheses: 1 << 18,
  Transparent: 1 << 19,
  Merged: 1 << 20,
  Markup: 1 << 21,
  MarkupText: 1 << 22,
  MarkupSpace: 1 << 23,
  Respelled: 1 << 24,
  OtherKind: 1 << 25,
  MarkupBreak: 1 << 26,
  Leading: 1 << 27,
  Spaced: 1 << 28,
  Padded: 1 << 29,
  Unparsed: 1 << 30,
} as const;

/** A profile, compiled. */
export class Language {
  readonly name: string;
  /** Found before all else, because other rules look past comments. */
  readonly comments: Rules<true>;
  /** Bits of `Role` and `Treatment`. */
  readonly traits: Rules<number>;
  readonly spelling: Rules<SpellingRule>;
  readonly kinds: Rules<number>;
  readonly labels: Rules<string>;
  readonly titles: Rules<true>;
  readonly imports: Rules<true>;
  readonly spacing: Rules<Spacing>;
  readonly padding: Rules<Padding>;
  readonly unbroken: Rules<true>;
  readonly lineStarts: Rules<true>;
  readonly aligned: Rules<true>;
  readonly adjoining: Rules<true>;
  readonly unquoted: Rules<true>;
  readonly operators?: Operators;
  readonly embedded: Rules<Embedding>;
  /** Find the lines that tools read. */
  readonly codeInProse: readonly RegExp[];
  readonly codeInComments: readonly RegExp[];
  readonly optionalText: readonly RegExp[];
  readonly obstacles: readonly RegExp[];
  /** Finds the tokens of text that the parser has not split. */
  readonly token?: RegExp;

  constructor(readonly profile: Profile) {
    this.name = profile.name;
    this.comments = Rules.of(profile.comments);
    this.traits = new Rules(traitsOf(profile));
    this.spelling = Rules.from(profile.spelling);
    this.kinds = new Rules(Object.entries(profile.kinds ?? {}).map(([selector, kind]) => [selector, kinds.id(kind)]));
    this.labels = Rules.from(profile.labels);
    this.titles = Rules.of(profile.titles);
    this.imports = Rules.of(profile.imports);
    this.spacing = Rules.from(profile.spacing);
    this.padding = Rules.from(profile.padding);
    this.unbroken = Rules.of(profile.unbroken);
    this.lineStarts = Rules.of(profile.lineStarts);
    this.aligned = Rules.of(profile.aligned);
    this.adjoining = Rules.of(profile.adjoining);
    this.unquoted = Rules.of(profile.quoting?.except);
    this.operators = profile.precedence && new Operators(profile.precedence);
    this.codeInProse = [...CODE_IN_PROSE, ...(profile.codeInProse ?? [])].map((each) => new RegExp(each, 'dgm'));
    this.codeInComments = [...this.codeInProse, new RegExp(DIRECTIVES, 'dgm')];
    this.optionalText = (profile.optionalText ?? []).map((pattern) => new RegExp(pattern, 'y'));
    this.embedded = new Rules((profile.embedded ?? []).map((embedding) => [embedding.in, embedding]));
    this.obstacles = (profile.obstacles ?? []).map((pattern) => new RegExp(pattern, 'gm'));
    this.token = profile.lexing && new RegExp(`${profile.lexing.token}|[^ \\t-\\r]`, 'g');
  }
}

function traitsOf(profile: Profile): [Selector, number][] {
  const groups: [readonly Selector[] | undefined, number][] = [
    [profile.blocks, Role.Block],
    [profile.statements, Role.Statement],
    [profile.declarations, Role.Declaration | Role.Statement],
    [profile.keys, Role.Key],
    [profile.lists, Role.List],
    [['","', ...(profile.separators ?? [])], Role.Separator],
    [profile.names, Role.Name],
    [profile.literals, Role.Literal],
    [profile.strings, Role.String],
    [profile.prose, Role.Prose],
    [profile.optional, Role.Optional],
    [profile.holes, Treatment.Hole],
    [profile.verbatim, Treatment.Verbatim],
    [profile.parentheses, Treatment.Parentheses],
    [profile.precedence?.groups, Treatment.Transparent],
    [profile.transparent, Treatment.Transparent],
    [profile.merged, Treatment.Merged],
    [profile.markup?.elements, Treatment.Markup],
    [profile.markup?.text, Treatment.MarkupText],
    [profile.markup?.spaces, Treatment.MarkupSpace],
    [profile.markup?.breaks, Treatment.MarkupBreak],
    [profile.leading, Treatment.Leading],
    [profile.spaced, Treatment.Spaced],
    [Object.keys(profile.padding ?? {}), Treatment.Padded],
    [profile.lexing?.unparsed, Treatment.Unparsed],
    [Object.keys(profile.spelling ?? {}), Treatment.Respelled],
    [Object.keys(profile.kinds ?? {}), Treatment.OtherKind],
  ];
  return groups.flatMap(([selectors = [], bits]) => selectors.map((selector): [Selector, number] => [selector, bits]));
}
