import { EFFECT_RULES } from '../../grammars/semantics.ts';
import { cached } from '../collections/cached.ts';
import { wordSet } from '../scope/compiled-rules.ts';
import { Rules } from '../syntax/rules.ts';
import type { Builtins, CascadeRules, CodeRules, DeclarationOrderRules, EffectRules } from './rules.ts';

const wholly = (pattern: string) => new RegExp(`^(?:${pattern})$`);

function compileDeclarationOrder(rules: DeclarationOrderRules) {
  return {
    defines: Rules.of(rules.defines),
    mentions: Rules.of(rules.mentions),
    completes: Rules.of(rules.completes),
    mayRepeat: Rules.of(rules.mayRepeat),
    macros: Rules.of(rules.macros),
    forbidsShadowing: rules.forbidsShadowing,
  };
}

function compileCascade(rules: CascadeRules) {
  return { names: Rules.of(rules.names), groups: rules.groups.map(wholly), independent: wholly(rules.independent) };
}

/** The key of a built-in: a function's name, or a method's name with the kind of its receiver. */
export const builtinKey = (name: string, receiverKind = ''): string => `${receiverKind} ${name}`;

function compileCode(rules: CodeRules) {
  const { caveats = [], builtins = [] } = rules;
  const keyed = (group: Builtins) =>
    [...wordSet(group.names)].map((name) => [builtinKey(name, group.of), group] as const);
  return {
    forms: Rules.from(rules.forms),
    demands: Rules.from(rules.demands),
    raising: Rules.of(rules.raising),
    caveats: caveats.map(({ givenNames, givenBuiltins, forms, exposes, hasFinalisers }) => ({
      exposes,
      hasFinalisers,
      names: [...wordSet(givenNames)],
      builtins: [...wordSet(givenBuiltins)],
      forms: Rules.from(forms),
    })),
    /** Gives the index of the caveat that a statement triggers. */
    triggers: new Rules(caveats.flatMap(({ given }, nth) => (given ? [[given, nth] as const] : []))),
    commands: Rules.of(rules.commands),
    countsReferences: rules.countsReferences,
    catching: Rules.of(rules.catching),
    loopBodies: Rules.of(rules.loopBodies),
    switchBodies: Rules.of(rules.switchBodies),
    builtins: new Map(builtins.flatMap(keyed)),
    builtinClasses: wordSet(rules.builtinClasses),
    moduleImports: Rules.of(rules.moduleImports),
    sizeMember: rules.sizeMember,
    membersAreKeys: rules.membersAreKeys,
    hasPlainFields: rules.hasPlainFields,
    types: Rules.from(rules.types),
    alwaysBound: Rules.of(rules.alwaysBound),
    binding: Rules.of(rules.binding),
    unbinding: Rules.of(rules.unbinding),
    constants: Rules.of(rules.constants),
    liveImports: Rules.of(rules.liveImports),
    uncertainScope: Rules.of(rules.uncertainScope),
    lazyScopes: Rules.of(rules.lazyScopes),
    predefined: rules.predefined ? wholly(rules.predefined) : undefined,
    parameterAlias: rules.parameterAlias,
  };
}

function compile(rules: EffectRules) {
  return {
    placements: Rules.from(rules.placements),
    positional: Rules.from(rules.positional),
    doubtful: Rules.from(rules.doubtful),
    pinned: Rules.from(rules.pinned),
    elements: Rules.of(rules.elements),
    entries: Rules.of(rules.entries),
    declarationOrder: rules.declarationOrder && compileDeclarationOrder(rules.declarationOrder),
    cascade: rules.cascade && compileCascade(rules.cascade),
    code: rules.code && compileCode(rules.code),
  };
}

export type CompiledEffectRules = ReturnType<typeof compile>;
export type CompiledDeclarationOrder = ReturnType<typeof compileDeclarationOrder>;
export type CompiledCascadeRules = ReturnType<typeof compileCascade>;
export type CompiledCodeRules = ReturnType<typeof compileCode>;

const compiled = new Map<string, CompiledEffectRules>();

export function effectRulesOf(languageName: string): CompiledEffectRules | undefined {
  if (!Object.hasOwn(EFFECT_RULES, languageName)) return undefined;
  return cached(compiled, languageName, () => compile(EFFECT_RULES[languageName]));
}
