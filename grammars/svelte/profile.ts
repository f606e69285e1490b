import type { Profile } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { elementRules } from '../html/elements.ts';
import { componentRules } from '../vue/component.ts';

const { markup } = elementRules('');

export const svelte: Profile = {
  name: 'svelte',
  detect: { extensions: ['svelte'] },
  parser: { type: 'svelte' },
  isParsedWhole: true,
  ...combined(componentRules, {
    statements: ['control_block', 'expression_tag:text(/^\\{\\s*@/)'],
    declarations: ['snippet_block'],
    keys: ['signature'],
    titles: ['signature > name=*'],
    strings: ['interpolated_value'],
    prose: ['attribute:text(/^class=/) > interpolated_value'],
    holes: ['expression_tag|block_start|block_branch|block_end'],
    commentStyles: [{ open: '//' }, { open: '/*', close: '*/' }],
    markup: {
      ...markup,
      elements: ['control_block|snippet_block', ...markup.elements],
      // Svelte trims what a block or an element holds.
      breaks: ['block_start|block_branch|block_end', 'start_tag|end_tag', ...markup.breaks],
    },
    labels: {
      control_block: 'block',
      snippet_block: 'snippet',
      'block_start|block_end': 'tag',
      block_branch: 'clause',
      expression_tag: 'expression',
      attribute_tag: 'attribute',
    },
  }),
};
