import type { History, Revision } from '../history/history.ts';
import type { TreeInputs } from '../trees/compare-files.ts';
import type { TreeWork } from '../trees/tree-work.ts';

/** Where a step looks for the file's tokens. */
export type Search =
  /** In the file itself, under whatever name it had in the base. */
  | 'own file'
  /** Also in the other files that differ between the base and the revision. */
  | 'changed files'
  /** Among the names that were renamed where other files declare them. */
  | 'renamed names'
  /** In what the base and the commits just before it cut from any file. */
  | 'recent cuts'
  /** For `-C -C`, in all other files. */
  | 'untouched files';

/** One look back from a file in a revision to an earlier revision, its base. */
export interface Step {
  readonly revision: Revision;
  readonly path: string;
  readonly base: Revision;
  readonly search: Search;
  /** A child of the base. Only the files that it deleted are searched. */
  readonly deletedBy?: Revision;
}

/** What it takes to work a step out. */
export interface StepInputs extends TreeInputs {
  readonly history: History;
  readonly trees: TreeWork;
}
