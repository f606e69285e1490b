import type { Profile } from '../../src/languages/profile.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';

export const fish: Profile = {
  name: 'fish',
  detect: { extensions: ['fish'], interpreters: ['fish'] },
  parser: { type: 'peg', files: ['fish.peg'], start: 'script' },

  blocks: ['body|cases|substitution:several'],
  statements: ['else_clause'],
  declarations: ['function'],
  keys: ['function > name=*'],
  names: ['variable', 'command|function > word:first'],

  comments: ['comment'],
  commentStyles: HASH_COMMENTS,
  strings: ['string|braces|index', 'word:text(/\\s/)'],
  holes: ['substitution'],

  optional: ['line_continuation', '";":not(ERROR > ";")'],

  labels: {
    function: 'function',
    'command|pipeline|conjunction|prefixed_command': 'command',
    else_clause: 'clause',
    case_clause: 'case',
    'command > word|concatenation:not(*:first)': 'argument',
    substitution: 'command substitution',
  },
};
