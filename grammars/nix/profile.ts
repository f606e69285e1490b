import type { Profile } from '../../src/languages/profile.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';

export const nix: Profile = {
  name: 'nix',
  detect: { extensions: ['nix'] },
  parser: { type: 'peg', files: ['nix.peg'], start: 'file' },

  blocks: ['attributes|bindings'],
  declarations: ['binding'],
  keys: ['binding|formal > name=*'],
  lists: ['list|formals|inherit'],
  names: ['identifier'],
  literals: ['number|uri', 'path:not(*:has(interpolation))'],

  comments: ['comment'],
  commentStyles: [...HASH_COMMENTS, { open: '/**', close: '*/' }, { open: '/*', close: '*/', margin: '*' }],
  strings: ['string|indented_string', 'path:has(interpolation)'],
  holes: ['interpolation'],
  // Text on the first line, or a tab, leaves no margin to strip.
  spacing: { "indented_string:text(/^''\\n/):not(*:text(/\\n *\\t/))": 'indented' },

  optional: ['formals > ",":trailing'],

  labels: {
    'binding:has(function)': 'function',
    'attributes > binding': 'attribute',
    binding: 'binding',
    attributes: 'attribute set',
    formal: 'parameter',
    application: 'call',
    parenthesized: 'expression',
    number: 'numeric literal',
  },
};
