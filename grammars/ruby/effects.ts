import type { EffectRules } from '../../src/effects/rules.ts';
import { KEYS_ARE_ORDERED } from '../key-order.ts';

export const rubyEffects: EffectRules = {
  placements: { pair: 'keyed' },
  entries: ['pair'],
  doubtful: { pair: KEYS_ARE_ORDERED },
  pinned: { 'comment:text(/^#(!|\\s*(-\\*-|[\\w-]+\\s*[:=]))/)': 'may be a magic comment, whose place has a meaning' },
};
