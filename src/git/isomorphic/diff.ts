import { lstatSync } from 'node:fs';
import picomatch from 'picomatch';
import { Trouble } from '../../errors/trouble.ts';
import { GIT_GLOBS } from '../../text/file-names.ts';
import { type Difference, type Endpoints, type Entry, isRegularFile, MODES, type Repository } from '../repository.ts';
import { findTree } from '../revisions.ts';
import { changedFiles, listFiles } from '../trees.ts';
import { blobId, locate, pathInRepository } from '../work-tree.ts';
import type { IndexEntry } from './index-file.ts';
import { needsGit } from './layout.ts';

const OURS = 2;

/** What `git diff --raw --ours` lists. The inside of a submodule's work tree is not looked at. */
export async function listDifferences(
  repository: Repository,
  readIndex: () => readonly IndexEntry[],
  endpoints: Endpoints,
  pathspecs: readonly string[],
): Promise<Difference[]> {
  const isWanted = matcherOf(repository, pathspecs);
  const treeOf = async (side: string) => (side === 'nothing' || side === 'index' ? null : findTree(repository, side));
  const oldTree = await treeOf(endpoints.old);
  if (endpoints.new !== 'index' && endpoints.new !== 'work tree') {
    const differences = await changedFiles(repository, oldTree, await treeOf(endpoints.new));
    return differences.filter(({ path }) => isWanted(path));
  }

  const index = readIndex();
  // Of the stages of a conflict, ours is put last so that it stays.
  const tracked = byPath([...index, ...index.filter(({ stage }) => stage === OURS)]);
  const olds = byPath(oldTree ? await listFiles(repository, oldTree) : []);
  const differences: Difference[] = [];
  for (const path of [...new Set([...olds.keys(), ...tracked.keys()])].filter(isWanted).sort()) {
    const entry = tracked.get(path);
    const isUnmerged = Boolean(entry?.stage) && (endpoints.old === 'index' || endpoints.new === 'index');
    const old = endpoints.old === 'index' ? staged(entry) : (olds.get(path) ?? null);
    const now = endpoints.new === 'index' ? staged(entry) : entry ? await inWorkTree(repository, entry, old) : null;
    const differs = old?.id !== now?.id || old?.mode !== now?.mode;
    if (!isUnmerged && differs) differences.push({ path, old, new: now });
    if (!isUnmerged) continue;
    const isCompared = differs && endpoints.old === 'index' && entry?.stage === OURS;
    differences.push({ path, old: isCompared ? old : null, new: isCompared ? now : null, isUnmerged });
  }
  return differences;
}

const byPath = <T extends Entry>(entries: readonly T[]) => new Map(entries.map((entry) => [entry.path, entry]));

const staged = (entry?: IndexEntry): Entry | null =>
  entry && !entry.isIntended ? { path: entry.path, mode: entry.mode, id: entry.id } : null;

/** The file's id is all zeros unless it is known to be that of the index, or of `old`. */
async function inWorkTree(repository: Repository, entry: IndexEntry, old: Entry | null): Promise<Entry | null> {
  const { path, stamp } = entry;
  if (repository.workTree === null) throw new Trouble('a bare repository has no work tree');
  if (entry.skipsWorkTree || entry.mode === MODES.submodule) return staged(entry);
  const stats = statsOf(locate(repository.workTree, path));
  if (!stats || stats.isDirectory()) return null;

  const trustsBits = (await repository.config()).flag('core.filemode') ?? true;
  const isExecutable = trustsBits || !isRegularFile(entry.mode) ? stats.mode & 0o100 : entry.mode === MODES.executable;
  const mode = stats.isSymbolicLink() ? MODES.link : isExecutable ? MODES.executable : MODES.file;
  const isUntouched = stamp?.size === stats.size && stamp.seconds === Math.floor(stats.mtimeMs / 1000);
  if (isUntouched && !entry.stage && !entry.isIntended) return { path, mode, id: entry.id };
  const content = old && (await repository.readWorkTree(path));
  return { path, mode, id: content && blobId(repository, content) === old.id ? old.id : repository.nullId };
}

function statsOf(file: Buffer) {
  try {
    return lstatSync(file);
  } catch {
    return null;
  }
}

function matcherOf(repository: Repository, pathspecs: readonly string[]): (path: string) => boolean {
  const matchers = pathspecs.map((pathspec) => {
    if (pathspec.startsWith(':')) throw needsGit(`the pathspec '${pathspec}'`);
    const pattern = pathInRepository(repository, pathspec);
    if (pattern === '') return () => true;
    // In a pathspec, `*` also matches `/`.
    const glob = picomatch(pattern.replaceAll('/', '\n'), { ...GIT_GLOBS, flags: 's' });
    return (path: string) => `${path}/`.startsWith(`${pattern}/`) || glob(path.replaceAll('/', '\n'));
  });
  return (path) => matchers.length === 0 || matchers.some((matches) => matches(path));
}
