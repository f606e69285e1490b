import type { Profile } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { stylesheetRules } from './stylesheet.ts';

export const scss: Profile = {
  name: 'scss',
  detect: { extensions: ['scss'] },
  parser: { type: 'peg', files: ['stylesheet.peg', 'scss.peg'], start: 'stylesheet' },
  ...combined(stylesheetRules, {
    statements: ['else_clause'],
    declarations: ['mixin_statement|function_statement|nested_properties'],
    keys: ['mixin_statement|function_statement|nested_properties > *:first'],
    names: ['name'],
    // `(a,)` is a list and `(a)` is not, and `var(--a,)` has an empty default.
    optional: [
      'parenthesized:several > ",":trailing',
      'parenthesized > ",":trailing:after(pair)',
      'include_statement|import_statement > arguments > ",":trailing',
      'parameters > ",":trailing',
    ],
    labels: {
      mixin_statement: 'mixin',
      function_statement: 'function',
      else_clause: 'clause',
      'parenthesized:has(pair)': 'map',
    },
  }),
};
