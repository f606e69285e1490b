import type { Profile } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';
import { cLevels, tokens } from '../operators.ts';
import { JAVA_GAPS } from './gaps.ts';

const TYPES = 'class_declaration|interface_declaration|enum_declaration|record_declaration|annotation_type_declaration';
const MEMBERS =
  'method_declaration|constructor_declaration|compact_constructor_declaration|annotation_type_element_declaration|enum_constant';

export const java: Profile = {
  name: 'java',
  detect: { extensions: ['java'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-java',
    version: '0.23.5',
    integrity: 'sha512-Yju7oQ0Xx7GcUT01mUglPP+bYfvqjNCGdxqigTnew9nLGoII42PNVP3bHrYeMxswiCRM0yubWmN5qk+zsg0zMA==',
    file: 'tree-sitter-java.wasm',
    incremental: true,
  },
  gaps: JAVA_GAPS,

  blocks: ['block|constructor_body|class_body|interface_body|enum_body|annotation_type_body|switch_block|module_body'],
  statements: [
    'catch_clause|finally_clause',
    'if_statement > consequence=*:not(block)',
    'if_statement > alternative=*:not(block)',
    'for_statement|enhanced_for_statement|while_statement|do_statement > body=*:not(block)',
    'labeled_statement > *:not(identifier|block)',
    'switch_rule > expression_statement|throw_statement',
  ],
  declarations: [TYPES, MEMBERS, 'field_declaration|constant_declaration'],
  keys: [`${TYPES}|${MEMBERS}|variable_declarator > name=*`, 'element_value_pair > key=*'],
  lists: [
    'argument_list|formal_parameters|inferred_parameters|array_initializer|type_list|throws|modifiers',
    'annotation_argument_list|element_value_array_initializer|type_arguments|type_parameters|resource_specification',
  ],
  names: ['identifier|type_identifier'],
  literals: [
    'decimal_integer_literal|hex_integer_literal|octal_integer_literal|binary_integer_literal',
    'decimal_floating_point_literal|hex_floating_point_literal|character_literal|true|false|null_literal',
  ],

  comments: ['line_comment|block_comment'],
  commentStyles: SLASH_COMMENTS,
  strings: ['string_literal'],
  holes: ['string_interpolation'],
  spacing: { string_literal: 'indented' },

  optional: [
    'array_initializer|element_value_array_initializer|enum_body > ",":trailing',
    'enum_body > ",":before(enum_body_declarations)',
    'class_body|interface_body|enum_body_declarations > ";"',
    `program > ";":after(${TYPES})`,
    'resource_specification > ";":trailing',
  ],
  parentheses: ['inferred_parameters:single'],
  precedence: {
    groups: ['parenthesized_expression'],
    levels: [
      ['right', 'assignment_expression > operator=**', 'lambda_expression > "->"'],
      ['right', 'ternary_expression > "?"'],
      ...cLevels({ relational: ['instanceof_expression > "instanceof"'] }),
      ['right', 'unary_expression > operator=**', 'update_expression > "++"|"--"', 'cast_expression|switch_expression'],
    ],
    bounds: [tokens('=', '->', ':', 'return', 'throw', 'yield', 'assert', 'if', 'while', 'switch', 'synchronized')],
    // An expression in parentheses is no statement, and an assignment cannot be a last branch without them.
    needed: [
      'binary_expression:has("<") > *:has(instanceof_expression)',
      'expression_statement > *',
      'for_statement > *:not(condition=*)',
      'ternary_expression > alternative=*:has(assignment_expression)',
    ],
  },
  transparent: ['switch_block_statement_group', 'enum_body_declarations'],
  kinds: { try_with_resources_statement: 'try_statement', constructor_body: 'block' },
  spelling: {
    'decimal_integer_literal|hex_integer_literal|binary_integer_literal|decimal_floating_point_literal': 'number',
  },

  labels: {
    'class_declaration|record_declaration': 'class',
    'interface_declaration|annotation_type_declaration': 'interface',
    enum_declaration: 'enum',
    enum_constant: 'enum constant',
    method_declaration: 'method',
    'constructor_declaration|compact_constructor_declaration': 'constructor',
    'field_declaration|constant_declaration': 'field',
    import_declaration: 'import',
    'catch_clause|finally_clause': 'clause',
    switch_label: 'case',
    'annotation|marker_annotation': 'annotation',
    'decimal_integer_literal|hex_integer_literal|octal_integer_literal|binary_integer_literal': 'numeric literal',
    'decimal_floating_point_literal|hex_floating_point_literal': 'numeric literal',
    'true|false|null_literal': 'constant',
    'argument_list > *:not(identifier|string_literal)': 'argument',
    'formal_parameter|spread_parameter': 'parameter',
    method_invocation: 'call',
    'binary_expression|unary_expression|ternary_expression|field_access': 'expression',
    'type_identifier|generic_type|array_type|integral_type|floating_point_type|boolean_type|void_type': 'type',
  },
};
