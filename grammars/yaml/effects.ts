import type { EffectRules } from '../../src/effects/rules.ts';

export const yamlEffects: EffectRules = {
  placements: { 'block_mapping|flow_mapping > *': 'keyed' },
  ranked: { 'block_sequence|flow_sequence|stream > *': 'the position of each element' },
  links: { defines: ['anchor_name'], mentions: ['alias_name'] },
};
