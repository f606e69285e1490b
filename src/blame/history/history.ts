import type { Commit } from '../../git/commits.ts';
import type { Difference, Entry } from '../../git/repository.ts';

/** A version of the project: a commit, the work tree, or a plain file. */
export interface Revision extends Commit {
  /**
   * True for a real commit, whose `tree` id identifies its content in any run, and so can be a key in the disk cache.
   */
  readonly isCommitted: boolean;
  /**
   * It is outside the range or older than `--since`. The search stops there, so it owns every token that reaches it.
   */
  readonly isOutOfRange: boolean;
}

/** A file in two revisions; null where it is absent. */
export type FilePair = Pick<Difference, 'old' | 'new'>;

/** What blame needs to know of a repository. `VersionHistory` gives the same for plain files. */
export interface History {
  revision(id: string): Promise<Revision>;
  /**
   * The latest revision, up to `revision`, that changed the file. The search stops early at one that is out of range.
   */
  lastChange(revision: Revision, path: string): Promise<Revision>;
  /** The versions to which the revision went back, if it is a revert. */
  revertedTo(revision: Revision): Promise<Revision[]>;
  file(revision: Revision, path: string): Promise<Entry | null>;
  /**
   * The next few older versions of the file, for reading ahead. Only those that have already been looked up are given.
   */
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

/** The last few commits up to `newest`, along first parents and newest first, each with its first parent. */
export async function recentCommits(history: History, newest: Revision): Promise<[commit: Revision, base: Revision][]> {
  const commits: [Revision, Revision][] = [];
  for (let commit = newest; commits.length < RECENT_COMMITS && commit.parents.length && !commit.isOutOfRange; ) {
    const base = await history.revision(commit.parents[0]);
    commits.push([commit, base]);
    commit = base;
  }
  return commits;
}
