import type { Profile } from '../../src/languages/profile.ts';

export const gomod: Profile = {
  name: 'gomod',
  aliases: ['go.mod', 'go-module', 'go-workspace'],
  // `go -modfile=tools.mod` takes other names.
  detect: { fileNames: ['go.mod', 'go.work'], claims: { mod: String.raw`^module \S+[^]*^go \d` } },
  parser: { type: 'peg', files: ['gomod.peg'], start: 'file' },

  blocks: ['group'],
  declarations: ['group > entry', 'directive'],
  keys: ['entry > name=*', 'directive > verb:before(group)'],
  literals: ['version'],

  comments: ['comment'],
  commentStyles: [{ open: '//' }],
  codeInProse: [String.raw`^[ \t]*(?:indirect\b|Deprecated:).*`],
  strings: ['string'],

  labels: {
    'directive:text(/^require\\b/) > group > entry': 'requirement',
    entry: 'entry',
    directive: 'directive',
    verb: 'keyword',
  },
};
