import { LruCache } from '../../collections/lru-cache.ts';
import type { Repository } from '../../git/repository.ts';
import { soughtIn } from '../blame.ts';
import { BlameContext, type ContextOptions } from '../context.ts';
import { type WorkTreeListings, workTreeListings } from '../history/git-history.ts';
import type { FileAtRevision, TokenRun } from '../token-run.ts';
import { Walk, type WalkOptions } from '../walk.ts';
import { LongJobs } from './long-jobs.ts';
import { keyOf, RememberedOwners } from './remembered-owners.ts';
import { type DocumentFile, type Snapshot, takeSnapshot } from './snapshot.ts';

/** Each may hold the tree of a long file. A user looks at only a few files at a time. */
const REMEMBERED_SNAPSHOTS = 4;

/**
 * In milliseconds. Listing the changed files of a large repository takes too long to do after each keystroke, but other
 * programs change files without saying so.
 */
export const MAX_WORK_TREE_AGE = 30_000;

/** What is known of the other files, from which code may have been moved into a document. */
interface WorkTree {
  readonly id: number;
  readonly heads: string;
  readonly expires: number;
  readonly listings: WorkTreeListings;
}

/** What the open documents of one repository share. All that it remembers is bounded, however many they are. */
export class Documents {
  readonly #contexts = new LruCache<BlameContext>(1);
  readonly #snapshots = new LruCache<Snapshot>(REMEMBERED_SNAPSHOTS);
  readonly #owners = new RememberedOwners();
  readonly #jobs = new LongJobs();
  #workTree?: WorkTree;
  #versions = 0;
  #ahead?: AbortController;

  constructor(
    readonly repository: Repository,
    private readonly options: ContextOptions & { signal: AbortSignal },
  ) {
    this.closed.addEventListener('abort', () => this.#jobs.stopAll());
  }

  /** The signal of the options, which ends all work for good. */
  get closed(): AbortSignal {
    return this.options.signal;
  }

  /** A number by which to know one text of one document, or one state of the work tree. */
  nextVersion(): number {
    return ++this.#versions;
  }

  /** As they are now. Asking costs one round trip to a git process that is running anyway. */
  async heads(): Promise<string[]> {
    const names = this.options.firstParent ? ['HEAD'] : ['HEAD', 'MERGE_HEAD'];
    return (await Promise.all(names.map((name) => this.repository.resolve(name)))).filter((id) => id !== null);
  }

  async snapshot(file: DocumentFile, version: number, text: string): Promise<Snapshot> {
    const heads = await this.heads();
    const { listings, id } = this.#workTreeAt(`${heads}`);
    return this.#snapshots.obtain(`${version} ${id}`, async () =>
      takeSnapshot(this.repository, { heads, context: await this.#contextAt(`${heads}`), listings }, file, text),
    );
  }

  forgetWorkTree(): void {
    this.#workTree = undefined;
  }

  /** For a walk from the snapshot, which takes the owners of committed text from memory as far as they are there. */
  walkOptions({ context, steps, path }: Snapshot, signal: AbortSignal): WalkOptions {
    const cacheKey = context.cacheKeyOf(steps);
    const recall: WalkOptions['recall'] = (suspect) => this.#owners.recall(cacheKey, suspect);
    return { ...context.walkOptions(path), onProgress: undefined, recall, signal };
  }

  /** Long blames pause until this is answered. */
  prefer<Answer>(question: Promise<Answer>): Promise<Answer> {
    return this.#jobs.prefer(question);
  }

  /** Blames all of the committed version, unless its owners are in memory. */
  async blameCommitted(snapshot: Snapshot, signal: AbortSignal): Promise<void> {
    const { context, committed, path, steps } = snapshot;
    if (!committed) return;
    const file = { revision: await context.history.lastChange(committed.revision, path), path };
    const cacheKey = context.cacheKeyOf(steps);
    if (this.#owners.has(cacheKey, file)) return;
    await this.#jobs.join(keyOf(cacheKey, file), (stop) => this.#blameWhole(snapshot, file, stop), signal);
  }

  /** The same, for the questions still to come. Only the latest file is blamed while nobody waits for it. */
  blameAhead(snapshot: Snapshot, closed: AbortSignal): void {
    this.#ahead?.abort();
    this.#ahead = new AbortController();
    // A question that needs the owners meets the same trouble, and reports it.
    this.blameCommitted(snapshot, AbortSignal.any([this.#ahead.signal, closed, this.closed])).catch(() => {});
  }

  /** Another commit may bring another mailmap or list of ignored commits, so both are read anew. */
  #contextAt(heads: string): Promise<BlameContext> {
    // An editor shows the file itself, and not what a textconv filter makes of it.
    const options = { ...this.options, textconv: false };
    return this.#contexts.obtain(heads, () => BlameContext.open(this.repository, null, options));
  }

  #workTreeAt(heads: string): WorkTree {
    if (this.#workTree?.heads !== heads || Date.now() > this.#workTree.expires) {
      const expires = Date.now() + MAX_WORK_TREE_AGE;
      this.#workTree = { id: this.nextVersion(), heads, expires, listings: workTreeListings() };
    }
    return this.#workTree;
  }

  async #blameWhole(snapshot: Snapshot, file: FileAtRevision, signal: AbortSignal): Promise<void> {
    const { context, language } = snapshot;
    const target = await context.target(file.revision, file.path, language);
    const { offsets } = soughtIn(target, []);
    const runs = new Array<TokenRun>(offsets.length);
    const walk = new Walk(target.steps, { ...this.walkOptions(snapshot, signal), ...target.walkOptions, signal });
    for await (const settled of walk.settle(file, offsets)) {
      for (const run of settled) runs.fill(run, run.first, run.end);
      await this.#jobs.giveWay();
    }
    this.#owners.add(context.cacheKeyOf(target.steps), file, { offsets, runs });
  }
}
