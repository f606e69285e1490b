import type { EffectRules } from '../../src/effects/rules.ts';
import { VALUES_ARE_ORDERED } from '../key-order.ts';

const NAMED_ARGUMENT = 'arguments > pair';

export const dartEffects: EffectRules = {
  // Variables at the top of a library are initialised on first use.
  placements: {
    'library > function_declaration|type_declaration|type_alias|variable_declaration': 'free',
    'class_body|enum_body > function_declaration': 'free',
    'directive:has("import")': 'free',
    'combinator > *': 'free',
    'comment:text(/^\\/\\/ ?ignore:/)': 'prefix',
  },
  positional: {
    enum_constant: 'the index of each value',
    'arguments > *:not(pair)': 'which parameter gets each argument',
    'parameters > parameter': 'which argument each parameter gets',
  },
  entries: [NAMED_ARGUMENT],
  doubtful: { [NAMED_ARGUMENT]: VALUES_ARE_ORDERED },
  pinned: { 'comment:text(/@dart ?=/)': 'chooses the version of the language' },
};
