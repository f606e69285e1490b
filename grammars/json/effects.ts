import type { EffectRules } from '../../src/effects/rules.ts';
import { orderedEntries } from '../key-order.ts';

export const jsonEffects: EffectRules = {
  placements: { pair: 'keyed' },
  entries: ['pair'],
  doubtful: orderedEntries('pair'),
  elements: ['array|document > *'],
};
