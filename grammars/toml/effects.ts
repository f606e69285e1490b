import type { EffectRules } from '../../src/effects/rules.ts';
import { orderedEntries } from '../key-order.ts';

export const tomlEffects: EffectRules = {
  placements: { 'pair|table|table_array_element': 'keyed' },
  entries: ['pair|table'],
  doubtful: orderedEntries('pair|table'),
  elements: ['array > *'],
  pinned: { table_array_element: 'starts an element to which later tables may belong' },
};
