import type { Commit } from '../../git/commits.ts';
import type { Difference, Entry } from '../../git/repository.ts';

/** A version of the project: a commit, the work tree, or a plain file. */
export interface Revision extends Commit {
  /** Its `tree` says all that it holds, now and in any later run. */
  readonly isLasting: boolean;
  /** It lies outside the history asked for, so it takes all that reaches it. */
  readonly isBeyond: boolean;
}

/** A file in two revisions; null where it is absent. */
export type FilePair = Pick<Difference, 'old' | 'new'>;

/** What blame needs to know of the context. */
export interface History {
  revision(id: string): Promise<Revision>;
  /** The revision that made the file what it is in `revision`, or the first on the way there that is beyond. */
  lastChange(revision: Revision, path: string): Promise<Revision>;
  /** The versions to which the revision went back, if it is a revert. */
  revertedTo(revision: Revision): Promise<Revision[]>;
  file(revision: Revision, path: string): Promise<Entry | null>;
  /** The next few earlier versions of the file, as far as they happen to be known. */
  versionsBefore(revision: Revision, path: string): Entry[];
  files(revision: Revision): Promise<Entry[]>;
  differences(base: Revision, revision: Revision): Promise<FilePair[]>;
  /** In bytes. */
  sizeOf(file: Entry): Promise<number>;
  read(file: Entry): Promise<Uint8Array | string>;
}

export const parentsOf = (history: History, revision: Revision): Promise<Revision[]> =>
  Promise.all(revision.parents.map((id) => history.revision(id)));

/** Code keeps its owners if it comes back within this many commits. */
const RECENT_COMMITS = 5;

/** A commit and those just before it, newest first along first parents, each with its own parent. */
export async function recentCommits(history: History, newest: Revision): Promise<[commit: Revision, base: Revision][]> {
  const commits: [Revision, Revision][] = [];
  for (let commit = newest; commits.length < RECENT_COMMITS && commit.parents.length && !commit.isBeyond; ) {
    const base = await history.revision(commit.parents[0]);
    commits.push([commit, base]);
    commit = base;
  }
  return commits;
}
