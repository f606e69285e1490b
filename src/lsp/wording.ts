import { abbreviated } from '../git/commits.ts';
import type { DocumentCommit } from '../index.ts';
import { visible } from '../text/visible.ts';

export const NOT_COMMITTED = 'Not committed yet';

export const isCommitted = (id: string): boolean => /[^0]/.test(id);

/** On the author's own calendar, as in sblame's gutter. */
export const dayOf = ({ time }: DocumentCommit): string => time.slice(0, 10);

/** `Ann, 2024-05-01`. */
export const authorAndDay = (commit: DocumentCommit): string => `${visible(commit.author)}, ${dayOf(commit)}`;

/** `291843a6 Raise the limit`. */
export const idAndSummary = (id: string, { summary }: DocumentCommit): string =>
  `${abbreviated(id)} ${visible(summary)}`;

/** For a notification, in which VS Code makes a link of `[label](target)` and of nothing else. */
export const withoutLinks = (text: string): string => visible(text).replaceAll('](', '] (');
