import type { Profile } from '../../src/languages/profile.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';

const BRACKETS = 'arguments|parameters|parenthesized|array|hash';

export const perl: Profile = {
  name: 'perl',
  detect: {
    extensions: ['pl', 'pm', 'psgi'],
    fileNames: ['cpanfile'],
    claims: { t: '^use (?:strict|warnings|v?5|Test)' },
    interpreters: ['perl'],
  },
  parser: { type: 'peg', files: ['perl.peg'], start: 'program' },

  blocks: ['block'],
  statements: ['else_clause'],
  declarations: ['subroutine', 'package:has(block)'],
  keys: ['subroutine|package|parameter > name=*', 'pair > *:first'],
  lists: [BRACKETS, 'bare_arguments|list'],
  names: ['identifier|variable_name'],
  literals: ['number'],

  comments: ['comment'],
  commentStyles: HASH_COMMENTS,
  codeInProse: [String.raw`^[ \t]*(?:#? ?(?:no|use) critic|line \d|<<<|>>>).*`],
  strings: ['words:not(*:has(word_list))', 'string|regex|heredoc_body|pod|data|format'],
  prose: ['word_list'],
  padding: { heredoc_body: 'whole lines' },

  optional: ['program|block > ";"', 'statement|use_statement > ";"', `${BRACKETS} > ",":trailing`],
  transparent: ['variable:bare'],
  spelling: { prototype: 'no-spacing', label: 'no-spacing' },

  labels: {
    'subroutine|anonymous_sub': 'subroutine',
    package: 'package',
    'use_statement:not(*:has(identifier:text(/^[a-z]/)))': 'import',
    else_clause: 'clause',
    heredoc_body: 'here-document',
    pod: 'documentation',
    regex: 'regular expression',
    words: 'word list',
    pair: 'entry',
    'variable|variable_name': 'variable',
    number: 'numeric literal',
  },
};
