import type { Profile } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';
import { PHP_GAPS } from './gaps.ts';

const NAMED = [
  'function_definition|method_declaration|class_declaration|interface_declaration|trait_declaration',
  'enum_declaration|enum_case|namespace_definition',
].join('|');
const LISTS = 'arguments|formal_parameters|array_creation_expression|namespace_use_group|anonymous_function_use_clause';
const INTERPOLATING = 'encapsed_string|heredoc_body|shell_command_expression';

/** Blank lines after it are printed. */
const LAST_END_TAG = 'text_interpolation:not(*:has(text|php_tag)) > php_end_tag';

export const php: Profile = {
  name: 'php',
  aliases: ['html+php'],
  detect: { extensions: ['php', 'phtml'], interpreters: ['php'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-php',
    version: '0.24.2',
    integrity: 'sha512-zwgAePc/HozNaWOOfwRAA+3p8yhuehRw8Fb7vn5qd2XjiIc93uJPryDTMYTSjBRjVIUg/KY6pM3rRzs8dSwKfw==',
    file: 'tree-sitter-php.wasm',
  },
  gaps: PHP_GAPS,
  embedded: [{ in: 'text', language: 'html', isOneDocument: true }],

  blocks: ['compound_statement|declaration_list|enum_declaration_list|switch_block|colon_block|match_block'],
  statements: [
    'else_clause|else_if_clause|catch_clause|finally_clause',
    'case_statement|default_statement > *:not(value=*)',
    'if_statement|else_clause|else_if_clause|for_statement|foreach_statement|while_statement > body=*:not(compound_statement|colon_block)',
  ],
  declarations: [NAMED, 'property_declaration|const_declaration'],
  keys: [
    `${NAMED}|property_element|argument > name=*`,
    'const_element > name:first',
    'array_element_initializer > *:before("=>")',
  ],
  lists: [LISTS, 'base_clause|class_interface_clause|list_literal'],
  names: ['name'],
  literals: ['integer|float|boolean|null'],

  comments: ['comment'],
  commentStyles: [...SLASH_COMMENTS, { open: '#' }],
  strings: ['string|encapsed_string|heredoc|nowdoc|shell_command_expression', LAST_END_TAG],
  padding: { [LAST_END_TAG]: 'whole lines' },
  holes: [`${INTERPOLATING} > *:not(string_content|escape_sequence)`],
  quoting: { interchangeable: 'without escapes' },
  spacing: { 'heredoc|nowdoc': 'indented' },
  // All that stands before the first tag is printed, and then no header can be sent.
  opening: String.raw`<\?`,
  byteOrderMark: true,
  spaced: ['php_tag:after(php_end_tag)', 'variable_name > name', 'qualified_name|namespace_name > name|"\\"'],

  optional: [`${LISTS}|match_block > ",":trailing`, 'object_creation_expression > arguments:empty'],
  transparent: ['argument|array_element_initializer:bare'],
  kinds: { encapsed_string: 'string' },
  spelling: { 'integer|float|boolean|null': 'any-case' },
  keywordsInAnyCase: true,

  imports: ['namespace_use_declaration'],
  labels: {
    'function_definition|anonymous_function|arrow_function': 'function',
    method_declaration: 'method',
    class_declaration: 'class',
    interface_declaration: 'interface',
    trait_declaration: 'trait',
    enum_declaration: 'enum',
    namespace_definition: 'namespace',
    property_declaration: 'property',
    'const_declaration|boolean|null': 'constant',
    'namespace_use_declaration|use_declaration': 'use',
    'else_clause|else_if_clause|catch_clause|finally_clause': 'clause',
    'case_statement|default_statement|enum_case': 'case',
    'integer|float': 'numeric literal',
    variable_name: 'variable',
    'simple_parameter|variadic_parameter|property_promotion_parameter': 'parameter',
    array_element_initializer: 'entry',
    array_creation_expression: 'array',
    'function_call_expression|member_call_expression|scoped_call_expression': 'call',
    'binary_expression|unary_op_expression|conditional_expression|member_access_expression': 'expression',
    'primitive_type|named_type|optional_type|union_type': 'type',
  },
};
