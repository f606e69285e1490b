import type { Profile } from '../../src/languages/profile.ts';
import { binary, tokens } from '../operators.ts';

export const lua: Profile = {
  name: 'lua',
  detect: { extensions: ['lua', 'rockspec'], fileNames: ['.luacheckrc'], interpreters: ['lua', 'luajit'] },
  parser: {
    type: 'tree-sitter',
    package: '@tree-sitter-grammars/tree-sitter-lua',
    version: '0.4.1',
    integrity: 'sha512-EwagFaU6ZveVk18/Y8qUhZkkiBKnQ7dSCHbm//TUroLVKy3i1rOYGy/cNHtSkAb1eDvS1HhCLybH2S541Cya/g==',
    file: 'tree-sitter-lua.wasm',
  },

  blocks: ['block'],
  statements: ['elseif_statement|else_statement'],
  declarations: ['function_declaration'],
  keys: ['function_declaration|field > name=*'],
  lists: ['arguments|parameters|table_constructor'],
  separators: ['table_constructor > ";"'],
  names: ['identifier'],
  literals: ['number|true|false|nil'],

  comments: ['comment'],
  commentStyles: [{ open: '--[[', close: ']]' }, { open: '---' }, { open: '--' }],
  // Annotations for the language server, one to a line.
  codeInProse: [
    String.raw`^[ \t]*(?:@(?:class|field|type|alias|param|return|diagnostic|cast|generic|overload)\b|\| ).*`,
  ],
  strings: ['string'],
  quoting: { interchangeable: true },

  optional: [
    'empty_statement',
    'return_statement > ";"',
    'table_constructor > ","|";":trailing',
    'arguments:single:has(string|table_constructor) > "("|")"',
  ],
  precedence: {
    // Around a call or `...` they keep only the first value.
    groups: ['parenthesized_expression:has(binary_expression)'],
    levels: [
      ['left', binary('or')],
      ['left', binary('and')],
      ['left', binary('<', '>', '<=', '>=', '~=', '==')],
      ['left', binary('|')],
      ['left', binary('~')],
      ['left', binary('&')],
      ['left', binary('<<', '>>')],
      ['right', binary('..')],
      ['left', binary('+', '-')],
      ['left', binary('*', '/', '//', '%')],
      ['right', `unary_expression > ${tokens('not', '#', '-', '~')}`],
      ['right', binary('^')],
    ],
    bounds: [tokens('=', 'return', 'if', 'elseif', 'then', 'while', 'do', 'until')],
  },
  transparent: ['field|variable_list|expression_list:bare'],
  spelling: { 'table_constructor > ";"': 'any-separator', number: 'any-case' },

  imports: ['chunk > *:text(/^(local \\w+ *= *)?require *\\(?["\'][^"\']*["\']\\)?$/)'],
  labels: {
    'function_declaration|function_definition': 'function',
    'elseif_statement|else_statement': 'clause',
    table_constructor: 'table',
    number: 'numeric literal',
    'true|false|nil': 'constant',
    'arguments > *:not(identifier|string)': 'argument',
    'parameters > *': 'parameter',
    'binary_expression|unary_expression|dot_index_expression': 'expression',
  },
};
