import type { Profile } from '../../src/languages/profile.ts';
import { C_TOKEN, CONDITIONAL_LINES, CONDITIONALS } from '../c/preprocessor.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';
import { binary, cLevels } from '../operators.ts';

const NAMED = [
  'class_declaration|struct_declaration|interface_declaration|enum_declaration|record_declaration|namespace_declaration',
  'delegate_declaration|method_declaration|constructor_declaration|destructor_declaration|property_declaration',
  'event_declaration|local_function_statement',
].join('|');
const INITIALIZERS =
  'initializer_expression|collection_expression|anonymous_object_creation_expression|enum_member_declaration_list';

export const csharp: Profile = {
  name: 'csharp',
  aliases: ['c#', 'c-sharp'],
  detect: { extensions: ['cs', 'csx'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-c-sharp',
    version: '0.24.0',
    integrity: 'sha512-M7VLq8mZEmPz3HNyocw484Pdai/DdSycrSlFrLqzjmhUPqhph3VellWbtx9mWcyTXgHWpNQzymFDrLt8IIna5w==',
    file: 'tree-sitter-c_sharp.wasm',
  },

  blocks: ['block|declaration_list|switch_body|accessor_list'],
  statements: [
    'catch_clause|finally_clause|switch_expression_arm',
    'switch_section > *:not(*:before(":")):not(*:before(when_clause))',
    'if_statement > consequence=*:not(block)',
    'if_statement > alternative=*:not(block)',
    'for_statement|foreach_statement|while_statement|do_statement|using_statement > body=*:not(block)',
  ],
  declarations: [NAMED, 'field_declaration|event_field_declaration|operator_declaration|indexer_declaration'],
  keys: [
    `${NAMED}|variable_declarator|enum_member_declaration|argument > name=*`,
    'operator_declaration > parameters=*',
    'indexer_declaration > "this"',
    'initializer_expression > assignment_expression > left=*',
  ],
  lists: [
    INITIALIZERS,
    'argument_list|bracketed_argument_list|parameter_list|type_argument_list|type_parameter_list|base_list',
    'attribute_list|attribute_argument_list|tuple_expression',
  ],
  names: ['identifier|implicit_parameter'],
  literals: ['integer_literal|real_literal|character_literal|boolean_literal|null_literal'],

  comments: ['comment'],
  commentStyles: SLASH_COMMENTS,
  strings: ['string_literal|verbatim_string_literal|raw_string_literal|interpolated_string_expression'],
  holes: ['interpolation'],
  spacing: { raw_string_literal: 'indented' },
  verbatim: ['interpolation_format_clause'],
  spaced: ['interpolation_brace:after(interpolation_format_clause)'],

  lexing: { unparsed: [], token: C_TOKEN },
  conditionalLines: CONDITIONAL_LINES,
  obstacles: CONDITIONALS,

  optional: [`${INITIALIZERS}|switch_expression|property_pattern_clause > ",":trailing`],
  precedence: {
    // Around anything else they may count: `(a?.b).c` ends the short cut, and `(a)(b)` is a cast.
    groups: ['parenthesized_expression:has(binary_expression|conditional_expression)'],
    levels: [
      [
        'right',
        'assignment_expression > operator=**',
        'lambda_expression > "=>"',
        'conditional_expression > "?"',
        'query_expression|throw_expression|ref_expression',
      ],
      ['right', binary('??')],
      ...cLevels(),
    ],
    bounds: ['interpolation_brace', '"="|"=>"|"return"', 'conditional_expression|argument > ":"'],
    // Without them, `f((a < b), (c > (d)))` calls a generic method, and `$"{(a ? b : c)}"` has a format.
    needed: [
      'argument > *:text(/</)',
      'parenthesized_expression:text(/:/):inside(interpolation)',
      'parenthesized_expression:text(/\\b(?:is|as|switch|with)\\b|\\.\\./)',
    ],
  },
  transparent: ['global_statement', 'argument|collection_element|expression_element:bare'],
  spelling: { 'integer_literal|real_literal': 'any-case' },

  imports: ['using_directive'],
  labels: {
    'class_declaration|record_declaration': 'class',
    struct_declaration: 'struct',
    interface_declaration: 'interface',
    enum_declaration: 'enum',
    enum_member_declaration: 'enum member',
    'namespace_declaration|file_scoped_namespace_declaration': 'namespace',
    'method_declaration|operator_declaration': 'method',
    local_function_statement: 'function',
    constructor_declaration: 'constructor',
    'property_declaration|indexer_declaration': 'property',
    accessor_declaration: 'accessor',
    field_declaration: 'field',
    'event_declaration|event_field_declaration': 'event',
    'text:text(/^#/)': 'directive',
    using_directive: 'using',
    'catch_clause|finally_clause': 'clause',
    'switch_section|switch_expression_arm': 'case',
    attribute_list: 'attribute',
    'integer_literal|real_literal': 'numeric literal',
    'boolean_literal|null_literal': 'constant',
    'argument_list > *:not(identifier|string_literal)': 'argument',
    invocation_expression: 'call',
    lambda_expression: 'lambda',
    'binary_expression|prefix_unary_expression|conditional_expression|member_access_expression': 'expression',
    'predefined_type|generic_name|nullable_type|array_type': 'type',
  },
};
