import type { Profile } from '../../src/languages/profile.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';

const NAMED = 'method|singleton_method|class|module';

export const ruby: Profile = {
  name: 'ruby',
  detect: {
    extensions: ['rb', 'rake', 'gemspec', 'ru', 'podspec', 'rbi'],
    fileNames: ['Gemfile', 'Rakefile', 'Guardfile', 'Podfile', 'Vagrantfile', 'Brewfile', 'Fastfile'],
    interpreters: ['ruby', 'jruby', 'rake'],
  },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-ruby',
    version: '0.23.1',
    integrity: 'sha512-d9/RXgWjR6HanN7wTYhS5bpBQLz1VkH048Vm3CodPGyJVnamXMGb8oEhDypVCBq4QnHui9sTXuJBBP3WtCw5RA==',
    file: 'tree-sitter-ruby.wasm',
  },

  blocks: ['body_statement|block_body|then|else|ensure|do|begin'],
  statements: ['elsif|else|when|in_clause|rescue|ensure'],
  declarations: [NAMED],
  keys: [`${NAMED} > name=*`, 'pair > key=*'],
  lists: [
    'argument_list|method_parameters|block_parameters|lambda_parameters|array|hash|string_array|symbol_array',
    'exceptions',
  ],
  names: ['identifier|constant|instance_variable|class_variable|global_variable'],
  literals: ['integer|float|rational|complex|character|simple_symbol|true|false|nil'],

  comments: ['comment'],
  commentStyles: [...HASH_COMMENTS, { open: '=begin', close: '=end' }],
  strings: ['string|bare_string|bare_symbol|delimited_symbol|regex|subshell|heredoc_body|uninterpreted'],
  holes: ['interpolation'],
  quoting: { interchangeable: 'without escapes' },
  spacing: { 'heredoc_body:after(*:text(/<<~/):not(*:text(/<<[^~ ]/)))': 'indented' },
  // Whether `a -b` and `a [b]` are calls depends on whether `a` is a variable, which the parser does not know.
  spaced: ['element_reference > "["', 'argument_list:text(/^[(&*%]/)'],

  optional: [
    '";":not(block_parameters|lambda_parameters > ";")',
    'empty_statement',
    'argument_list|array|hash > ",":trailing',
  ],
  optionalText: ['\\\n'],
  spelling: { 'integer|float': 'any-case' },

  labels: {
    'method|singleton_method': 'method',
    'class|singleton_class': 'class',
    module: 'module',
    'elsif|else|rescue|ensure': 'clause',
    'when|in_clause': 'case',
    'block|do_block': 'block',
    heredoc_body: 'heredoc',
    'integer|float': 'numeric literal',
    'true|false|nil': 'constant',
    'simple_symbol|hash_key_symbol|delimited_symbol': 'symbol',
    regex: 'regular expression',
    'argument_list > *:not(identifier|string)': 'argument',
    'method_parameters|block_parameters|lambda_parameters > *': 'parameter',
    pair: 'entry',
    'binary|unary|conditional': 'expression',
  },
};
