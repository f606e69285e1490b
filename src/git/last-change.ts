import { LruCache } from '../collections/lru-cache.ts';
import type { DiskCache } from '../system/disk-cache.ts';
import { type Commit, readCommit } from './commits.ts';
import type { Repository } from './repository.ts';
import { filesAt } from './trees.ts';

/** How much of a file's history git is asked for at once. A search that ends early never pays for the rest. */
const CHANGES_AT_ONCE = 1000;
const REMEMBERED_COMMITS = 4 * CHANGES_AT_ONCE;

const LISTING_ENVIRONMENT = {
  // Whatever the user's environment says, a path is to match itself alone.
  GIT_LITERAL_PATHSPECS: '0',
  GIT_ICASE_PATHSPECS: '0',
  // Commits are read without the obsolete grafts, and must be listed so too.
  GIT_GRAFT_FILE: '',
  GIT_FLUSH: '0',
};

/** Skips the commits that left a file alone, at a merge following the first parent that has the file as it is. */
export class LastChanges {
  readonly #commits = new LruCache<Commit>(REMEMBERED_COMMITS);
  /** The id of the last change, by the id of a later commit and the path. */
  readonly #known = new LruCache<string>(2 * REMEMBERED_COMMITS);
  /** The change that git listed next, by the id of a change and the path. */
  readonly #next = new LruCache<Commit>(REMEMBERED_COMMITS);
  /** Whether a commit's id settles all that comes before it. It is asked only where there is a cache. */
  readonly hasFixedPast?: Promise<boolean>;

  constructor(
    private readonly repository: Repository,
    private readonly firstParent: boolean,
    private readonly cache?: DiskCache,
  ) {
    this.hasFixedPast = cache && hasFixedPast(repository).catch(() => false);
  }

  /** Under `firstParent`, without its other parents. */
  commit(id: string): Promise<Commit> {
    return this.#commits.obtain(id, async () => {
      const commit = await readCommit(this.repository, id);
      return this.firstParent ? { ...commit, parents: commit.parents.slice(0, 1) } : commit;
    });
  }

  /** The commit that made the file what it is in `start`, or the first on the way there at which to stop. */
  async find(start: Commit, path: string, stopsAt: (commit: Commit) => boolean): Promise<Commit> {
    if (stopsAt(start)) return start;
    const id = await this.#known.obtain(`${start.id} ${path}`, () => this.#askGit(start, path));
    const change = id && (await this.commit(id));
    return change && !stopsAt(change) ? change : this.#stepBack(start, path, stopsAt);
  }

  /** Earlier changes of the file, newest first, as far as they happen to be known. */
  listedAfter(id: string, path: string, limit: number): Commit[] {
    const changes = new Set<Commit>();
    for (
      let next = this.#next.get(`${id} ${path}`);
      next && !changes.has(next) && changes.size < limit;
      next = this.#next.get(`${next.id} ${path}`)
    ) {
      changes.add(next);
    }
    return [...changes];
  }

  async #stepBack(start: Commit, path: string, stopsAt: (commit: Commit) => boolean): Promise<Commit> {
    const [file] = await filesAt(this.repository, [start.tree], path);
    let commit = start;
    while (!stopsAt(commit)) {
      const parents = await Promise.all(commit.parents.map((id) => this.commit(id)));
      const trees = parents.map((parent) => parent.tree);
      const same = (await filesAt(this.repository, trees, path)).findIndex(
        (each) => each?.id === file?.id && each?.mode === file?.mode,
      );
      if (same < 0) break;
      commit = parents[same];
    }
    return commit;
  }

  /** Empty if git cannot be asked. */
  async #askGit(start: Commit, path: string): Promise<string> {
    const rows = await this.#listChanges(start.id, path);
    const changes = await Promise.all(rows.map(([id]) => this.commit(id)));
    changes.forEach(({ id, parents }, row) => {
      if (row + 1 < changes.length) this.#next.set(`${id} ${path}`, changes[row + 1]);
      const earlier = rows[row].slice(1);
      // Git drops a parent that leads nowhere or to the same change as another, and then we cannot tell which is which.
      for (const [nth, parent] of earlier.length < parents.length ? [] : parents.entries()) {
        this.#known.set(`${parent} ${path}`, earlier[nth]);
      }
    });
    // Read now, they share one round trip.
    await Promise.all([...new Set(changes.flatMap((change) => change.parents))].map((id) => this.commit(id)));
    return rows[0]?.[0] ?? '';
  }

  /** The ids of the changes, newest first, each with the last change before each of its parents. */
  async #listChanges(start: string, path: string): Promise<string[][]> {
    const { repository } = this;
    // A name that is not UTF-8 cannot be passed as an argument.
    if (!repository.run || /\p{Surrogate}/u.test(path)) return [];
    const args = ['rev-list', '--parents', '--remove-empty', `--max-count=${CHANGES_AT_ONCE}`];
    if (this.firstParent) args.push('--first-parent');
    args.push(start, '--', `:(top,literal)${path}`);

    const key = JSON.stringify(args);
    const cache = (await this.hasFixedPast) ? this.cache : undefined;
    let listing = cache?.read<string>(key);
    if (listing === undefined) {
      listing = (await repository.run(args, { env: LISTING_ENVIRONMENT })).toString();
      cache?.write(key, listing);
    }
    return (listing.match(/.+/g) ?? []).map((line) => line.split(' '));
  }
}

async function hasFixedPast(repository: Repository): Promise<boolean> {
  return !repository.shallowEnds.size && !(await repository.run?.(['replace', '--list']))?.length;
}
