import type { Profile } from '../../src/languages/profile.ts';

/** The front end gives the roles. */
export const markdown: Profile = {
  name: 'markdown',
  aliases: ['md'],
  detect: { extensions: ['md', 'markdown', 'mdown', 'mkd'] },
  parser: { type: 'markdown' },
  holes: ['hard_break|code_space|emphasis_mark|">"'],
  // Lines that common extensions read: alerts, containers, admonitions, formulas and template tags.
  codeInProse: [String.raw`^[ \t>]*(?:\[![\w-]+\]|:::|!!! |\?\?\? |\{%|\{\{[<%]).*`, String.raw`^[ \t>]*\$\$[^]*?\$\$`],
  spelling: {
    hard_break: 'any-spacing',
    bullet: 'any-bullet',
    number: 'any-numbering',
    'thematic_break|underline|fence|table_rule': 'drawn-line',
    emphasis_mark: 'star-emphasis',
  },
  isReadInOrder: true,
  labels: {
    section: 'section',
    'heading|title': 'heading',
    'heading_mark|underline': 'heading level',
    paragraph: 'paragraph',
    'bullet_list|ordered_list': 'list',
    list_item: 'list item',
    'bullet|number|first_number': 'list marker',
    block_quote: 'block quote',
    '">"': 'quote mark',
    code_block: 'code block',
    code_language: 'language',
    fence: 'fence',
    'line|blank_line': 'line',
    html_block: 'HTML block',
    html_comment: 'comment',
    front_matter: 'front matter',
    link_definition: 'link definition',
    table: 'table',
    'table_header|table_row|table_rule': 'row',
    table_cell: 'cell',
    thematic_break: 'thematic break',
    hard_break: 'line break',
  },
};
