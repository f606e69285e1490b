import { join, posix } from 'node:path';
import { checkSize } from '../../errors/size-limit.ts';
import { Trouble } from '../../errors/trouble.ts';
import { prefetch } from '../../git/partial-clone.ts';
import { type Difference, type Endpoints, type Entry, MODES, type Repository } from '../../git/repository.ts';
import { sizeInWorkTree } from '../../git/work-tree.ts';
import type { FileChange, FileVersion } from '../comparison.ts';
import { type DiffAttributes, diffAttributesOf, versionToCompare } from './attributes.ts';
import { exclusionOf } from './exclusion.ts';
import { filteredPaths, type ListingOptions, listWithGit } from './git-listing.ts';
import { type GitRequest, select } from './git-operands.ts';
import { type InputOptions, type Inputs, settleReadings, swapped } from './inputs.ts';

/** How many bytes outside the paths asked for are searched for the other ends of moves: about a second's parsing. */
const CONTEXT_BYTES = 2_000_000;

/** A partial clone has to fetch a file to learn its size, so no more than this many are considered for that search. */
const CONTEXT_FILES = 1000;

/** With `content`, a file that was made in memory. Its id is then all zeros. */
export interface MadeEntry extends Entry {
  readonly content?: Buffer;
}

export interface GitInputOptions extends ListingOptions {
  readonly effort?: number;
  readonly warn?: (message: string) => void;
  /** False if no file is to be compared, as under `--name-only`. */
  readonly readsFiles?: boolean;
}

/** The files that `git diff` would compare. With paths, the other changed files come along as context. */
export async function readGitChanges(
  repository: Repository,
  request: GitRequest,
  options: GitInputOptions = {},
): Promise<Inputs> {
  const selection = await select(repository, request);
  if ('endpoints' in selection)
    return {
      ...(await readBetween(repository, selection.endpoints, selection.pathspecs, options)),
      notes: selection.notes,
    };
  const listing =
    options.listing &&
    (await listWithGit(repository, selection.revisions, selection.pathspecs, options.listing, options));
  const difference = { path: selection.new.path, old: selection.old, new: selection.new };
  const wanted = options.readsFiles === false ? [] : [difference];
  return { ...(await readDifferences(repository, wanted, [], options)), listing };
}

/** The files that differ between two trees, the index or the work tree. */
export async function readBetween(
  repository: Repository,
  endpoints: Endpoints,
  pathspecs: readonly string[],
  options: GitInputOptions,
): Promise<Inputs> {
  const listing = options.listing && (await listWithGit(repository, endpoints, pathspecs, options.listing, options));
  if (options.readsFiles === false) return { changes: [], troubles: [], listing };
  const { wanted, others } = await listWantedAndOthers(repository, endpoints, pathspecs, options);
  const unmerged = wanted.filter(({ isUnmerged }) => isUnmerged).map(({ path }) => path);
  return { ...(await readDifferences(repository, wanted, others, options)), listing, unmerged };
}

async function listWantedAndOthers(
  repository: Repository,
  endpoints: Endpoints,
  typed: readonly string[],
  options: GitInputOptions,
) {
  const isRelative = repository.prefix !== '' && (await repository.config()).flag('diff.relative');
  const pathspecs = isRelative && typed.length === 0 && options.relative === undefined ? ['.'] : typed;
  const isExcluded = await exclusionOf(options.exclude);
  const list = async (paths?: readonly string[]) =>
    (await repository.diff(endpoints, paths)).filter(({ path }) => !isExcluded(path));
  const filtered =
    options.diffFilter === undefined ? null : await filteredPaths(repository, endpoints, pathspecs, options);
  const listed = await list(pathspecs);
  const wanted = listed.filter(({ path }) => path.startsWith(options.relative ?? '') && (filtered?.has(path) ?? true));
  if (wanted.length === 0) return { wanted, others: [] };
  const paths = new Set(wanted.map(({ path }) => path));
  return { wanted, others: (pathspecs.length > 0 ? await list() : listed).filter(({ path }) => !paths.has(path)) };
}

