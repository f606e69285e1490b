import type { Profile } from '../../src/languages/profile.ts';

export const text: Profile = {
  name: 'text',
  parser: { type: 'lines' },
  labels: { line: 'line' },
};
