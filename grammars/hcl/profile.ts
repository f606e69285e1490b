import type { Profile } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';

export const hcl: Profile = {
  name: 'hcl',
  aliases: ['terraform', 'opentofu'],
  detect: { extensions: ['hcl', 'tf', 'tfvars', 'tofu', 'nomad'] },
  parser: {
    type: 'tree-sitter',
    package: '@tree-sitter-grammars/tree-sitter-hcl',
    version: '1.2.0',
    integrity: 'sha512-2bVnOojkkdMLevp0G4v3ksbNoOQFc/Pt9GAdWX4i3aykVyI+CkktE1hsF/XAeUQFjwgGrVZnEyeCll5oD7Ibfg==',
    file: 'tree-sitter-hcl.wasm',
  },

  blocks: ['body|object'],
  declarations: ['block|attribute|object_elem'],
  keys: ['attribute > identifier', 'object_elem > key=*', 'block > *:before(block_start)'],
  lists: ['tuple|function_arguments'],
  names: ['identifier'],
  literals: ['numeric_lit|bool_lit|null_lit'],

  comments: ['comment'],
  commentStyles: [...SLASH_COMMENTS, { open: '#' }],
  strings: ['string_lit|quoted_template|heredoc_template'],
  holes: [
    'template_interpolation|template_if_intro|template_else_intro|template_if_end|template_for_start|template_for_end',
  ],
  spacing: { 'heredoc_template:text(/^<<-/)': 'indented' },

  lineStarts: ['body > *:after(*)'],

  optional: ['object > ","', 'tuple > ",":before(tuple_end)', 'function_arguments > ",":trailing'],
  transparent: [
    'config_file > body',
    'expression|literal_value|collection_value|template_expr|variable_expr|operation:bare',
    'object_start|object_end|tuple_start|tuple_end|block_start|block_end',
  ],
  kinds: { quoted_template: 'string_lit' },

  titles: ['block > string_lit'],
  labels: {
    block: 'block',
    attribute: 'argument',
    object_elem: 'entry',
    object: 'object',
    tuple: 'list',
    function_call: 'call',
    get_attr: 'attribute',
    numeric_lit: 'numeric literal',
    'bool_lit|null_lit': 'constant',
  },
};
