import type { History, Revision } from '../history/history.ts';
import type { MissingBlobs } from '../history/missing-blobs.ts';
import type { TreeInputs } from '../trees/match-files.ts';
import type { TreeTaskRunner } from '../trees/task-runner.ts';

/** Where a step looks for the file's tokens. */
export type Search =
  /** In the file itself, under whatever name it had in the base. */
  | 'own file'
  /** In the other files that differ between the base and the revision. */
  | 'changed files'
  /** Among the renames whose declarations are in those other files. */
  | 'renamed names'
  /** In the code that the base and the commits just before it deleted from any file. */
  | 'recent deletions'
  /** For `-C -C`, in all other files. */
  | 'untouched files';

/** One comparison of a file in a revision with an earlier revision, the base. That is usually a parent. */
export interface Step {
  readonly revision: Revision;
  readonly path: string;
  readonly base: Revision;
  readonly search: Search;
  /** Set when looking for a recently deleted file: a child of the base. Only the files that it deleted are searched. */
  readonly deletedBy?: Revision;
}

/** What is needed to work out a step. */
export interface StepInputs extends TreeInputs {
  readonly history: History;
  readonly missing: MissingBlobs;
  readonly trees: TreeTaskRunner;
}
