import type { EffectRules } from '../../src/effects/rules.ts';

export const jsonEffects: EffectRules = {
  placements: { pair: 'keyed' },
  ranked: { 'array|document > *': 'the position of each element' },
};
