import type { Profile } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';
import { KOTLIN_GAPS } from './gaps.ts';

const NAMED = 'function_declaration|class_declaration|object_declaration|companion_object';
const LISTS = [
  'value_arguments|function_value_parameters|class_parameters|type_arguments|type_parameters|lambda_parameters',
  'collection_literal|multi_variable_declaration',
].join('|');
const BRACKETS = 'parenthesized_expression|value_arguments|function_value_parameters|class_parameters';
const CONSTANT = 'identifier:text(/^(?:true|false|null)$/)';

const PARENTHESIZED = [1, 2, 3].reduce((inner) => String.raw`\((?:[^()]|${inner})*\)`, String.raw`\([^()]*\)`);

/** A semicolon is the empty body in `while (next());`, and keeps a lambda on the next line from being an argument. */
const OPTIONAL_SEMICOLON = String.raw`(?<=(?:[^)\s](?<!\belse)|(?<!\b(?:while|for|if)\s*)${PARENTHESIZED})\s*);(?!\s*(?://.*\s*)*[{([.:?*&|+-])`;

export const kotlin: Profile = {
  name: 'kotlin',
  detect: { extensions: ['kt', 'kts'] },
  parser: {
    type: 'tree-sitter',
    package: '@tree-sitter-grammars/tree-sitter-kotlin',
    version: '1.1.0',
    integrity: 'sha512-vlVXaxEE8t2kpJgfZpa8XVvxcnKw9AYtRTgy7KWjsDmAsadk06RxAT80IXOgGQnmM9i/orQn1nD84gPNUHu6DQ==',
    file: 'tree-sitter-kotlin.wasm',
  },
  gaps: KOTLIN_GAPS,

  blocks: ['block|class_body|enum_class_body'],
  statements: [
    'when_entry|catch_block|finally_block',
    'lambda_literal > *:not(lambda_parameters)',
    'if_expression|for_statement|while_statement > *:after(")"|"else"):not(block)',
  ],
  declarations: [NAMED, 'type_alias|enum_entry', 'source_file|class_body|enum_class_body > property_declaration'],
  keys: [
    `${NAMED} > name=*`,
    'type_alias > type=*',
    'property_declaration > variable_declaration > identifier',
    'enum_entry > identifier',
    'value_argument > identifier:before("=")',
  ],
  lists: [LISTS, 'delegation_specifiers|modifiers'],
  names: [`identifier:not(${CONSTANT})`],
  literals: ['number_literal|float_literal|character_literal', CONSTANT],

  comments: ['line_comment|block_comment'],
  commentStyles: SLASH_COMMENTS,
  strings: ['string_literal|multiline_string_literal'],
  holes: ['interpolation'],
  unbroken: [
    'return_expression > *',
    ...[
      'binary_expression > "+"|"-"|"*"|"/"|"%"|"<"|">"|"=="|"!="',
      'call_expression > value_arguments',
      'index_expression > "["',
      'infix_expression > identifier:after(*):before(*)',
    ].map((operator) => `${operator}:not(**:inside(${BRACKETS})):not(**:inside(condition=*))`),
  ],

  optional: [
    `${LISTS}|enum_class_body > ",":trailing`,
    'when_entry > ",":before("->")',
    '";":not(if_expression|while_statement|for_statement > ";"):not(";":before(*:text(/^[{([.:*&|+-]/)))',
  ],
  optionalText: [OPTIONAL_SEMICOLON],
  transparent: ['value_argument|annotated_lambda|function_body:bare'],
  // At the top of a file, the grammar may take an annotation with arguments for a statement.
  leading: [`source_file > annotated_expression:before(${NAMED}|property_declaration)`],
  spelling: { number_literal: 'hex-digits' },

  labels: {
    'class_body|enum_class_body > function_declaration': 'method',
    'function_declaration|anonymous_function': 'function',
    'class_declaration:has("interface")': 'interface',
    class_declaration: 'class',
    'object_declaration|companion_object': 'object',
    secondary_constructor: 'constructor',
    'source_file|class_body|enum_class_body > property_declaration': 'property',
    enum_entry: 'enum constant',
    import: 'import',
    when_entry: 'branch',
    'catch_block|finally_block': 'clause',
    'number_literal|float_literal': 'numeric literal',
    [CONSTANT]: 'constant',
    'value_arguments > *:not(identifier|string_literal)': 'argument',
    class_parameter: 'parameter',
    lambda_literal: 'lambda',
    'user_type|nullable_type|function_type': 'type',
  },
};
