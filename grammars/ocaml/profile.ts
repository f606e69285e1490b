import type { Profile, TreeSitterPackage } from '../../src/languages/profile.ts';
import { tokens } from '../operators.ts';

const parser: TreeSitterPackage = {
  type: 'tree-sitter',
  package: 'tree-sitter-ocaml',
  version: '0.24.2',
  integrity: 'sha512-H0RAeCepIyXyTPCQra6yMd7Bn5ZBYkIaddzdLNwVZpM9mCe2e8av+3O6Ojl7Z8YHrV/kYsfHvI2y+Hh7qzcYQQ==',
  file: 'tree-sitter-ocaml.wasm',
};

const ITEMS = 'type_definition|module_definition|module_type_definition|class_definition|exception_definition';
const LISTS = 'list_expression|array_expression|record_expression|record_declaration|record_pattern|list_pattern';

export const ocaml: Profile = {
  name: 'ocaml',
  detect: { extensions: ['ml'], interpreters: ['ocaml'] },
  parser,

  blocks: ['structure|signature|sequence_expression'],
  statements: ['match_case|else_clause', 'let_expression > value_definition', 'let_expression > body=*'],
  declarations: [
    ITEMS,
    'value_specification|external|method_definition',
    'compilation_unit|structure > value_definition',
  ],
  keys: [
    'let_binding > pattern=*',
    'type_binding > name=*',
    'module_binding > module_name',
    'module_type_definition > module_type_name',
    'class_binding > class_name',
    'value_specification|external > value_name',
    'method_definition > method_name',
    'constructor_declaration > constructor_name',
    'field_declaration > field_name',
    'field_expression > field_path',
  ],
  lists: [LISTS, 'variant_declaration|tuple_expression'],
  separators: [
    `${LISTS}|sequence_expression > ";"`,
    'variant_declaration|match_expression|function_expression|try_expression > "|"',
  ],
  names: ['value_name|value_pattern|type_constructor|constructor_name|module_name|field_name|label_name|method_name'],
  literals: ['number|signed_number|character|boolean'],

  comments: ['comment'],
  commentStyles: [
    { open: '(**', close: '*)' },
    { open: '(*', close: '*)' },
  ],
  codeInProse: [String.raw`\{(?:@\w+)?\[[^]*?\]\}|\{v\s[^]*?\sv\}`],
  strings: ['string|quoted_string|quoted_extension|quoted_item_extension'],

  optional: [
    '";;"',
    `${LISTS} > ";":trailing`,
    '"|":after("with"|"function")',
    'variant_declaration > "|":not("|":after(*))',
  ],
  precedence: {
    groups: ['parenthesized_expression:has("("):single:not(*:has(tuple_expression))'],
    // A program may define operators, so none are ranked: parentheses go only around a whole value or a simple one.
    levels: [
      ['none', 'let_expression|match_expression|function_expression|fun_expression|try_expression|if_expression'],
      ['none', 'sequence_expression|infix_expression|cons_expression|sign_expression|set_expression'],
    ],
    bounds: [
      'let_binding|field_expression > "="',
      tokens('in', '->', 'if', 'then', 'match', 'with', 'while', 'do', ';;'),
    ],
    // These reach as far to the right as they can.
    needed: [
      'parenthesized_expression:text(/\\b(?:let|match|function|fun|try|if)\\b|;/):not(let_binding > body=*)',
      'parenthesized_expression:has(signed_number)',
    ],
  },
  transparent: ['value_path|constructor_path|type_constructor_path|module_path:bare'],

  imports: ['open_module'],
  labels: {
    'value_definition:has(let_binding:has(parameter))': 'function',
    'value_definition|value_specification': 'value',
    type_definition: 'type',
    'module_definition|module_type_definition': 'module',
    exception_definition: 'exception',
    open_module: 'open',
    match_case: 'case',
    constructor_declaration: 'constructor',
    'field_declaration|field_expression': 'field',
    'number|signed_number': 'numeric literal',
    application_expression: 'application',
  },
};

export const ocamlInterface: Profile = {
  ...ocaml,
  name: 'ocaml-interface',
  detect: { extensions: ['mli'] },
  parser: { ...parser, file: 'tree-sitter-ocaml_interface.wasm' },
};
