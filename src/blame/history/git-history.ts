import { LruCache } from '../../collections/lru-cache.ts';
import type { Commit } from '../../git/commits.ts';
import type { FileReader } from '../../git/file-reader.ts';
import type { LastChanges } from '../../git/last-change.ts';
import type { Mailmap } from '../../git/mailmap.ts';
import { type Entry, isRegularFile, MODES, type Repository } from '../../git/repository.ts';
import { findCommit } from '../../git/revisions.ts';
import { changedFiles, filesAt, listFiles } from '../../git/trees.ts';
import { type FilePair, type History, parentsOf, type Revision } from './history.ts';

/** Where the history that was asked for ends. */
export interface Bounds {
  /** The commits of the range asked for, if one was. */
  readonly range?: ReadonlySet<string>;
  /** In seconds since 1970. */
  readonly since?: number;
}

/** Uncommitted text that is being blamed, with the made-up commit that holds it. */
export interface UncommittedFile {
  readonly revision: Revision;
  readonly path: string;
  readonly content: Buffer;
}

/** The message that `git revert` writes. For a reverted merge, it also names the parent to which it went back. */
const REVERT =
  /This\s+reverts\s+commit\s+([0-9a-f]{7,64})(?:[^\n]*,\s+reversing\s+changes\s+made\s+to\s+([0-9a-f]{7,64}))?/g;

/**
 * Looking up a file takes a round trip to git for each folder in its path, so this many older versions are looked up
 * with it.
 */
const LOOKED_UP_AT_ONCE = 32;
/**
 * How many older versions are read in advance: enough to keep git busy during a step, and few enough to stay cached.
 */
const READ_AHEAD = 4;
const REMEMBERED_FILES = 4096;

/** The files in which the work tree differs from a commit, by its id. To list them, git looks at every file. */
export type WorkTreeListings = LruCache<FilePair[]>;

export const workTreeListings = (): WorkTreeListings => new LruCache(Number.POSITIVE_INFINITY);

/** The commits of a repository, with uncommitted text as one more on top. */
export class GitHistory implements History {
  #files = new LruCache<Entry | null>(REMEMBERED_FILES);
  #sizes = new LruCache<number>(REMEMBERED_FILES);
  /** Cached because the search for recently deleted code looks at each commit again from the five after it. */
  #differences = new LruCache<FilePair[]>(REMEMBERED_FILES, (pairs) => 1 + pairs.length);
  #workTreeDifferences = workTreeListings();

  constructor(
    private readonly repository: Repository,
    private readonly reader: FileReader,
    private readonly changes: LastChanges,
    private readonly mailmap: Mailmap,
    private readonly bounds: Bounds,
    private readonly uncommitted?: UncommittedFile,
  ) {}

  /** The same commits with other uncommitted text on top. The two share what they have read of the commits. */
  withUncommitted(uncommitted: UncommittedFile, listings: WorkTreeListings): GitHistory {
    const history = new GitHistory(this.repository, this.reader, this.changes, this.mailmap, this.bounds, uncommitted);
    history.#files = this.#files;
    history.#sizes = this.#sizes;
    history.#differences = this.#differences;
    history.#workTreeDifferences = listings;
    return history;
  }

  async revision(id: string): Promise<Revision> {
    return id === this.uncommitted?.revision.id
      ? this.uncommitted.revision
      : this.#revisionOf(await this.changes.commit(id));
  }

  async lastChange(revision: Revision, path: string): Promise<Revision> {
    if (!revision.isCommitted) return revision;
    await this.reader.expect(revision.id, path);
    const commit = await this.changes.commit(revision.id);
    return this.#revisionOf(await this.changes.find(commit, path, (each) => this.#isOutOfRange(each)));
  }

  async revertedTo(revision: Revision): Promise<Revision[]> {
    const bases: Revision[] = [];
    for (const [, reverted, mainline] of revision.message.matchAll(REVERT)) {
      // Only an ancestor counts. After a rebase the message names a commit that only some clones have, and all clones
      // must get the same owners.
      const id = await findCommit(this.repository, mainline ?? reverted);
      if (!id || (await this.repository.mergeBase(id, revision.id)) !== id) continue;
      const named = await this.revision(id);
      bases.push(...(mainline ? [named] : (await parentsOf(this, named)).slice(0, 1)));
    }
    return bases;
  }

  async file(revision: Revision, path: string): Promise<Entry | null> {
    if (!revision.isCommitted) return { path, mode: MODES.file, id: this.repository.nullId };
    const known = this.#files.get(`${revision.tree} ${path}`);
    if (known !== undefined) return known;
    const next = this.changes.listedAfter(revision.id, path, LOOKED_UP_AT_ONCE);
    const parents = await Promise.all(next.flatMap((each) => each.parents).map((id) => this.changes.commit(id)));
    const trees = [revision, ...next, ...parents].map((each) => each.tree);
    const files = (await filesAt(this.repository, trees, path)).map((file) =>
      file?.mode === MODES.submodule ? null : file,
    );
    for (const [nth, tree] of trees.entries()) this.#files.set(`${tree} ${path}`, files[nth]);
    return files[0];
  }

  versionsBefore({ id }: Revision, path: string): Entry[] {
    return this.changes
      .listedAfter(id, path, READ_AHEAD)
      .flatMap(({ tree }) => this.#files.get(`${tree} ${path}`) ?? []);
  }

  sizeOf(file: Entry): Promise<number> {
    return this.#sizes.obtain(file.id, () => this.reader.sizeOf(file));
  }

  async files(revision: Revision): Promise<Entry[]> {
    return (await listFiles(this.repository, revision.tree)).filter((file) => isRegularFile(file.mode));
  }

  async differences(base: Revision, revision: Revision): Promise<FilePair[]> {
    if (!revision.isCommitted && !this.repository.workTree) return [];
    const all = revision.isCommitted
      ? await this.#differences.obtain(`${base.tree} ${revision.tree}`, () =>
          changedFiles(this.repository, base.tree, revision.tree),
        )
      : await this.#workTreeDifferences.obtain(base.id, () => this.repository.diff({ old: base.id, new: 'work tree' }));
    return all.filter((each) => each.old?.mode !== MODES.submodule && each.new?.mode !== MODES.submodule);
  }

  async read(file: Entry): Promise<Uint8Array | string> {
    if (file.id !== this.repository.nullId) return this.reader.read(file);
    const content =
      file.path === this.uncommitted?.path ? this.uncommitted.content : await this.repository.readWorkTree(file.path);
    return content ? this.reader.read(file, content) : '';
  }

  #revisionOf(commit: Commit): Revision {
    const { id, tree, parents, time, message, summary } = commit;
    // `{ ...commit }` would take several times as long, and this runs three times in every step.
    const [author, committer] = [this.mailmap.apply(commit.author), this.mailmap.apply(commit.committer)];
    const isOutOfRange = this.#isOutOfRange(commit);
    return { id, tree, parents, time, message, summary, author, committer, isCommitted: true, isOutOfRange };
  }

  #isOutOfRange({ id, time }: Commit): boolean {
    const { range, since } = this.bounds;
    return (range !== undefined && !range.has(id)) || (since !== undefined && time < since);
  }
}
