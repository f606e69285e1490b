import type { EffectRules } from '../../src/effects/rules.ts';

export const nixEffects: EffectRules = {
  // Values are computed on demand, and attributes are listed by name.
  placements: { 'binding|inherit': 'free', 'formals|inherit > formal|identifier': 'free' },
  elements: ['list > *'],
  pinned: {
    'binding:has(attributes:has("rec"))': 'is `rec` only if no other part of its set comes before it',
  },
};
