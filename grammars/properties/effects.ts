import type { EffectRules } from '../../src/effects/rules.ts';

export const propertiesEffects: EffectRules = {
  placements: { entry: 'keyed' },
  entries: ['entry'],
  pinned: {
    'entry:has(key:text(/\\\\/))': 'has an escape in its key, and may be equal to another',
    'entry:text(/\\$\\{/)': 'may use the value of an earlier key',
    'comment:text(/^[#!]---/)': 'starts another document in Spring',
  },
};
