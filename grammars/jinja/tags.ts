import type { SyntaxRules } from '../../src/languages/profile.ts';

/** What all templates share. The text between the tags has the rules of its own language. */
export const tagRules = {
  comments: ['comment'],
  literals: ['output_text'],
  labels: {
    template_block: 'block',
    'block_start|block_end|statement_tag': 'tag',
    block_branch: 'clause',
    output_tag: 'expression',
  },
} satisfies SyntaxRules;
