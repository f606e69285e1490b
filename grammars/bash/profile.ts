import type { Profile } from '../../src/languages/profile.ts';
import { directives, HASH_COMMENTS } from '../comment-styles.ts';
import { BASH_GAPS } from './gaps.ts';

const BODIES = 'program|compound_statement|do_group|subshell|if_statement|elif_clause|else_clause';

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
  gaps: BASH_GAPS,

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
  commentStyles: [...directives('#SBATCH', '#PBS', '#BSUB', '#$', '#compdef'), ...HASH_COMMENTS],
  strings: ['string|raw_string|ansi_c_string|heredoc_body|heredoc_end'],
  holes: ['command_substitution|arithmetic_expansion|simple_expansion|expansion'],
  // With a blank before or after it, the word does not end the here-document.
  padding: { heredoc_body: 'whole lines', heredoc_end: 'own line' },
  verbatim: ['expansion|simple_expansion|concatenation|subscript|variable_assignment:not(*:has(array))'],
  spaced: [
    'process_substitution|array',
    'unset_command > *',
    'case_statement|for_statement > *:follows("in")',
    'redirected_statement > file_redirect:has(file_descriptor)',
    'test_command > *',
    'test_command > "]"|"]]"',
    'test_command > binary_expression > *',
    'binary_expression:inside(test_command) > "="|"=="|"!="|"=~"',
    'binary_expression:inside(test_command) > *:after("="|"=="|"!="|"=~")',
  ],
  unbroken: [
    'command|declaration_command|unset_command|redirected_statement|file_redirect|herestring_redirect|negated_command > **:after(**)',
    'test_command:has("[") > **',
    'binary_expression|unary_expression:inside(test_command:has("[")) > **',
    'binary_expression|unary_expression:inside(test_command) > **:not("&&"|"||"):not(**:after("&&"|"||"))',
    // The text of a here-document starts on the next line, whatever stands there.
    '**:inside(heredoc_redirect):not(heredoc_body|heredoc_end):not(**:inside(heredoc_body))',
    'pipeline|list > "|"|"|&"|"&&"|"||"',
    'for_statement|c_style_for_statement|case_statement > **:after("for"|"select"|"case")',
    'for_statement > value=*:after(**)',
    'case_item > value=*:after("|"|"(")',
    'case_item > "|"|")"',
    'function_definition > "("|")"',
    'variable_assignments > *',
    '";"|"&"',
  ],
  lineStarts: [
    `${BODIES} > *:after(*):not(**:follows(";"|"&")):not(elif_clause|else_clause|do_group)`,
    `${BODIES}|case_statement > **:after(*):follows(heredoc_end)`,
  ],
  // The grammar does not ask for the blank that ends a word here.
  kinds: {
    'compound_statement|case_statement:text(/^(?:\\{|case)\\S/)': 'word',
    'declaration_command|command|variable_assignments:has(variable_assignment:has(array)):text(/\\)\\w/)': 'word',
  },
  offside: true,
  carriageReturns: true,
  byteOrderMark: true,

  // Only the end of a command may have one.
  optional: ['";":after(*):not(c_style_for_statement|case_statement > ";"):not(**:follows(heredoc_end))'],
  // With no blank on either side, a continued line joins two words. A word alone on its line may end a here-document.
  optionalText: [String.raw`(?<=\S[ \t]+)\\(?=\n)|(?<=\S)(?<!\n\t*\w+)\\(?=\n\s)`],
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
