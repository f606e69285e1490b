import type { EffectRules } from '../../src/effects/rules.ts';
import { KEYS_ARE_ORDERED } from '../key-order.ts';

const PAIR = 'array_element_initializer:has("=>")';
const ENTRIES = [PAIR, 'argument:has(name=*)'];

export const phpEffects: EffectRules = {
  placements: { [PAIR]: 'keyed' },
  entries: ENTRIES,
  doubtful: Object.fromEntries(ENTRIES.map((entry) => [entry, KEYS_ARE_ORDERED])),
  pinned: { 'comment:text(/@/)': 'may hold an annotation, which applies to what follows it' },
};
