import { LruCache } from '../collections/lru-cache.ts';
import { FileReader } from '../git/file-reader.ts';
import { LastChanges } from '../git/last-change.ts';
import { readMailmap } from '../git/mailmap.ts';
import type { Repository } from '../git/repository.ts';
import type { Range } from '../git/revisions.ts';
import type { ParserOptions } from '../parse/parsers.ts';
import { DiskCache } from '../system/disk-cache.ts';
import { threadCount } from '../threads/thread.ts';
import { GitHistory, type UncommittedFile } from './history/git-history.ts';
import type { Revision } from './history/history.ts';
import { ignoredCommits } from './history/ignored.ts';
import type { HistoryOptions } from './options.ts';
import { OwnerCache } from './owner-cache.ts';
import type { Steps } from './steps/steps.ts';
import { stepsThrough, type Target, treeAt, walkOptionsFor } from './target.ts';
import type { WalkOptions } from './walk.ts';

export type ContextOptions = HistoryOptions & Pick<ParserOptions, 'named' | 'parserCache'>;

/** What another thread needs to open the same context. */
export interface ContextSetup {
  readonly range: Range | null;
  readonly options: ContextOptions;
}

interface Parts {
  readonly repository: Repository;
  readonly cache?: DiskCache;
  /**
   * The same cache, for the owners of whole files. Absent if a range, `--since`, a shallow clone or `git replace`
   * alters the history, since the id of a commit then does not settle the owners.
   */
  readonly diskForOwners?: DiskCache;
  readonly ignored: ReadonlySet<string>;
  readonly showsRoot: boolean;
}

/** What the blames of several files share under one set of options: the history, the ignored commits and the steps. */
export class BlameContext {
  /**
   * By language. The cache also shares a pending result, so files that are blamed at the same time get the same
   * `Steps`.
   */
  readonly #steps = new LruCache<Steps>(Number.POSITIVE_INFINITY);

  private constructor(
    readonly setup: ContextSetup,
    readonly history: GitHistory,
    private readonly parts: Parts,
  ) {}

  static async open(
    repository: Repository,
    range: Range | null,
    options: ContextOptions,
    uncommitted?: UncommittedFile,
  ): Promise<BlameContext> {
    const { firstParent = false, since } = options;
    const reader = await FileReader.open(repository, options.named ?? [], options.textconv);
    const cache = options.cache === false || reader.converts ? undefined : DiskCache.open('steps');
    const changes = new LastChanges(repository, firstParent, cache);
    const [config, mailmap, ignored, commits] = await Promise.all([
      repository.config(),
      readMailmap(repository),
      ignoredCommits(repository, options),
      range?.exclude.length ? repository.history(range.tip, { exclude: range.exclude, firstParent }) : undefined,
    ]);
    const ids = commits && new Set(commits.map((commit) => commit.id));
    const history = new GitHistory(
      repository,
      reader,
      changes,
      mailmap,
      { range: ids, since: since && since.getTime() / 1000 },
      uncommitted,
    );
    const diskForOwners = !ids && !since && (await changes.hasFixedPast) ? cache : undefined;
    const showsRoot = options.root ?? config.flag('blame.showroot') ?? false;
    return new BlameContext({ range, options }, history, { repository, cache, diskForOwners, ignored, showsRoot });
  }

  /** As in git, a commit outside the range is a boundary, and so is a root commit unless `--root` is given. */
  readonly isBoundary = ({ isOutOfRange, isCommitted, parents }: Revision): boolean =>
    isOutOfRange || (isCommitted && !parents.length && !this.parts.showsRoot);

  /** `attributed` is the language that `.gitattributes` gives the file. `--language` wins over it. */
  async steps(attributed?: string): Promise<Steps> {
    const { repository, cache } = this.parts;
    const { options } = this.setup;
    const language = options.language === undefined ? attributed : undefined;
    const projectRoot = repository.workTree ?? undefined;
    const threads = threadCount(options.threads);
    return this.#steps.obtain(language ?? '', () =>
      stepsThrough(this.history, { ...options, projectRoot }, { language, cache, threads }),
    );
  }

  async target(revision: Revision, path: string, attributed?: string): Promise<Target> {
    const steps = await this.steps(attributed);
    const start = { revision, path };
    const { diskForOwners } = this.parts;
    const ownerCache = diskForOwners && new OwnerCache(this.history, diskForOwners, this.cacheKeyOf(steps));
    const walkOptions = { ...this.walkOptions(path), ownerCache };
    // Not awaited: git can list the file's history while this thread parses. The walk meets any error again.
    this.history.lastChange(revision, path).catch(() => {});
    return { start, tree: await treeAt(steps, start), steps, walkOptions, isBoundary: this.isBoundary };
  }

  /** A key for all the options that could give the same file in the same commit other owners. */
  cacheKeyOf(steps: Steps): string {
    const { firstParent, copies } = this.setup.options;
    return JSON.stringify([steps.cacheKey, firstParent, copies, [...this.parts.ignored]]);
  }

  walkOptions(path: string): WalkOptions {
    return { ...walkOptionsFor(path, this.setup.options), ignored: this.parts.ignored };
  }
}
