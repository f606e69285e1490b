import type { EffectRules } from '../../src/effects/rules.ts';
import { cssEffects } from '../css/effects.ts';

/** A function of the style sheet's own may set a global variable. */
const CALLS_OWN_FUNCTION = String.raw`*:text(/[\w-](?<![^\w-](?:rgba?|hsla?|var|url|calc|min|max|clamp))\(/)`;

/** For SCSS and Less. Rules, mixins and variables are left out, since they may produce any declaration. */
export const stylesheetEffects: EffectRules = {
  placements: {
    [`declaration:has(property_name):not(${CALLS_OWN_FUNCTION})`]: 'cascade',
    'selectors > *': 'free',
  },
  cascade: cssEffects.cascade && { ...cssEffects.cascade, names: ['property_name'] },
};
