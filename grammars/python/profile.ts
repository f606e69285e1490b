import type { Profile } from '../../src/languages/profile.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';

const LINE_PARTS = [
  'expression_statement|assignment|augmented_assignment|return_statement|assert_statement|expression_list|pattern_list',
  'binary_operator|boolean_operator|comparison_operator|not_operator|unary_operator|conditional_expression|attribute',
  'concatenated_string|lambda|await',
].join('|');
const BRACKETS = [
  'parenthesized_expression|argument_list|parameters|subscript|list|set|dictionary|tuple|interpolation|type_parameter',
  'list_comprehension|set_comprehension|dictionary_comprehension|generator_expression|case_pattern|tuple_pattern',
  'list_pattern|parenthesized_list_splat',
].join('|');

export const python: Profile = {
  name: 'python',
  detect: {
    extensions: ['py', 'pyi', 'pyw'],
    fileNames: ['SConstruct', 'SConscript'],
    interpreters: ['python', 'pypy'],
  },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-python',
    version: '0.25.0',
    integrity: 'sha512-eCmJx6zQa35GxaCtQD+wXHOhYqBxEL+bp71W/s3fcDMu06MrtzkVXR437dRrCrbrDbyLuUDJpAgycs7ncngLXw==',
    file: 'tree-sitter-python.wasm',
    incremental: true,
  },

  blocks: ['block'],
  statements: ['elif_clause|else_clause|except_clause|finally_clause'],
  declarations: ['function_definition|class_definition'],
  keys: ['function_definition|class_definition|keyword_argument > name=*', 'pair > key=*'],
  lists: [
    'argument_list|parameters|lambda_parameters|list|set|dictionary|tuple|expression_list|with_clause',
    'pattern_list|tuple_pattern|list_pattern|import_from_statement|import_statement',
  ],
  names: ['identifier'],
  literals: ['integer|float|true|false|none'],

  comments: ['comment'],
  commentStyles: HASH_COMMENTS,
  strings: ['string'],
  prose: ['expression_statement:bare > string:not(*:has(interpolation))'],
  holes: ['interpolation', 'interpolation:not(*:has("=")) > expression=*'],
  quoting: { interchangeable: true, rawPrefix: 'r', bytesPrefix: 'b', idlePrefix: 'u' },
  verbatim: ['interpolation:has("="|format_specifier)', 'format_specifier'],
  unbroken: [`${LINE_PARTS}:not(*:inside(${BRACKETS})):not(*:inside(with_clause:has("("))) > **`],
  offside: true,

  optional: [
    'line_continuation',
    '";"',
    'argument_list|parameters|lambda_parameters|list|set|dictionary|list_pattern|dict_pattern > ",":trailing',
    'class_pattern|import_from_statement|future_import_statement|with_clause > ",":trailing',
    'tuple|expression_list|pattern_list|tuple_pattern|expression_statement|type_parameter:several > ",":trailing',
    'subscript > ",":trailing:after(*:after(","))',
    'import_from_statement|future_import_statement|with_clause > "("|")"',
    'tuple|tuple_pattern:has(",") > "("|")"',
    'class_definition > argument_list:empty',
  ],
  optionalText: ['\\\n'],
  parentheses: ['parenthesized_expression', 'tuple_pattern:single:not(*:has(","))'],
  // In an annotation the grammar has other kinds for the same code, but not inside parentheses.
  transparent: [
    'generic_type > type_parameter',
    'generic_type > type_parameter > type',
    'union_type|member_type > type',
    'union_type > type > union_type|binary_operator:has("|")',
    'binary_operator:has("|") > left=binary_operator:has("|"):inside(type)',
  ],
  merged: ['decorated_definition > definition=*'],
  kinds: {
    expression_list: 'tuple',
    pattern_list: 'tuple_pattern',
    generic_type: 'subscript',
    union_type: 'binary_operator',
    member_type: 'attribute',
  },
  spelling: { 'integer|float': 'number' },

  labels: {
    'class_definition > block > function_definition': 'method',
    function_definition: 'function',
    class_definition: 'class',
    'import_statement|import_from_statement|future_import_statement': 'import',
    'elif_clause|else_clause|except_clause|finally_clause': 'clause',
    'expression_statement:bare > string': 'docstring',
    'expression_statement:bare:has(string)': 'docstring',
    'integer|float': 'numeric literal',
    'true|false|none': 'constant',
    'argument_list > *:not(identifier|string)': 'argument',
    'parameters|lambda_parameters > *': 'parameter',
    pair: 'entry',
    'binary_operator|boolean_operator|comparison_operator|not_operator|unary_operator': 'expression',
    dotted_name: 'name',
  },
};
