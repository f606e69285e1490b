import type { EffectRules } from '../../src/effects/rules.ts';

/** Jupyter sorts the keys of its JSON, and other editors do not. */
export const notebookEffects: EffectRules = {
  placements: { pair: 'keyed', cells_member: 'free', 'cell > *': 'free' },
  entries: ['pair|cells_member', 'cell > *'],
  elements: ['array > *'],
};
