import type { Profile } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';

const NAMED = 'function_declaration|initializer|subscript_declaration|type_declaration|type_alias|accessor';
const LISTS = 'arguments|parameters|tuple|collection|subscript|conditions|type_parameters|type_arguments|captures';

export const swift: Profile = {
  name: 'swift',
  detect: { extensions: ['swift'], interpreters: ['swift'] },
  parser: { type: 'peg', files: ['swift.peg'], start: 'source_file' },

  blocks: ['block|closure_body|statements|cases|accessors:has(accessor)'],
  statements: ['else_clause|catch_clause'],
  declarations: [
    NAMED,
    'case_declaration',
    'source_file > property_declaration',
    'type_declaration > block > property_declaration',
  ],
  keys: [`${NAMED}|binding|enum_case|parameter|argument > name=**`, 'pair > *:first'],
  lists: [LISTS, 'supertypes|constraints|tuple_type|modifiers'],
  names: ['identifier'],
  literals: ['number|constant|regex'],
  conditionalLines: { open: String.raw`^\s*#if\b`, close: String.raw`^\s*#endif\b` },

  comments: ['comment'],
  commentStyles: SLASH_COMMENTS,
  codeInProse: [String.raw`^[ \t]*(?:swift-tools-version|swift-format-ignore|swiftformat:|sourcery:|MARK:).*`],
  strings: ['string'],
  holes: ['interpolation'],
  spacing: { 'string:text(/^#*"""/)': 'indented' },
  opening: '// *swift-tools-version',

  optional: ['";":not(ERROR|tokens > ";")', `${LISTS} > ",":trailing`],
  parentheses: ['conditions > tuple:single:not(*:has(argument))'],
  transparent: ['accessors:bare'],
  spelling: { number: 'grouped-digits', directive: 'any-spacing' },

  labels: {
    'type_declaration > block > function_declaration': 'method',
    function_declaration: 'function',
    initializer: 'initializer',
    subscript_declaration: 'subscript',
    ...Object.fromEntries(
      ['class', 'struct', 'enum', 'protocol', 'actor', 'extension'].map((word) => [
        `type_declaration:has("${word}")`,
        word,
      ]),
    ),
    'type_declaration > block > property_declaration': 'property',
    'case_declaration|case_clause|enum_case': 'case',
    accessor: 'accessor',
    import_declaration: 'import',
    directive: 'directive',
    'else_clause|catch_clause': 'clause',
    'case_condition|binding_condition': 'condition',
    'arguments > *:not(identifier|string|number)': 'argument',
    'generic_type|optional_type|member_type|function_type|collection_type|modified_type|tuple_type': 'type',
    pair: 'entry',
    number: 'numeric literal',
  },
};
