import type { Commit } from '../../git/commits.ts';
import type { Comparison } from '../comparison.ts';
import type { Inputs } from '../inputs/inputs.ts';
import type { FilePatch } from '../patches/file-patch.ts';
import type { RangeDiff } from '../rebase/commit-pairs.ts';

/** What a comparison is of, where that takes more than its files to say. */
export type SectionSubject =
  | CommitSubject
  /** One side of a file's conflicts, against the base or the other side. */
  | { readonly type: 'conflict'; readonly path: string; readonly old: string; readonly new: string }
  | ({ readonly type: 'range-diff' } & RangeDiff)
  /** Patches whose own lines are to be shown. */
  | { readonly type: 'patch'; readonly patches: readonly FilePatch[] }
  /** Text between patches. There is nothing to compare. */
  | { readonly type: 'text'; readonly bytes: Buffer };

export interface CommitSubject {
  readonly type: 'commit';
  readonly commit: Commit;
  /** The branches and tags that name it. */
  readonly refs: string;
  /** Null where a shallow clone lacks the parent, so that nothing is compared. */
  readonly against: 'parent' | 'first parent' | 'automatic merge' | 'nothing' | null;
}

/** One comparison of an answer that may have several, as a log has one for each commit. */
export interface Section {
  readonly subject?: SectionSubject;
  readonly inputs: Inputs;
}

export type Sections = AsyncIterable<Section> | Iterable<Section>;

export interface ComparedSection extends Section {
  readonly comparison: Comparison;
}

export const NO_INPUTS: Inputs = { changes: [], troubles: [] };
