import { join } from 'node:path';
import { treatmentsOf } from '../compare/inputs/attributes.ts';
import { LastChanges } from '../git/last-change.ts';
import { readMailmap } from '../git/mailmap.ts';
import { MODES, type Repository } from '../git/repository.ts';
import { findCommit, findRange, type Range, unknownRevision } from '../git/revisions.ts';
import { pathInRepository } from '../git/work-tree.ts';
import type { ParserOptions } from '../parse/parsers.ts';
import { cacheFolder } from '../text/cache-folder.ts';
import { DiskCache } from '../text/disk-cache.ts';
import { checkSize } from '../text/size-limit.ts';
import { Trouble } from '../text/trouble.ts';
import { type DraftOptions, fileIn, readDraft } from './history/draft.ts';
import { type Draft, GitHistory } from './history/git-history.ts';
import type { Revision } from './history/history.ts';
import { ignoredCommits } from './history/ignored.ts';
import type { HistoryOptions } from './options.ts';
import type { Steps } from './steps/steps.ts';
import { type Subject, stepsThrough, treeAt, walkOptions } from './subject.ts';

/** The history that the options ask for. All files blamed through it share their steps. */
export class Past {
  readonly #steps = new Map<string | undefined, Steps>();

  private constructor(
    private readonly repository: Repository,
    private readonly options: HistoryOptions,
    readonly history: GitHistory,
    private readonly ignored: ReadonlySet<string>,
    readonly isBoundary: (revision: Revision) => boolean,
    private readonly cache?: DiskCache,
  ) {}

  static async open(
    repository: Repository,
    range: Range | null,
    options: HistoryOptions & Pick<ParserOptions, 'named'>,
    draft?: Draft,
  ) {
    const { firstParent = false, since } = options;
    const [config, mailmap, ignored, commits] = await Promise.all([
      repository.config(),
      readMailmap(repository),
      ignoredCommits(repository, options),
      range?.exclude.length ? repository.history(range.tip, { exclude: range.exclude, firstParent }) : undefined,
    ]);
    const ids = commits && new Set(commits.map((commit) => commit.id));
    const bounds = { range: ids, since: since && since.getTime() / 1000 };
    const showsRoot = options.root ?? config.flag('blame.showroot') ?? false;
    const isBoundary = ({ isBeyond, isLasting, parents }: Revision) =>
      isBeyond || (isLasting && !parents.length && !showsRoot);
    const cache = options.cache === false ? undefined : new DiskCache(join(cacheFolder(), 'steps'));
    const history = new GitHistory(repository, new LastChanges(repository, firstParent, cache), mailmap, bounds, draft);
    return new Past(repository, options, history, ignored, isBoundary, cache);
  }

  /** `language` is the one that the file's attributes name. */
  async subject(revision: Revision, path: string, language?: string): Promise<Subject> {
    const { repository, options, history, ignored, isBoundary } = this;
    const name = options.language === undefined ? language : undefined;
    const settings = { ...options, projectRoot: repository.workTree ?? undefined };
    const steps = this.#steps.get(name) ?? (await stepsThrough(history, settings, name, this.cache));
    this.#steps.set(name, steps);
    const start = { revision, path };
    const walking = { ...walkOptions(path, options), ignored };
    return { start, tree: await treeAt(steps, start), steps, walking, isBoundary };
  }
}

export async function rangeOf(repository: Repository, revision: string): Promise<Range> {
  const range = await findRange(repository, revision);
  if (!range) throw unknownRevision(revision);
  return range;
}

/** A file at a revision or, if none is named, in the work tree. */
export async function repositorySubject(
  repository: Repository,
  typedPath: string,
  options: HistoryOptions & DraftOptions,
): Promise<Subject> {
  const path = pathInRepository(repository, typedPath);
  const { revision, contents } = options;
  const range = revision === undefined ? null : await rangeOf(repository, revision);
  const tip = range?.tip ?? (await findCommit(repository, 'HEAD'));
  // `v1..` has no upper end, so it reaches into the work tree.
  const isOpenEnded = revision === undefined || revision.endsWith('..');
  const hasDraft = contents !== undefined || (isOpenEnded && repository.workTree !== null);
  const [draft, [{ language }]] = await Promise.all([
    hasDraft ? readDraft(repository, tip, path, options) : null,
    treatmentsOf(repository, [path]),
  ]);
  if (!hasDraft) {
    const file = await fileIn(repository, tip, path);
    if (!file || file.mode === MODES.submodule) throw new Trouble(`${path}: no such file in ${revision ?? 'HEAD'}`);
    checkSize(path, await repository.sizeOf(file.id), options.sizeLimit);
  }
  const past = await Past.open(repository, range, { ...options, named: [path] }, draft ?? undefined);
  return past.subject(draft?.revision ?? (await past.history.revision(tip as string)), path, language);
}
