import type { Profile } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { tagRules } from '../jinja/tags.ts';

export const erb: Profile = {
  name: 'erb',
  aliases: ['html+erb', 'eruby'],
  detect: { extensions: ['erb', 'rhtml'] },
  parser: { type: 'erb' },
  template: {},
  isParsedWhole: true,
  ...combined(tagRules, { strings: ['code'], commentStyles: [{ open: '<%#', close: '%>' }] }),
};
