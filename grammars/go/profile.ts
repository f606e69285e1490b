import type { Profile } from '../../src/languages/profile.ts';
import { directives, SLASH_COMMENTS } from '../comment-styles.ts';
import { binary, tokens } from '../operators.ts';
import { GO_GAPS } from './gaps.ts';

const NAMED = 'function_declaration|method_declaration|type_spec|type_alias|field_declaration|method_elem';
const LISTS = 'argument_list|parameter_list|literal_value|type_arguments|type_parameter_list';
const CASES = 'expression_case|type_case|default_case|communication_case';

const SWITCHES = 'expression_switch_statement|type_switch_statement|select_statement';
const BODIES = [
  'source_file|block|statement_list|field_declaration_list|interface_type|import_spec_list|var_spec_list',
  'const_declaration|type_declaration',
].join('|');
const CONTINUING = tokens(
  'func',
  'type',
  'var',
  'const',
  'import',
  'package',
  'if',
  'else',
  'for',
  'range',
  'switch',
  'case',
  'go',
  'defer',
  'map',
  'chan',
  'struct',
  'interface',
  'select',
  'goto',
  'default',
);

export const go: Profile = {
  name: 'go',
  aliases: ['golang'],
  detect: { extensions: ['go'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-go',
    version: '0.25.0',
    integrity: 'sha512-APBc/Dq3xz/e35Xpkhb1blu5UgW+2E3RyGWawZSCNcbGwa7jhSQPS8KsUupuzBla8PCo8+lz9W/JDJjmfRa2tw==',
    file: 'tree-sitter-go.wasm',
    incremental: true,
  },
  gaps: GO_GAPS,

  blocks: [
    'block|field_declaration_list|interface_type|import_spec_list|var_spec_list',
    `${CASES} > statement_list`,
    'const_declaration|type_declaration:has("(")',
  ],
  statements: [CASES, 'if_statement > alternative=if_statement', 'labeled_statement > *:not(label_name)'],
  declarations: [
    'function_declaration|method_declaration|field_declaration|method_elem',
    'source_file > type_declaration|const_declaration|var_declaration',
    'const_declaration|type_declaration:has("(") > const_spec|type_spec|type_alias',
    'var_spec_list > var_spec',
  ],
  keys: [`${NAMED}|const_spec|var_spec > name=*`, 'keyed_element > key=*'],
  lists: [LISTS, 'expression_list:several'],
  names: ['identifier|field_identifier|type_identifier|package_identifier|label_name'],
  literals: ['int_literal|float_literal|imaginary_literal|rune_literal|true|false|nil|iota'],

  comments: ['comment'],
  commentStyles: [
    ...directives('//go:', '//export ', '//extern ', '//line ', '//nolint', '//lint:', '//sys'),
    ...SLASH_COMMENTS,
  ],
  // What an example must print, and C for cgo.
  codeInProse: [
    String.raw`^[ \t]*(?:Unordered o|O)utput:[^]*`,
    String.raw`(?<![^])(?=[^]*^[ \t]*#[ \t]*(?:include|cgo|define)\b)[^]*`,
  ],
  // Only a comment directly above it is given to cgo, and a build constraint needs a blank line after it.
  adjoining: ['package_clause', 'import_declaration|import_spec:text(/^(?:import\\s*)?"C"/)'],
  strings: ['interpreted_string_literal|raw_string_literal'],
  // Go ends a statement at a line break after any of these tokens.
  unbroken: [
    `**:follows(**:text(/[\\w)\\]}"'\`]$|^(?:\\+\\+|--)$/):not(${CONTINUING})):not(${BODIES} > **:not("(")):not(${CASES}|statement_list):not(${SWITCHES} > "}")`,
  ],
  lineStarts: [`${BODIES} > *:after(*):not(";"):not(**:follows(";"))`, `${CASES}:not(**:follows(";"|"{"|":"))`],

  optional: ['";":not(for_clause > ";")', 'statement_list > empty_statement', `${LISTS} > ",":trailing`],
  precedence: {
    groups: ['parenthesized_expression'],
    levels: [
      ['left', binary('||')],
      ['left', binary('&&')],
      ['left', binary('==', '!=', '<', '<=', '>', '>=')],
      ['left', binary('+', '-', '|', '^')],
      ['left', binary('*', '/', '%', '<<', '>>', '&', '&^')],
      ['right', 'unary_expression > operator=**'],
    ],
    bounds: [
      tokens('=', ':=', ':', 'return', 'if', 'for', 'switch', 'case', 'range'),
      'expression_switch_statement > "{"',
      'assignment_statement > operator=**',
    ],
    needed: [
      // In the head of a statement, a brace would start its body.
      'parenthesized_expression:text(/\\{/)',
      'go_statement|defer_statement > *',
      'unary_expression > *:text(/^\\(\\s*[-+&<^]/)',
      'short_var_declaration|range_clause|receive_statement > left=* > *',
      'type_switch_statement > alias=* > *',
    ],
  },
  transparent: ['block > statement_list', 'literal_element'],
  spelling: { 'int_literal|float_literal|imaginary_literal': 'any-case' },

  titles: [
    'receiver=parameter_list > * > type=type_identifier',
    'receiver=parameter_list > * > pointer_type|generic_type > type_identifier',
    'receiver=parameter_list > * > pointer_type > generic_type > type_identifier',
    'method_declaration > name=*',
  ],
  labels: {
    'function_declaration|func_literal': 'function',
    'method_declaration|method_elem': 'method',
    'type_declaration|type_spec|type_alias': 'type',
    'const_declaration|const_spec': 'constant',
    'var_declaration|var_spec': 'variable',
    field_declaration: 'field',
    'import_declaration|import_spec': 'import',
    [CASES]: 'case',
    'int_literal|float_literal|imaginary_literal': 'numeric literal',
    'true|false|nil|iota': 'constant',
    'argument_list > *:not(identifier|interpreted_string_literal)': 'argument',
    'parameter_declaration|variadic_parameter_declaration': 'parameter',
    'literal_value > keyed_element': 'element',
    call_expression: 'call',
    'binary_expression|unary_expression|selector_expression|expression_list': 'expression',
    'pointer_type|slice_type|map_type|qualified_type': 'type',
  },
};
