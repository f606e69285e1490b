import type { EffectRules } from '../../src/effects/rules.ts';

export const tomlEffects: EffectRules = {
  placements: { 'pair|table|table_array_element': 'keyed' },
  ranked: { 'array > *': 'the position of each element' },
  pinned: { table_array_element: 'starts an element to which later tables may belong' },
};
