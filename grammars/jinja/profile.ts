import type { Profile } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { tagRules } from './tags.ts';

/** Many frameworks have `{{ a }}` in their HTML, so only a statement shows a template. */
const STATEMENT = String.raw`\{%[-+]?\s*\w[^\n]{0,500}%\}`;

export const jinja: Profile = {
  name: 'jinja',
  aliases: ['django', 'html+django', 'html+jinja', 'htmldjango'],
  detect: { extensions: ['j2', 'jinja', 'jinja2', 'djhtml'], claims: { html: STATEMENT, htm: STATEMENT } },
  parser: { type: 'jinja' },
  template: {
    // The text of a message is looked up in a catalogue.
    keepsSpace: String.raw`^...?\s*(?:blocktrans(?:late)?|trans)\b(?!.*\btrimmed\b)`,
    // Ansible sets `trim_blocks`.
    mayTrimLineBreak: true,
    trimsBefore: '^\\{[{%#]-',
    trimsAfter: '-[}%#]\\}$',
  },
  isParsedWhole: true,
  ...combined(tagRules, {
    keys: ['block_start > title', 'block_start > variable:after("macro")'],
    literals: ['number'],
    strings: ['string'],
    quoting: { interchangeable: 'without escapes' },
    commentStyles: [
      { open: '{#-', close: '-#}' },
      { open: '{#', close: '#}' },
    ],
    // Django parts a tag's arguments by white space: `a -1` is two.
    spaced: ['statement_tag|block_start > number:after("-")'],
    optional: ['group:several > ",":trailing'],
    labels: {
      'template_block:has(block_start:has("macro"))': 'macro',
      'variable|binding': 'variable',
      member: 'attribute',
      filter: 'filter',
      number: 'numeric literal',
      group: 'arguments',
    },
  }),
};
