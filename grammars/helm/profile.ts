import type { Profile } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { tagRules } from '../jinja/tags.ts';

/** Alerts and workflows have `{{ }}` in the strings of plain YAML, so it takes one of Helm's own names to tell. */
const CHART = [
  String.raw`^[^#\n]*?(?<!\$)\{\{[^}\n]{0,200}(?:\.(?:Values|Release|Chart|Files|Capabilities)\b|\b(?:include|define) ")`,
  String.raw`^\{\{-? *(?:if|range|with|template|/\*)`,
].join('|');

export const helm: Profile = {
  name: 'helm',
  aliases: ['go-template', 'go template'],
  detect: { extensions: ['gotmpl', 'gohtml'], claims: { yaml: CHART, yml: CHART, tpl: CHART, txt: CHART } },
  parser: { type: 'go-template' },
  template: {
    trimsBefore: String.raw`^\{\{-\s`,
    trimsAfter: String.raw`\s-\}\}$`,
    indents: String.raw`\bn?indent +(\d+)`,
    printsLines: String.raw`\bnindent\b`,
  },
  isParsedWhole: true,
  ...combined(tagRules, {
    keys: ['block_start > string:after("define"|"block")'],
    literals: ['constant'],
    strings: ['string'],
    commentStyles: ['{{/*', '{{- /*'].map((open) => ({ open, close: '}}' })),
    transparent: ['operand:bare'],
    labels: {
      'template_block:has(block_start:has("define"))': 'template',
      variable: 'variable',
      member: 'field',
      function: 'function',
      'operand|group': 'expression',
    },
  }),
};
