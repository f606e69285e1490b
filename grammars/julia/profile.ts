import type { Profile } from '../../src/languages/profile.ts';

const BODIES = [
  'function_definition|macro_definition|struct_definition|module_definition|if_statement|elseif_clause|for_statement',
  'while_statement|let_statement|try_statement|catch_clause|do_clause',
].join('|');
const SHORT_FUNCTION = 'assignment:has(call_expression:first)';
const LISTS = 'argument_list|vector_expression|curly_expression';

export const julia: Profile = {
  name: 'julia',
  detect: { extensions: ['jl'], interpreters: ['julia'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-julia',
    version: '0.23.1',
    integrity: 'sha512-3vShY0GIu8ajR6hXzE0pyUk6kkfg4pGx3Bfzm6lGmR9aC3fe+LgoBMlaFJ7JY+t0fNFccc77J8HVP67ukuDMxQ==',
    file: 'tree-sitter-julia.wasm',
  },

  blocks: ['compound_statement|quote_statement|else_clause|finally_clause'],
  statements: [
    `${BODIES} > *:not(signature|type_head|for_binding|let_binding|argument_list):not(condition=*):not(name=*)`,
  ],
  declarations: [
    'function_definition|macro_definition|struct_definition|module_definition|abstract_definition',
    `source_file|module_definition > ${SHORT_FUNCTION}`,
  ],
  keys: [
    'signature|assignment > call_expression:first > *:first',
    'signature > where_expression|typed_expression > call_expression:first > *:first',
    'module_definition > name=*',
    'type_head',
    'named_argument > identifier:first',
  ],
  lists: [LISTS, 'tuple_expression|export_statement|using_statement|selected_import'],
  names: ['identifier'],
  literals: ['integer_literal|float_literal|character_literal|boolean_literal'],

  comments: ['line_comment|block_comment'],
  commentStyles: [{ open: '#=', close: '=#' }, { open: '#' }],
  strings: ['string_literal|prefixed_string_literal|command_literal|prefixed_command_literal'],
  prose: ['source_file|module_definition > string_literal:before(*)'],
  holes: ['string_interpolation'],
  spacing: { 'string_literal:text(/^"""\\n/)': 'indented' },
  // A string documents only what follows it directly.
  adjoining: ['source_file|module_definition > *:after(string_literal)'],
  // There `a -b` is two values and `a - b` is one, but the grammar reads both as one.
  spaced: [
    'matrix_row|vector_expression|macro_argument_list > binary_expression:text(/\\s[-+]\\S/) > operator',
    'argument_list',
    'index_expression > vector_expression',
  ],

  optional: [`${LISTS} > ",":trailing`, 'tuple_expression:several > ",":trailing'],

  labels: {
    function_definition: 'function',
    [`source_file|module_definition > ${SHORT_FUNCTION}`]: 'function',
    macro_definition: 'macro',
    'struct_definition|abstract_definition': 'type',
    module_definition: 'module',
    'using_statement|import_statement': 'import',
    'elseif_clause|else_clause|catch_clause|finally_clause': 'clause',
    'integer_literal|float_literal': 'numeric literal',
    boolean_literal: 'constant',
    'argument_list > *:not(identifier|string_literal)': 'argument',
  },
};
