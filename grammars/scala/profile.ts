import type { Profile } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';

const NAMED = [
  'class_definition|object_definition|trait_definition|enum_definition|function_definition|function_declaration',
  'type_definition|given_definition|package_object|val_declaration|var_declaration',
].join('|');
const LISTS =
  'arguments|parameters|class_parameters|type_arguments|type_parameters|namespace_selectors|tuple_expression';

export const scala: Profile = {
  name: 'scala',
  detect: { extensions: ['scala', 'sc', 'sbt'], interpreters: ['scala'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-scala',
    version: '0.24.0',
    integrity: 'sha512-vkMuAUrBZ1zZz2XcGDQk18Kz73JkpgaeXzbNVobPke0G35sd9jH32aUxG6OLRKM7et0TbsfqkWf4DeJoGk4K1g==',
    file: 'tree-sitter-scala.wasm',
  },

  blocks: ['block|indented_block|template_body|with_template_body|enum_body|case_block|indented_cases|enumerators'],
  statements: ['catch_clause|finally_clause', 'case_clause > body=*'],
  declarations: [NAMED, 'compilation_unit|template_body > val_definition|var_definition'],
  keys: [`${NAMED} > name=*`, 'val_definition|var_definition > pattern=*'],
  lists: [LISTS],
  names: ['identifier|type_identifier|operator_identifier'],
  literals: ['integer_literal|floating_point_literal|character_literal|boolean_literal|null_literal'],

  comments: ['comment|block_comment'],
  commentStyles: SLASH_COMMENTS,
  strings: ['string|interpolated_string'],
  holes: ['interpolation'],
  offside: true,

  // A block on the next line is an argument, unless a blank line stands before it.
  adjoining: ['block|template_body|case_block:after(*)'],

  optional: [
    `${LISTS} > ",":trailing`,
    // Without it, a block or an operator on the next line goes on with the expression, as does anything after `a b`.
    '";":not(";":before(*:text(/^[^\\w"@(]/))):not(";":after(*:text(/\\w[ \\t]+\\w+$/):not(import_declaration|package_clause))):not(for_expression:has("(") > enumerators > ";")',
  ],
  spelling: { 'integer_literal|floating_point_literal': 'any-case' },

  labels: {
    'template_body > function_definition|function_declaration': 'method',
    'function_definition|lambda_expression': 'function',
    class_definition: 'class',
    object_definition: 'object',
    trait_definition: 'trait',
    enum_definition: 'enum',
    type_definition: 'type',
    given_definition: 'given',
    'val_definition|val_declaration': 'value',
    'var_definition|var_declaration': 'variable',
    import_declaration: 'import',
    case_clause: 'case',
    'integer_literal|floating_point_literal': 'numeric literal',
    'boolean_literal|null_literal': 'constant',
    'arguments > *:not(identifier|string)': 'argument',
    class_parameter: 'parameter',
  },
};
