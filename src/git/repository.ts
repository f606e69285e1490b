import { Trouble } from '../errors/trouble.ts';
import type { RunOptions } from './command/run.ts';
import type { Config } from './config.ts';

/**
 * What the commands ask of git. Paths count from the root of the work tree, with `/` between names.
 * Commits, trees, revisions and the mailmap are read by the functions beside this file, on top of these calls.
 */
export interface Repository {
  /** The absolute path of the work tree; null in a bare repository. */
  readonly workTree: string | null;
  /** Where in the work tree the repository was opened: empty, or a path that ends in `/`. */
  readonly prefix: string;
  /** The all-zero id, as long as the ids of this repository. */
  readonly nullId: string;
  /** The commits whose parents a shallow clone left out. */
  readonly shallowEnds: ReadonlySet<string>;

  /** The id of the object that a revision names, or null. */
  resolve(revision: string): Promise<string | null>;
  /** Throws if the object is missing or damaged. Reads that are started together share one round trip. */
  read(id: string): Promise<GitObject>;
  sizeOf(id: string): Promise<number>;
  /** The commits that lead to `tip`: children before parents, and otherwise the newest first. */
  history(tip: string, options?: RevListOptions): Promise<CommitNode[]>;
  mergeBase(one: string, other: string): Promise<string | null>;
  /** What `git diff` would list. Pathspecs count from `prefix`. */
  diff(endpoints: Endpoints, pathspecs?: readonly string[]): Promise<Difference[]>;
  /** A file of the work tree, or `content` in its place, as git would store it. Null if there is no such file. */
  readWorkTree(path: string, content?: Buffer): Promise<Buffer | null>;
  /** For each path, those of the named attributes that are specified. */
  attributes(paths: readonly string[], names: readonly string[]): Promise<Attributes[]>;
  config(): Promise<Config>;
  /** Runs git in the folder where the repository was opened. Absent where the command is not used. */
  run?(args: readonly string[], options?: RunOptions): Promise<Buffer>;
  /** The same, giving the output line by line as git writes it. Git ends when the reader stops. */
  lines?(args: readonly string[]): AsyncIterable<string>;
  /** The same repository, where the objects that git writes go to a temporary folder. Closing it removes them. */
  scratch?(): Promise<Repository>;
  /** Makes later calls see the index, the attributes and the depth of a shallow clone as they are now. */
  refresh(): void;
  /** Ends the processes that were started. */
  close(): void;
}

export interface GitObject {
  readonly type: string;
  readonly content: Buffer;
}

export interface RevListOptions {
  /** These commits and their ancestors are left out, though `parents` may still name them. */
  readonly exclude?: readonly string[];
  readonly firstParent?: boolean;
}

export interface CommitNode {
  readonly id: string;
  readonly tree: string;
  /** None at the end of a shallow clone, and at most one under `firstParent`. */
  readonly parents: readonly string[];
  /** When it was committed, in seconds since 1970. */
  readonly time: number;
}

/** What `git diff` compares. Each is the id of a tree or a commit, or one of the places named. */
export type Endpoints =
  | { readonly old: string | 'nothing'; readonly new: string | 'index' | 'work tree' }
  | { readonly old: 'index'; readonly new: 'work tree' };

export interface Entry {
  readonly path: string;
  /** Six octal digits. */
  readonly mode: string;
  /** All zeros for a file that has to be read from the work tree. */
  readonly id: string;
}

export interface Difference {
  readonly path: string;
  readonly old: Entry | null;
  readonly new: Entry | null;
  /** A conflict is not yet resolved. The two versions are ours and the work tree's if those differ, else both null. */
  readonly isUnmerged?: boolean;
}

/** An attribute is set (true), unset (false), or has a value. */
export type Attributes = Record<string, string | boolean>;

export const MODES = {
  folder: '040000',
  file: '100644',
  executable: '100755',
  link: '120000',
  submodule: '160000',
} as const;

export const isRegularFile = (mode: string): boolean => mode.startsWith('100');

/** For what only the `git` command can do. `what` is named in the message if another backend is in use. */
export function commandOf(repository: Repository, what: string): NonNullable<Repository['run']> {
  if (!repository.run) throw needsCommand(what);
  return repository.run.bind(repository);
}

export const needsCommand = (what: string): Trouble =>
  new Trouble(`${what} needs the git command; install git, and do not set the backend to isomorphic-git`);

export class MissingObject extends Trouble {
  constructor(id: string) {
    super(`git object ${id} is missing or damaged`);
  }
}
