import type { Profile } from '../../src/languages/profile.ts';
import { directives, SLASH_COMMENTS } from '../comment-styles.ts';

const NAMED = 'type_declaration|type_alias|function_declaration|enum_constant';
const BODIES = 'class_body|enum_body';
const LISTS = 'arguments|parameters|optional_parameters|collection|collection_pattern';

export const dart: Profile = {
  name: 'dart',
  detect: { extensions: ['dart'], interpreters: ['dart'] },
  parser: { type: 'peg', files: ['dart.peg'], start: 'library' },

  blocks: [`block|cases|statements|switch_cases|${BODIES}`],
  statements: [
    'else_clause|catch_clause|cascade_section',
    'if_statement|for_statement|while_statement > *:after(")"):not(block)',
  ],
  declarations: [NAMED, `library|${BODIES} > variable_declaration`],
  keys: [`${NAMED}|variable|parameter > name=*`, 'pair > *:before(":")'],
  lists: [
    LISTS,
    'parenthesized:has(",")',
    'type_arguments|type_parameters|initializers|supertypes|combinator|modifiers',
  ],
  names: ['identifier|variable_name'],
  literals: ['number|constant|symbol'],

  comments: ['comment'],
  commentStyles: [...directives('#!'), ...SLASH_COMMENTS],
  codeInProse: [String.raw`^[ \t]*(?:ignore(?:_for_file)?:|@dart ?=|dart format |coverage:|\{@\w+).*`],
  strings: ['string'],
  holes: ['interpolation'],

  // `(a,)` is a record, and `(a)` is not.
  optional: [
    `${LISTS}|enum_body|switch_cases > ",":trailing`,
    'enum_body > ",":before(";")',
    'enum_body > ";":before("}")',
    'parenthesized|object_pattern|record_type > ",":trailing:after(*:after(","))',
    'parenthesized|object_pattern > ",":trailing:after(pair)',
  ],
  spelling: { number: 'hex-digits' },

  labels: {
    ...Object.fromEntries(
      ['class', 'enum', 'mixin', 'extension'].map((word) => [`type_declaration:has("${word}")`, word]),
    ),
    type_alias: 'type alias',
    [`${BODIES} > function_declaration:has(name=*:text(/^_?[A-Z]/))`]: 'constructor',
    [`${BODIES} > function_declaration`]: 'method',
    'function_declaration|function_expression': 'function',
    [`${BODIES} > variable_declaration`]: 'field',
    'library > variable_declaration': 'variable',
    enum_constant: 'enum constant',
    'directive:has("import")': 'import',
    directive: 'directive',
    'case_clause|switch_case': 'case',
    'else_clause|catch_clause': 'clause',
    'arguments > *:not(identifier|string|number)': 'argument',
    'qualified_type|generic_type|nullable_type|function_type|record_type': 'type',
    pair: 'entry',
    number: 'numeric literal',
  },
};
