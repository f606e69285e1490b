import type { Profile } from '../../src/languages/profile.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';

export const bash: Profile = {
  name: 'bash',
  aliases: ['shell', 'shell-script'],
  detect: {
    extensions: ['sh', 'bash', 'ksh', 'bats'],
    fileNames: ['.bashrc', '.bash_profile', '.bash_aliases', '.bash_logout', '.profile', 'PKGBUILD', 'APKBUILD'],
    interpreters: ['sh', 'bash', 'dash', 'ash', 'ksh'],
  },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-bash',
    version: '0.25.1',
    integrity: 'sha512-7hMytuYIMoXOq24yRulgIxthE9YmggZIOHCyPTTuJcu6EU54tYD+4G39cUb28kxC6jMf/AbPfWGLQtgPTdh3xw==',
    file: 'tree-sitter-bash.wasm',
  },

  blocks: ['compound_statement|do_group|subshell|else_clause'],
  statements: [
    'elif_clause|else_clause|case_item',
    'if_statement|elif_clause > *:not(condition=*)',
    'case_item > *:not(value=*)',
  ],
  declarations: ['function_definition'],
  keys: ['function_definition|variable_assignment > name=*'],
  lists: ['array'],
  names: ['variable_name', 'function_definition|command_name > word'],
  literals: ['number'],

  comments: ['comment'],
  commentStyles: HASH_COMMENTS,
  strings: ['string|raw_string|ansi_c_string|heredoc_body'],
  holes: ['command_substitution|arithmetic_expansion|simple_expansion|expansion'],
  padding: { heredoc_body: 'whole lines' },
  verbatim: ['expansion|simple_expansion|concatenation|subscript|variable_assignment:not(*:has(array))'],
  spaced: [
    'process_substitution',
    'unset_command > *',
    'test_command > *',
    'test_command > "]"|"]]"',
    'test_command > binary_expression > *',
    'test_command > binary_expression > "="|"=="|"!="|"=~"',
  ],
  unbroken: [
    'command|declaration_command|redirected_statement|file_redirect|negated_command > **',
    'test_command:has("[") > **',
    'binary_expression|unary_expression:inside(test_command:has("[")) > **',
  ],
  offside: true,

  optional: ['";":not(c_style_for_statement > ";")'],
  optionalText: ['\\\n'],
  spelling: { 'command_substitution:not(*:text(/\\\\/)) > "$("|")"|"`"': 'any-bracket' },

  labels: {
    function_definition: 'function',
    'command|declaration_command|redirected_statement|pipeline|list': 'command',
    variable_assignment: 'assignment',
    'elif_clause|else_clause': 'clause',
    case_item: 'case',
    heredoc_body: 'here-document',
    'command > argument=*:not(string|raw_string)': 'argument',
    'file_redirect|heredoc_redirect|herestring_redirect': 'redirection',
    'simple_expansion|expansion': 'expansion',
    number: 'numeric literal',
  },
};
