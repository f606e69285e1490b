import type { DiffOptions } from '../compare/options.ts';
import type { Content } from '../text/source.ts';

/** One of the versions of a file that has no repository. */
export interface Version {
  readonly path: string;
  readonly content: Content;
  /** The path, by default. */
  readonly author?: string;
  /** Now, by default. */
  readonly time?: Date;
}

export interface Progress {
  readonly path: string;
  /** From 0 to 1. */
  readonly share: number;
  /** How far back the search has come. */
  readonly reached: Date;
}

/** The options that need no repository. */
export interface CommonOptions extends Omit<DiffOptions, 'mappings'> {
  /** 1 gives copied code to the author of its source; 2 also looks in the files that a commit did not touch. */
  copies?: number;
  /** In megabytes. */
  sizeLimit?: number;
  onProgress?: (progress: Progress) => void;
}

export interface HistoryOptions extends CommonOptions {
  /** A folder of the repository. Paths are relative to it. By default, the current one. */
  cwd?: string;
  /** A commit, or a range such as `v1..v2`. */
  revision?: string;
  firstParent?: boolean;
  /** The search stops at commits older than this, which become boundaries. */
  since?: Date;
  /** As git's `--root`: root commits are not marked as boundaries. By default, as `blame.showRoot` says. */
  root?: boolean;
  /** Commits to ignore: what they replaced goes to the earlier owner, and they keep only what they inserted. */
  ignoreRevs?: readonly string[];
  /** Files that list more of them, after those of `blame.ignoreRevsFile`. An empty name drops the files before it. */
  ignoreRevsFiles?: readonly string[];
  /** Whether steps are kept on disk between runs, as they are by default. */
  cache?: boolean;
  /** Whether files are read through the textconv filter of their diff driver, as they are by default. */
  textconv?: boolean;
}

export interface BlameVersionsOptions extends CommonOptions {
  /** The lines to blame, each written as for git's `-L`: `10,20`, `/regex/,+5`, `:function`. By default, all. */
  lines?: readonly string[];
}

export interface BlameFileOptions extends BlameVersionsOptions, HistoryOptions {
  /** Text to blame instead of the file in the work tree. */
  contents?: Content;
  /** Goes forward through `revision`, a range, and gives the last commit that still had each character. */
  reverse?: boolean;
}

export interface LogOptions extends HistoryOptions, Pick<BlameFileOptions, 'contents'> {
  /** The lines to follow, each written as for git's `-L`. */
  lines: readonly string[];
  /** The history ends after this many commits. */
  limit?: number;
}

export interface ChangeOptions extends Omit<HistoryOptions, 'revision' | 'since'> {
  /** A commit, as `REV` or `REV^!`, or a branch, as `A..B` or `A...B`. By default, all that is uncommitted. */
  revision?: string;
  /** Only what is staged, of the uncommitted change. */
  staged?: boolean;
  /** Git's pathspecs. By default, all files. */
  paths?: readonly string[];
}
