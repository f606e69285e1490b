import type { Profile } from '../../src/languages/profile.ts';

export const ini: Profile = {
  name: 'ini',
  aliases: ['editorconfig', 'git-config'],
  detect: {
    extensions: ['ini', 'desktop'],
    fileNames: [
      '.editorconfig',
      '.gitconfig',
      '.gitmodules',
      '.npmrc',
      '.flake8',
      '.pylintrc',
      'pylintrc',
      '.coveragerc',
    ],
    // Many formats share these extensions, so the file must open with a section.
    claims: Object.fromEntries(
      ['cfg', 'cnf', 'service', 'socket', 'timer'].map((extension) => [
        extension,
        String.raw`(?<![^])(?:[ \t]*(?:[#;].*)?\r?\n)*\[[^\]\n]+\]\s*$`,
      ]),
    ),
  },
  parser: { type: 'peg', files: ['ini.peg'], start: 'file' },

  blocks: ['entries'],
  declarations: ['section|entry'],
  keys: ['section|entry > name=*'],

  comments: ['comment'],
  commentStyles: [{ open: '#' }, { open: ';' }],
  strings: ['value'],
  spacing: { 'value:not(*:text(/\\\\\\n/))': 'indented' },
  spaced: ['section_name', 'section > "]"'],

  labels: {
    section: 'section',
    entry: 'entry',
    'entries:single': 'entry',
    entries: 'entries',
    'key|section_name': 'key',
    value: 'value',
  },
};
