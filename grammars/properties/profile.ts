import type { Profile } from '../../src/languages/profile.ts';

export const properties: Profile = {
  name: 'properties',
  aliases: ['java-properties'],
  detect: { extensions: ['properties'] },
  parser: { type: 'peg', files: ['properties.peg'], start: 'file' },

  declarations: ['entry'],
  keys: ['key'],

  comments: ['comment'],
  commentStyles: [{ open: '#' }, { open: '!' }],
  strings: ['value', 'key:text(/\\s/)'],
  spacing: { value: 'indented' },

  labels: { entry: 'property', key: 'key', value: 'value' },
};
