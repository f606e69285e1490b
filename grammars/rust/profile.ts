import type { Profile } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';
import { binary, tokens } from '../operators.ts';
import { RUST_GAPS } from './gaps.ts';

const NAMED = [
  'function_item|function_signature_item|struct_item|enum_item|union_item|trait_item|mod_item|const_item|static_item',
  'type_item|associated_type|macro_definition|field_declaration|enum_variant',
].join('|');
const LISTS = [
  'arguments|parameters|closure_parameters|array_expression|field_initializer_list|use_list|type_arguments',
  'type_parameters|ordered_field_declaration_list|where_clause|struct_pattern|tuple_struct_pattern|slice_pattern',
].join('|');
const TUPLES = 'tuple_expression|tuple_pattern|tuple_type';
const JUMP = 'expression_statement:last:has(return_expression|break_expression|continue_expression)';
const STANDARD_MACRO =
  'macro=*:text(/\\b(?:vec|format|e?print(?:ln)?|write(?:ln)?|(?:debug_)?assert(?:_eq|_ne)?|panic|matches)$/)';
const LONE_EXPRESSION = [
  'block:single:not(*:has(label|let_declaration|empty_statement))',
  `:not(*:has(expression_statement:has(";"):not(${JUMP})))`,
].join('');

export const rust: Profile = {
  name: 'rust',
  detect: { extensions: ['rs'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-rust',
    version: '0.24.0',
    integrity: 'sha512-NWemUDf629Tfc90Y0Z55zuwPCAHkLxWnMf2RznYu4iBkkrQl2o/CHGB7Cr52TyN5F1DAx8FmUnDtCy9iUkXZEQ==',
    file: 'tree-sitter-rust.wasm',
    incremental: true,
  },
  gaps: RUST_GAPS,

  blocks: ['block|declaration_list|field_declaration_list|enum_variant_list|match_block'],
  statements: ['else_clause|macro_rule'],
  declarations: [NAMED, 'impl_item'],
  keys: [
    `${NAMED} > name=*`,
    'impl_item > trait=*',
    'impl_item > type=*',
    'field_initializer > field=*',
    'let_declaration > pattern=identifier',
  ],
  lists: [LISTS, TUPLES, 'trait_bounds'],
  separators: ['trait_bounds > "+"', 'macro_definition > ";"'],
  names: ['identifier|field_identifier|type_identifier|shorthand_field_identifier|metavariable'],
  literals: ['integer_literal|float_literal|char_literal|boolean_literal'],

  comments: ['line_comment|block_comment'],
  commentStyles: SLASH_COMMENTS,
  // Indented code in documentation is a doctest too.
  codeInProse: [String.raw`^([ \t]*)\S.*\n[ \t]*(?<code>(?:\n(?:[ \t]*\n)*\1 {4,}\S.*)+)`],
  verbatim: ['macro_invocation:has(macro=*:text(/\\bstringify$/)) > token_tree'],
  strings: ['string_literal|raw_string_literal'],

  optional: [
    `${LISTS}|field_declaration_list|enum_variant_list > ",":trailing`,
    `${TUPLES}:several > ",":trailing`,
    'match_arm > ","',
    // Any other macro may have a rule that tells the two apart. Alone in parentheses, the comma may make a tuple.
    `macro_invocation:has(${STANDARD_MACRO}) > token_tree > ",":trailing`,
    `token_tree:text(/^[[{]/):inside(macro_invocation:has(${STANDARD_MACRO})) > ",":trailing`,
    `token_tree:has(",":not(",":trailing)):inside(macro_invocation:has(${STANDARD_MACRO})) > ",":trailing`,
    'token_tree:inside(attribute) > ",":trailing',
    'macro_definition > ";":trailing',
  ],
  precedence: {
    // Around anything else they may count: `(a.f)()` calls a field.
    groups: ['parenthesized_expression:has(binary_expression)'],
    levels: [
      ['none', 'closure_expression|return_expression|break_expression|range_expression|assignment_expression'],
      ['left', binary('||')],
      ['left', binary('&&')],
      ['none', binary('==', '!=', '<', '<=', '>', '>=')],
      ['left', binary('|')],
      ['left', binary('^')],
      ['left', binary('&')],
      ['left', binary('<<', '>>')],
      ['left', binary('+', '-')],
      ['left', binary('*', '/', '%')],
    ],
    bounds: [
      tokens('=>', 'return', 'if', 'while', 'match'),
      'let_declaration|assignment_expression|const_item|static_item > "="',
      'field_initializer > ":"',
    ],
    // A brace may end the statement or start its body, and `a as u8 < b` starts a list of types.
    needed: ['parenthesized_expression:text(/\\{|\\bas\\b/)', 'let_declaration:has("else") > *'],
  },
  parentheses: [JUMP, `match_arm > value=${LONE_EXPRESSION}`, `closure_expression > body=${LONE_EXPRESSION}`],
  transparent: ['expression_statement:bare'],
  leading: ['attribute_item'],
  spelling: { 'integer_literal:not(token_tree > *)': 'hex-digits' },

  titles: ['impl_item > type=generic_type > type=*', 'impl_item > type=*'],
  imports: ['use_declaration|extern_crate_declaration'],
  labels: {
    'impl_item|trait_item > declaration_list > function_item|function_signature_item': 'method',
    'function_item|function_signature_item': 'function',
    struct_item: 'struct',
    enum_item: 'enum',
    enum_variant: 'variant',
    trait_item: 'trait',
    impl_item: 'impl',
    mod_item: 'module',
    'const_item|static_item|boolean_literal': 'constant',
    macro_definition: 'macro',
    'field_declaration|field_initializer': 'field',
    use_declaration: 'use',
    'attribute_item|inner_attribute_item': 'attribute',
    match_arm: 'match arm',
    else_clause: 'clause',
    'integer_literal|float_literal': 'numeric literal',
    'arguments > *:not(identifier|string_literal)': 'argument',
    'call_expression|macro_invocation': 'call',
    closure_expression: 'closure',
    'binary_expression|unary_expression|field_expression|reference_expression': 'expression',
    'type_item|associated_type|primitive_type|generic_type|reference_type': 'type',
    'scoped_identifier|scoped_type_identifier': 'path',
  },
};
