import type { CommentStyle } from '../src/languages/profile.ts';

export const SLASH_COMMENTS: readonly CommentStyle[] = [
  { open: '///' },
  { open: '//!' },
  { open: '//' },
  { open: '/**', close: '*/', margin: '*' },
  { open: '/*', close: '*/', margin: '*' },
];

export const HASH_COMMENTS: readonly CommentStyle[] = [{ open: '#!' }, { open: '#:' }, { open: '#' }];
