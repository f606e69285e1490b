import type { EffectRules } from '../../src/effects/rules.ts';
import { VALUES_ARE_ORDERED } from '../key-order.ts';

const NAMED_ARGUMENT = 'value_argument:has("=")';

export const kotlinEffects: EffectRules = {
  entries: [NAMED_ARGUMENT],
  doubtful: { [NAMED_ARGUMENT]: VALUES_ARE_ORDERED },
};
