import type { EffectRules } from '../../src/effects/rules.ts';
import { orderedEntries } from '../key-order.ts';

const ENTRIES = 'block_mapping|flow_mapping > *';

export const yamlEffects: EffectRules = {
  placements: { [ENTRIES]: 'keyed' },
  entries: [ENTRIES],
  doubtful: {
    ...orderedEntries(ENTRIES),
    [`${ENTRIES}:has(key=boolean_scalar|null_scalar)`]: '`true` and `True` are one key',
    [`${ENTRIES}:has(value=*:has(*:has(key=*:text(/^controller$/))))`]: 'routes are tried in order',
  },
  elements: ['block_sequence|flow_sequence|stream > *'],
  declarationOrder: { defines: ['anchor_name'], mentions: ['alias_name'] },
};
