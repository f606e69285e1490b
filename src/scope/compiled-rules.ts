import { Rules } from '../syntax/rules.ts';
import type { ModuleRules, ScopeRules } from './rules.ts';

const pattern = (source?: string, flags?: string) => (source ? new RegExp(source, flags) : undefined);

function compileModules(rules: ModuleRules) {
  return {
    ...rules,
    paths: Rules.of(rules.paths),
    wildcards: Rules.of(rules.wildcards),
    packageName: Rules.of(rules.packageName),
    library: pattern(rules.library),
    inProject: pattern(rules.inProject),
    unwritten: pattern(rules.unwritten, 'g'),
    freeNamesAreModules: pattern(rules.freeNamesAreModules),
    fileLocal: Rules.of(rules.fileLocal),
    headers: pattern(rules.headers),
  };
}

export function compileScopeRules(rules: ScopeRules) {
  return {
    ...rules,
    scopes: Rules.from(rules.scopes),
    outside: Rules.of(rules.outside),
    uses: Rules.from(rules.uses),
    namespaces: Rules.from(rules.namespaces),
    self: Rules.of(rules.self),
    ownMembers: Rules.of(rules.ownMembers),
    super: Rules.of(rules.super),
    otherSelf: Rules.of(rules.otherSelf),
    types: Rules.from(rules.types),
    heads: Rules.from(rules.heads),
    nulls: Rules.of(rules.nulls),
    reopened: Rules.of(rules.reopened),
    constructors: Rules.of(rules.constructors),
    modules: compileModules(rules.modules),
    dictated: Rules.of(rules.dictated),
    overloads: Rules.of(rules.overloads),
    data: Rules.of(rules.data),
    commonMembers: wordSet(rules.commonMembers),
  };
}

export type CompiledScopeRules = ReturnType<typeof compileScopeRules>;

export const wordSet = (words = ''): ReadonlySet<string> => new Set(words.match(/\S+/g));
