import type { SyntaxRules } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { elementRules, tagged } from '../html/elements.ts';

/** A name with a capital, a dot, a colon or a hyphen is not HTML's own. */
const COMPONENT = tagged(String.raw`[A-Z][^\s/>]*|\w+[-.:][^\s/>]*|slot|component`, '');

/** What the components of Vue and Svelte share. */
export const componentRules: SyntaxRules = combined(elementRules(''), {
  statements: [`element${COMPONENT}`],
  // Code that did not parse.
  strings: ['expression|iterable|binding|signature|handler'],
  labels: {
    'expression|iterable|handler': 'expression',
    component_name: 'component',
    binding: 'variables',
  },
});
