import { isoTime } from './dates.ts';
import type { Revision } from './history/history.ts';
import type { CommitReport } from './report.ts';

export const newestFirst = (one: Revision, other: Revision): number =>
  other.time - one.time || other.author.time - one.author.time || (one.id < other.id ? -1 : 1);

export function reportCommits(
  revisions: Iterable<Revision>,
  isBoundary: (revision: Revision) => boolean,
): Record<string, CommitReport> {
  const byId = new Map<string, Revision>();
  for (const revision of revisions) byId.set(revision.id, revision);
  const reports = [...byId.values()].sort(newestFirst).map((revision) => {
    const { id, author, summary } = revision;
    const boundary = isBoundary(revision);
    return [id, { author: author.name, email: author.email, time: isoTime(author), summary, boundary }];
  });
  return Object.fromEntries(reports);
}
