import type { EffectRules } from '../../src/effects/rules.ts';

const MEMBERS = 'function_declaration|initializer|subscript_declaration|type_declaration|type_alias';
const MACRO = 'attribute:text(/^@(?!MainActor\\b)[A-Z]/)';

export const swiftEffects: EffectRules = {
  placements: { [`source_file > ${MEMBERS}`]: 'free', [`type_declaration > block > ${MEMBERS}`]: 'free' },
  positional: { 'arguments > *:not(argument)': 'which parameter gets each argument' },
  doubtful: {
    [`type_declaration:has(modifiers:has(${MACRO})) > block > *`]: 'a macro sees the members in their order',
  },
  pinned: { 'comment:text(/swift-tools-version/)': 'is read by the package manager' },
};
