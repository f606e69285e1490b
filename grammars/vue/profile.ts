import type { Profile } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { elementRules } from '../html/elements.ts';
import { componentRules } from './component.ts';

export const vue: Profile = {
  name: 'vue',
  detect: { extensions: ['vue'] },
  parser: { type: 'vue' },
  isParsedWhole: true,
  ...combined(componentRules, {
    markup: { ...elementRules('').markup, breaks: ['dropped_space', ...elementRules('').markup.breaks] },
    holes: ['interpolation'],
    spelling: { 'directive_value > quote': 'any-quote' },
    labels: { interpolation: 'interpolation', 'attribute:has(directive_value)': 'directive' },
  }),
};
