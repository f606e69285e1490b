import type { CommentStyle } from '../src/languages/profile.ts';

/** Line comments that a tool finds by their exact start. With a blank after the mark they are mere comments. */
export const directives = (...starts: string[]): CommentStyle[] => starts.map((open) => ({ open, isDirective: true }));

export const SLASH_COMMENTS: readonly CommentStyle[] = [
  { open: '///' },
  { open: '//!' },
  { open: '//' },
  { open: '/**', close: '*/', margin: '*' },
  { open: '/*', close: '*/', margin: '*' },
];

export const HASH_COMMENTS: readonly CommentStyle[] = [...directives('#!'), { open: '#:' }, { open: '#' }];
