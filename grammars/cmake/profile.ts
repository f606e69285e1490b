import type { Profile } from '../../src/languages/profile.ts';

export const cmake: Profile = {
  name: 'cmake',
  detect: { extensions: ['cmake'], fileNames: ['CMakeLists.txt'] },
  parser: { type: 'peg', files: ['cmake.peg'], start: 'script' },

  blocks: ['body'],
  statements: ['else_clause'],
  declarations: ['definition'],
  keys: ['definition > name=*'],
  lists: ['arguments|parameters'],
  names: ['identifier', 'word:text(/^\\w+$/)'],

  comments: ['comment'],
  commentStyles: [{ open: '#[[', close: ']]' }, { open: '#' }],
  codeInProse: [String.raw`^[ \t]*(?:cmake-format:|cmake-lint:|gersemi:).*`],
  strings: ['string|bracket_string'],

  keywordsInAnyCase: true,
  spelling: { identifier: 'any-case' },

  labels: {
    'definition:has("macro")': 'macro',
    definition: 'function',
    command: 'command',
    else_clause: 'clause',
    'arguments > word': 'argument',
  },
};
