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
  quoting: { interchangeable: 'without escapes', except: ['bare_string|bare_symbol|uninterpreted'] },
  opening: String.raw`(?:#.*\n\s*)?#.*coding[:=]`,
  spacing: { 'heredoc_body:after(*:text(/<<~/):not(*:text(/<<[^~ ]/)))': 'indented' },
  // Whether `a -b` and `a [b]` are calls depends on whether `a` is a variable, which the parser does not know.
  spaced: [
    'element_reference > "["',
    'argument_list:text(/^[(&*%]/)',
    'unary > *:after("-"):text(/^\\d/)',
    'conditional > alternative=*',
  ],
  kinds: { 'binary:text(/[a-z_?!][ \\t]+(?:\\\\\\n\\s*)?(?:[-+*&/%]|\\*\\*|<<)[^\\s*&=]/)': 'binary_or_call' },
  unbroken: [
    'assignment|operator_assignment|binary|conditional|range|pair|for|alias > **:after(*):not(*:after("in"))',
    'lambda > parameters=*',
    '","|block|do_block|in|superclass|exception_variable',
    'if_modifier|unless_modifier|while_modifier|until_modifier|rescue_modifier > **:after(*)',
  ],
  verbatim: ['string_array|symbol_array:text(/\\\\/)'],
  padding: { heredoc_body: 'rest of line' },
  adjoining: ['call > "."|"&."', 'program > comment:first:text(/coding[:=]/)'],
  lineStarts: [
    'method|singleton_method > body_statement:after(name=*):not(**:follows(";"))',
    'program|body_statement|block_body|then|else|ensure|do|begin > *:after(*):not(heredoc_body|rescue|else|ensure):not(**:follows(";"))',
  ],

  optional: [
    '";":not(block_parameters|lambda_parameters|parenthesized_statements > ";")',
    'empty_statement',
    'argument_list|array|hash > ",":trailing:not(**:after(block_argument|forward_argument))',
  ],
  optionalText: [String.raw`(?<=\S[ \t]+)\\(?=\n)(?<!<<[-~]?\S.*)(?!\s*<<)`],
  spelling: { 'integer|float': 'any-case' },

  imports: ['program > call:has(method=*:text(/^require(_relative)?$/))'],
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
