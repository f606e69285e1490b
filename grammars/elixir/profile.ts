import type { Profile } from '../../src/languages/profile.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';

const DEFINITION = 'call:text(/^def(?:p|macrop?|guardp?|delegate|module|protocol|impl)? /)';
const TEST = 'call:text(/^(?:test|describe) "/)';
const DOCUMENTATION = 'unary_operator:text(/^@(?:module|type)?doc /) > call > arguments > string|sigil';

export const elixir: Profile = {
  name: 'elixir',
  detect: { extensions: ['ex', 'exs'], fileNames: ['mix.lock'], interpreters: ['elixir'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-elixir',
    version: '0.3.5',
    integrity: 'sha512-xozQMvYK0aSolcQZAx2d84Xe/YMWFuRPYFlLVxO01bM2GITh5jyiIp0TqPCQa8754UzRAI7A83hZmfiYub5TZQ==',
    file: 'tree-sitter-elixir.wasm',
  },

  blocks: ['do_block|else_block|rescue_block|catch_block|after_block|body|anonymous_function'],
  declarations: [DEFINITION, TEST],
  keys: [
    `${DEFINITION} > arguments > alias|identifier:first`,
    `${DEFINITION} > arguments > call:first > target=*`,
    `${DEFINITION} > arguments > binary_operator:first > left=call > target=*`,
    `${TEST} > arguments > string:first`,
    'pair > key=*',
  ],
  // The name of a definition stands in its arguments, where a list would hide it.
  lists: [`arguments:not(${DEFINITION} > *):not(${TEST} > *)`, 'list|tuple|map_content|keywords|bitstring'],
  names: ['identifier|alias'],
  literals: ['integer|float|char|atom|boolean|nil'],

  comments: ['comment'],
  commentStyles: HASH_COMMENTS,
  strings: ['string|charlist|sigil|quoted_atom|quoted_keyword'],
  prose: [DOCUMENTATION],
  holes: ['interpolation'],
  spacing: { 'string|charlist|sigil:text(/^(?:~\\w+)?(?:"""|\'\'\')/)': 'indented' },
  spaced: ['unary_operator > integer:after("&")'],

  optional: ['";"', 'list|tuple|map_content|keywords|bitstring > ",":trailing'],

  imports: ['call:has(target=*:text(/^(alias|import|require)$/))'],
  labels: {
    'call:text(/^defmodule /)': 'module',
    'call:text(/^defmacrop? /)': 'macro',
    [DEFINITION]: 'function',
    [TEST]: 'test',
    'unary_operator:text(/^@/)': 'attribute',
    stab_clause: 'clause',
    anonymous_function: 'function',
    pair: 'entry',
    'integer|float': 'numeric literal',
    'boolean|nil': 'constant',
  },
};
