import type { BlameFileOptions, ChangeOptions, HistoryOptions, LogOptions, Version } from '../blame/options.ts';
import type { DiffOptions } from '../compare/options.ts';

export interface WorkspaceProgress {
  /** From 0 to 1. */
  readonly share: number;
  /** In a blame or a check: the file. */
  readonly path?: string;
  /** In a blame: how far back the search has come. */
  readonly reached?: Date;
}

/** The options of every question. Those of a workspace are the defaults for its questions. */
export interface QuestionOptions extends Omit<DiffOptions, 'mappings'>, Pick<HistoryOptions, 'sizeLimit' | 'textconv'> {
  onProgress?: (progress: WorkspaceProgress) => void;
}

/** Aborting the `signal` closes the workspace. */
export interface WorkspaceOptions extends QuestionOptions, Pick<HistoryOptions, 'cache'> {
  /** A folder of the repository. Paths in the repository are relative to it. By default, the current one. */
  cwd?: string;
}

export interface ComparingOptions extends QuestionOptions, Pick<DiffOptions, 'mappings'> {
  /** Globs for the paths to leave out of folders, revisions and patches. */
  exclude?: readonly string[];
  /** Exchanges old and new in two paths or in revisions, as git's `-R` does. */
  swap?: boolean;
  /** Compares the files of a repository as text even if they look binary. */
  forcesText?: boolean;
}

export interface PathsOptions extends ComparingOptions {
  /** The names to give two files, old and new. One name serves both. */
  labels?: readonly string[];
  /** The labels are the files' real paths, so that two different ones mean a renamed file. */
  labelsArePaths?: boolean;
}

/** The options that `git diff`, `git show` and `git log` share. */
export interface RevisionsOptions extends ComparingOptions {
  /** Git's pathspecs. Without this, paths may follow the revisions in their list, as on git's command line. */
  paths?: readonly string[];
  /**
   * As git's `--relative`: only the files in this folder, with paths relative to it. It is named from the root of the
   * repository; `true` means the workspace's folder.
   */
  relative?: string | true;
  /** The letters of git's `--diff-filter`. */
  diffFilter?: string;
  /** Flags such as `--numstat`, whose output git makes, and `render` prints. */
  listing?: readonly string[];
  /** Git's flags for finding renames, such as `-M50%`. They bear only on `listing` and `diffFilter`. */
  renames?: readonly string[];
  /** False if only the commits and the `listing` are wanted, and no file is to be compared. */
  readsFiles?: boolean;
}

export interface GitDiffOptions extends RevisionsOptions {
  /** The new side is the index. */
  staged?: boolean;
  /** The old side is the merge base of the two revisions, or of the one revision and `HEAD`. */
  mergeBase?: boolean;
}

export interface CommitsOptions extends RevisionsOptions {
  maxCount?: number;
  /** Compares a merge with its first parent, and follows only that. */
  firstParent?: boolean;
  oldestFirst?: boolean;
  /** Follows the one file in `paths` through renames. */
  follow?: boolean;
  /** Other flags of `git log` that choose commits, such as `--no-merges`. */
  filters?: readonly string[];
}

/** A version of one of the repository's files. */
export interface FileState {
  readonly path: string;
  readonly content: Uint8Array;
  /** As git writes it, such as `100644`. */
  readonly mode: string;
}

/** The path of a file in the repository, or the versions of a file that has none, oldest first. */
export type BlamedFile = string | readonly Version[];

export interface BlamingOptions extends Omit<HistoryOptions, 'cwd' | 'since'> {
  /** Older commits are boundaries. A string is read as git reads `--since`. */
  since?: Date | string;
}

export interface FileBlamingOptions extends BlamingOptions, Pick<BlameFileOptions, 'contents'> {
  /** The name for `contents` in the summary of uncommitted text, "Version of PATH from NAME". By default, the path. */
  contentsName?: string;
}

export interface LinesOptions extends FileBlamingOptions, Pick<BlameFileOptions, 'lines' | 'reverse'> {}

export interface LogLinesOptions extends FileBlamingOptions, Pick<LogOptions, 'lines' | 'limit'> {}

/** The workspace's own options apply too. The `signal` only cancels the opening. */
export type DocumentOptions = Pick<
  HistoryOptions,
  'copies' | 'firstParent' | 'root' | 'ignoreRevs' | 'ignoreRevsFiles' | 'signal'
>;

export type ChangeBlamingOptions = Omit<ChangeOptions, 'cwd'>;

export interface SyntaxOptions extends QuestionOptions {
  /** Seconds after which the parse of a file is given up. */
  timeLimit?: number;
}
