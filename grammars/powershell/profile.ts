import type { Profile } from '../../src/languages/profile.ts';
import { directives } from '../comment-styles.ts';

/** The grammar wraps every operand in one node for each level of precedence. */
const WRAPPERS = [
  ...['logical', 'bitwise', 'comparison', 'additive', 'multiplicative', 'format', 'range'].map(
    (level) => `${level}_expression|${level}_argument_expression`,
  ),
  'array_literal_expression|unary_expression|argument_expression|left_assignment_expression|pipeline|pipeline_chain',
  'string_literal|integer_literal|key_expression|member_name|type_spec|type_name|script_block_body',
].join('|');

const VERBS = [
  'add|clear|compare|convert(?:from|to)?|copy|disable|enable|export|foreach|format|get|group|import|invoke|join',
  'measure|move|new|out|pop|push|read|register|remove|rename|resolve|restart|select|set|sort|split|start|stop|test',
  'wait|where|write',
].join('|');

/** Only PowerShell's own commands ignore case. To a native program, `-d` and `-D` are two flags. */
const CMDLET = `command:text(/^(?:${VERBS})-[a-z]+(?!\\S)/i)`;

export const powershell: Profile = {
  name: 'powershell',
  aliases: ['pwsh', 'posh'],
  detect: { extensions: ['ps1', 'psm1', 'psd1'], interpreters: ['pwsh'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-powershell',
    version: '0.26.4',
    integrity: 'sha512-5RwNW/qN/cKArZY0znvTOG+OWSau7Agel5K0A8KQ5Nubw/4SyZ5KC02RKCaYcA2ur5UQ8esyxe9+6yXup2MXkw==',
    file: 'tree-sitter-powershell.wasm',
  },

  blocks: ['statement_list|hash_literal_body|switch_clauses|named_block_list'],
  statements: ['elseif_clause|else_clause|catch_clause|finally_clause|param_block'],
  declarations: [
    'function_statement|class_statement|enum_statement|class_method_definition|class_property_definition|hash_entry',
  ],
  keys: [
    'function_name|key_expression',
    'class_statement|enum_statement|class_method_definition > simple_name',
    'class_property_definition|script_parameter > variable',
  ],
  lists: ['parameter_list|argument_expression_list|attribute_arguments', 'array_literal_expression:several'],
  names: ['variable|function_name|command_name|simple_name|type_identifier'],
  literals: ['decimal_integer_literal|hexadecimal_integer_literal|real_literal'],

  comments: ['comment'],
  commentStyles: [{ open: '<#', close: '#>' }, ...directives('#Requires', '#requires'), { open: '#' }],
  // The keywords of comment-based help must stand alone.
  codeInProse: [String.raw`^[ \t]*\.[A-Z]{4,}\b.*`],
  strings: [
    'expandable_string_literal|expandable_here_string_literal|verbatim_string_characters',
    'verbatim_here_string_characters|stop_parsing',
  ],
  holes: ['sub_expression|variable'],
  spaced: [
    'command_elements > *:not(command_argument_sep)',
    'member_access > member_name',
    'member_access|invokation_expression|element_access > "."|"["|argument_list',
  ],

  optional: ['empty_statement', 'hash_entry > ";"'],
  optionalText: ['(?<=\\s)`(?=\\n)'],
  transparent: [`${WRAPPERS}:bare`, 'program > statement_list', 'command_argument_sep'],
  spelling: {
    type_identifier: 'any-case',
    [`${CMDLET} > command_name`]: 'any-case',
    [`${CMDLET} > command_elements > command_parameter`]: 'any-case',
  },
  keywordsInAnyCase: true,

  labels: {
    function_statement: 'function',
    class_statement: 'class',
    enum_statement: 'enum',
    class_method_definition: 'method',
    class_property_definition: 'property',
    hash_entry: 'entry',
    command: 'command',
    'script_parameter|command_parameter': 'parameter',
    variable: 'variable',
    'elseif_clause|else_clause|catch_clause|finally_clause': 'clause',
    switch_clause: 'case',
    'decimal_integer_literal|hexadecimal_integer_literal|real_literal': 'numeric literal',
  },
};
