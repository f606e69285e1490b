import type { Profile } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { stylesheetRules } from '../scss/stylesheet.ts';

export const less: Profile = {
  name: 'less',
  detect: { extensions: ['less'] },
  parser: { type: 'peg', files: ['../scss/stylesheet.peg', 'less.peg'], start: 'stylesheet' },
  ...combined(stylesheetRules, {
    declarations: ['mixin_definition'],
    keys: ['mixin_definition > mixin_name'],
    separators: ['arguments|parameters > ";"'],
    names: ['mixin_name'],
    strings: ['script'],
    spaced: ['unary_expression > *'],
    labels: { mixin_definition: 'mixin', 'mixin_call|variable_call|function_call': 'call' },
  }),
};
