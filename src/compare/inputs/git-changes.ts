import { join } from 'node:path';
import { type Difference, type Entry, MODES, type Repository } from '../../git/repository.ts';
import { sizeInWorkTree } from '../../git/work-tree.ts';
import { checkSize } from '../../text/size-limit.ts';
import { Trouble } from '../../text/trouble.ts';
import type { FileChange, FileVersion } from '../comparison.ts';
import { type Treatment, treatmentsOf } from './attributes.ts';
import { type GitRequest, select } from './git-operands.ts';
import { gather, type InputOptions, type Inputs } from './inputs.ts';

/** How many bytes outside the paths asked for are searched for the other ends of moves: about a second's parsing. */
const CONTEXT_BYTES = 2_000_000;

export interface GitInputOptions extends InputOptions {
  readonly effort?: number;
  readonly warn?: (message: string) => void;
}

/** The files that `git diff` would compare. With paths, the other changed files come along as context. */
export async function readGitChanges(
  repository: Repository,
  request: GitRequest,
  options: GitInputOptions = {},
): Promise<Inputs> {
  const { differences, others } = await listChanges(repository, request);
  for (const { path, isUnmerged, old } of differences) {
    if (isUnmerged) options.warn?.(`${path}: unmerged${old ? '; compared with our version' : ''}`);
  }
  const context = await nearest(repository, others, differences, CONTEXT_BYTES * (options.effort ?? 1));
  const paths = [...differences, ...context].map(({ path }) => path);
  const treatments = await treatmentsOf(repository, paths);
  const read = (difference: Difference, at: number) => readChange(repository, difference, treatments[at], options);
  const [wanted, around] = await Promise.all([
    gather(differences.map(read)),
    gather(context.map(async (other, at) => ({ ...(await read(other, differences.length + at)), isContext: true }))),
  ]);
  return {
    changes: [...wanted.changes, ...around.changes],
    troubles: wanted.troubles,
    root: repository.workTree ?? undefined,
  };
}

async function listChanges(repository: Repository, request: GitRequest) {
  const selection = await select(repository, request);
  if (!('sides' in selection))
    return { differences: [{ path: selection.new.path, ...selection }] as Difference[], others: [] };
  const { sides } = selection;
  const isRelative = repository.prefix !== '' && (await repository.config()).flag('diff.relative');
  const pathspecs = isRelative && selection.pathspecs.length === 0 ? ['.'] : selection.pathspecs;
  const differences = await repository.diff(sides, pathspecs);
  if (pathspecs.length === 0 || differences.length === 0) return { differences, others: [] };
  const wanted = new Set(differences.map(({ path }) => path));
  return { differences, others: (await repository.diff(sides)).filter(({ path }) => !wanted.has(path)) };
}

/** As many of the others as fit the budget, those that share most folders with a wanted file first. */
async function nearest(repository: Repository, others: Difference[], wanted: Difference[], budget: number) {
  const foldersOf = (path: string) => Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
  const folders = new Set(wanted.flatMap(({ path }) => foldersOf(path)));
  const sizeOrNever = async (entry: Entry | null) => (entry ? sizeOf(repository, entry).catch(() => Infinity) : 0);
  const candidates = await Promise.all(
    others.map(async (difference) => ({
      difference,
      nearness: foldersOf(difference.path).filter((folder) => folders.has(folder)).length,
      sizes: await Promise.all([difference.old, difference.new].map(sizeOrNever)),
    })),
  );
  const chosen: Difference[] = [];
  let left = budget;
  for (const { difference, sizes } of candidates.sort((one, other) => other.nearness - one.nearness)) {
    if (sizes[0] + sizes[1] > left) continue;
    left -= sizes[0] + sizes[1];
    chosen.push(difference);
  }
  return chosen;
}

async function sizeOf(repository: Repository, { path, mode, id }: Entry): Promise<number> {
  if (mode === MODES.submodule) return 0;
  return id === repository.nullId ? sizeInWorkTree(repository.workTree, path) : repository.sizeOf(id);
}

async function readChange(
  repository: Repository,
  difference: Difference,
  treatment: Treatment,
  { sizeLimit }: InputOptions,
): Promise<FileChange> {
  const entries = [difference.old, difference.new];
  const check = async (entry: Entry | null) =>
    entry && checkSize(entry.path, await sizeOf(repository, entry).catch(naming(entry)), sizeLimit);
  const read = async (entry: Entry | null): Promise<FileVersion | null> => {
    if (!entry) return null;
    const content = await contentOf(repository, entry, difference).catch(naming(entry));
    return { ...treatment, path: entry.path, mode: entry.mode, content };
  };
  // If one version is too large, the other is not read either.
  await Promise.all(entries.map(check));
  const [old, now] = await Promise.all(entries.map(read));
  return { old, new: now };
}

/** Throws the error again, with the file's path before its message. */
const naming =
  ({ path }: Entry) =>
  (error: unknown): never => {
    throw error instanceof Trouble && !error.message.startsWith(path)
      ? new Trouble(`${path}: ${error.message}`)
      : error;
  };

async function contentOf(repository: Repository, entry: Entry, difference: Difference): Promise<Buffer | string> {
  const { path, mode, id } = entry;
  if (mode === MODES.submodule) {
    // Git lists a submodule whose commit is the same only when its files have changed.
    const isCheckout = id === repository.nullId || (entry === difference.new && id === difference.old?.id);
    return `Subproject commit ${isCheckout ? await checkedOut(repository, path) : id}\n`;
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