/** Reads the wanted files, and as context as many of the others as is worth the time. */
export async function readDifferences(
  repository: Repository,
  wanted: readonly Difference[],
  others: readonly Difference[],
  options: GitInputOptions,
): Promise<Inputs> {
  const { effort = 1, relative = '', swap } = options;
  const candidates = nearestFirst(others, wanted).slice(0, CONTEXT_FILES * effort);
  await prefetch(
    repository,
    [...wanted, ...candidates].flatMap((each) => [each.old, each.new]),
  );
  const all = [...wanted, ...(await withinBudget(repository, candidates, CONTEXT_BYTES * effort))];
  const attributes = await diffAttributesOf(
    repository,
    all.map(({ path }) => path),
  );
  const named = (version: FileVersion | null) =>
    version && relative ? { ...version, path: posix.relative(`/${relative}`, `/${version.path}`) } : version;
  const readings = all.map(async (difference, at) => {
    const { old, new: now } = await readChange(repository, difference, attributes[at], options);
    const change = { old: named(old), new: named(now), ...(at >= wanted.length && { isContext: true }) };
    return swap ? swapped(change) : change;
  });
  const [own, around] = await Promise.all([
    settleReadings(readings.slice(0, wanted.length)),
    settleReadings(readings.slice(wanted.length)),
  ]);
  return {
    changes: [...own.changes, ...around.changes],
    troubles: own.troubles,
    root: repository.workTree ? join(repository.workTree, relative) : undefined,
  };
}

/** Those that share most folders with a wanted file come first. */
function nearestFirst(others: readonly Difference[], wanted: readonly Difference[]): Difference[] {
  if (others.length === 0) return [];
  const foldersOf = (path: string) => Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
  const folders = new Set(wanted.flatMap(({ path }) => foldersOf(path)));
  return others
    .map((other) => ({ other, nearness: foldersOf(other.path).filter((folder) => folders.has(folder)).length }))
    .sort((one, two) => two.nearness - one.nearness)
    .map(({ other }) => other);
}

/** Takes the files in their order, and passes over each that no longer fits into `budget` bytes. */
export async function withinBudget(
  repository: Repository,
  differences: readonly Difference[],
  budget: number,
): Promise<Difference[]> {
  const sizeOrNever = async (entry: Entry | null) => (entry ? sizeOf(repository, entry).catch(() => Infinity) : 0);
  const sizes = await Promise.all(differences.map((each) => Promise.all([each.old, each.new].map(sizeOrNever))));
  let left = budget;
  return differences.filter((_, at) => {
    const size = sizes[at][0] + sizes[at][1];
    if (size > left) return false;
    left -= size;
    return true;
  });
}

async function sizeOf(repository: Repository, { path, mode, id, content }: MadeEntry): Promise<number> {
  if (content) return content.length;
  if (mode === MODES.submodule) return 0;
  return id === repository.nullId ? sizeInWorkTree(repository.workTree, path) : repository.sizeOf(id);
}

async function readChange(
  repository: Repository,
  difference: Difference,
  attributes: DiffAttributes,
  options: InputOptions,
): Promise<FileChange> {
  const entries = [difference.old, difference.new];
  const check = async (entry: Entry | null) =>
    entry && checkSize(entry.path, await sizeOf(repository, entry).catch(rethrowWithPath(entry)), options.sizeLimit);
  const read = async (entry: Entry | null): Promise<FileVersion | null> => {
    if (!entry) return null;
    const content = await contentOf(repository, entry, difference).catch(rethrowWithPath(entry));
    return versionToCompare(repository, attributes, entry, content, options);
  };
  // If one version is too large, the other is not read either.
  await Promise.all(entries.map(check));
  const [old, now] = await Promise.all(entries.map(read));
  return { old, new: now };
}

/** Throws the error again, with the file's path before its message. */
const rethrowWithPath =
  ({ path }: Entry) =>
  (error: unknown): never => {
    throw error instanceof Trouble && !error.message.startsWith(path)
      ? new Trouble(`${path}: ${error.message}`)
      : error;
  };

async function contentOf(repository: Repository, entry: MadeEntry, difference: Difference): Promise<Buffer> {
  if (entry.content) return entry.content;
  const { path, mode, id } = entry;
  if (mode === MODES.submodule) {
    // Git lists a submodule whose commit is the same only when its files have changed.
    const isCheckout = id === repository.nullId || (entry === difference.new && id === difference.old?.id);
    return Buffer.from(`Subproject commit ${isCheckout ? await checkedOut(repository, path) : id}\n`);
  }
  const content = id === repository.nullId ? await repository.readWorkTree(path) : (await repository.read(id)).content;
  if (!content) throw new Trouble(`${path}: no such file`);
  return content;
}

/** A submodule's commit, in git's words: with `-dirty` after it if its files have changed. */
async function checkedOut(repository: Repository, path: string): Promise<string> {
  const args = [
    '-C',
    join(repository.workTree ?? '', path),
    'describe',
    '--always',
    '--dirty',
    '--abbrev=64',
    '--exclude=*',
  ];
  // In a hook, these belong to the outer repository.
  const env = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  return String(await repository.run?.(args, { env })).trim();
}
