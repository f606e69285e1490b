import type { Profile } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';

const CONTAINERS = 'struct_declaration|enum_declaration|union_declaration|opaque_declaration';
const LISTS = 'parameters|arguments|initializer_list|error_set_declaration';

export const zig: Profile = {
  name: 'zig',
  detect: { extensions: ['zig'] },
  parser: {
    type: 'tree-sitter',
    package: '@tree-sitter-grammars/tree-sitter-zig',
    version: '1.1.2',
    integrity: 'sha512-J0L31HZ2isy3F5zb2g5QWQOv2r/pbruQNL9ADhuQv2pn5BQOzxt80WcEJaYXBeuJ8GHxVT42slpCna8k1c8LOw==',
    file: 'tree-sitter-zig.wasm',
  },

  blocks: [`block|${CONTAINERS}`],
  statements: ['else_clause|switch_case'],
  declarations: [
    'function_declaration|test_declaration|container_field',
    `source_file|${CONTAINERS} > variable_declaration`,
  ],
  keys: [
    'function_declaration|container_field > name=*',
    'variable_declaration > identifier:first',
    'test_declaration > string|identifier',
    'initializer_list > assignment_expression > left=*',
  ],
  lists: [LISTS, 'call_expression'],
  names: ['identifier'],
  literals: ['integer|float|character|boolean'],

  comments: ['comment'],
  commentStyles: SLASH_COMMENTS,
  strings: ['string|multiline_string'],
  spacing: { multiline_string: 'indented' },

  optional: [
    `${LISTS}|${CONTAINERS}|call_expression|switch_expression > ",":trailing`,
    'switch_case > ",":before("=>")',
  ],
  transparent: ['labeled_statement|block_expression:bare'],

  imports: ['variable_declaration:text(/^const \\w+ = @import\\("[^"]*"\\)[\\w.]*;$/)'],
  labels: {
    function_declaration: 'function',
    test_declaration: 'test',
    container_field: 'field',
    struct_declaration: 'struct',
    enum_declaration: 'enum',
    union_declaration: 'union',
    switch_case: 'prong',
    else_clause: 'clause',
    'integer|float': 'numeric literal',
    boolean: 'constant',
    'call_expression|builtin_function': 'call',
  },
};
