import { isWithinLimit } from '../../errors/size-limit.ts';
import { prefetch } from '../../git/partial-clone.ts';
import { type Difference, type Entry, isRegularFile, MODES, type Repository } from '../../git/repository.ts';
import { findTree } from '../../git/revisions.ts';
import { filesAt } from '../../git/trees.ts';
import { decode } from '../../text/source.ts';
import { type CompareOptions, compareFiles } from '../compare.ts';
import { type MadeEntry, withinBudget } from '../inputs/git-changes.ts';
import type { InputOptions } from '../inputs/inputs.ts';
import type { RangeDiff } from './commit-pairs.ts';
import { type BaseFile, type ContestedFile, mergeTexts } from './merge-texts.ts';

/** How much of the base's change is searched for code that moved out of the branch's files: about a second's work. */
const SEARCHED_BYTES = 16_000_000;

export interface Replayed {
  /** Between the old version, as it would be on the new base, and the new version. */
  readonly differences: Difference[];
  /** The files in which the old version's work conflicts with the base's. */
  readonly conflicts: string[];
}

/** Rebases the old version of a branch on the base of the new one, in memory. */
export async function replay(
  repository: Repository,
  { old, new: now }: RangeDiff,
  options: CompareOptions & InputOptions,
): Promise<Replayed> {
  const changes = async (from: string, to: string) =>
    new Map((await repository.diff({ old: from, new: to })).map((each) => [each.path, each]));
  const [oldWork, baseWork, newWork] = await Promise.all([
    changes(old.base, old.tip),
    changes(old.base, now.base),
    changes(now.base, now.tip),
  ]);
  const newBaseTree = (await findTree(repository, now.base)) as string;
  const inNewBase = async (path: string) => (await filesAt(repository, [newBaseTree], path))[0];
  const inNewVersion = async (path: string) =>
    newWork.has(path) ? (newWork.get(path) as Difference).new : inNewBase(path);
  const read = (file: Entry | null) => mergeableTextOf(repository, file, options.sizeLimit);

  const files = new Map<string, MadeEntry | null>(Array.from(oldWork.values(), ({ path, new: file }) => [path, file]));
  const shared = [...oldWork.values()].filter(
    ({ path, new: file }) => baseWork.has(path) && baseWork.get(path)?.new?.id !== file?.id,
  );
  await prefetch(
    repository,
    shared.flatMap((each) => [each.old, each.new, baseWork.get(each.path)?.new ?? null]),
  );
  const renamed = await renamedByBranch(repository, shared, [...oldWork.values()], options);

  const contested: ContestedFile[] = [];
  const conflicts: string[] = [];
  for (const { path, old: before, new: own } of shared) {
    const theirs = baseWork.get(path)?.new ?? null;
    const after = own ?? renamed.get(path);
    if (!after) continue;
    const [oldBase, newBase, oldVersion] = await Promise.all([before, theirs, after].map(read));
    if (oldBase === null || oldVersion === null || (theirs && newBase === null)) conflicts.push(path);
    else {
      contested.push({ path, oldBase, newBase, oldVersion });
      files.set(
        after.path,
        theirs && { ...theirs, path: after.path, mode: after.mode === before?.mode ? theirs.mode : after.mode },
      );
    }
  }

  const sources = {
    otherFiles: () =>
      readBaseFiles(
        repository,
        [...baseWork.values()].filter(({ path }) => !oldWork.has(path)),
        read,
      ),
    async newVersion(paths: readonly string[]) {
      const texts = await Promise.all(
        paths.map(async (path) => read(await inNewVersion(renamed.get(path)?.path ?? path))),
      );
      return (path: string) => texts[paths.indexOf(path)] ?? '';
    },
  };
  const merged = await mergeTexts(contested, sources, options);
  for (const [basePath, text] of merged.texts) {
    const path = renamed.get(basePath)?.path ?? basePath;
    const mode = (files.get(path) ?? baseWork.get(basePath)?.new ?? oldWork.get(path)?.new)?.mode ?? MODES.file;
    files.set(path, { path, mode, id: repository.nullId, content: Buffer.from(text) });
    if (merged.conflicts.has(basePath)) conflicts.push(path);
  }

  const paths = [...new Set([...files.keys(), ...newWork.keys()])].sort();
  const differences = await Promise.all(
    paths.map(async (path) => {
      const replayed = files.has(path) ? (files.get(path) as MadeEntry | null) : await inNewBase(path);
      return { path, old: replayed, new: await inNewVersion(path) };
    }),
  );
  const differs = ({ old: one, new: other }: Difference) => one?.id !== other?.id || one?.mode !== other?.mode;
  return { differences: differences.filter(differs), conflicts: conflicts.sort() };
}

/** Null for what cannot be merged as text: no file, a link, a submodule, or a file that is binary or too large. */
async function mergeableTextOf(repository: Repository, file: Entry | null, sizeLimit?: number): Promise<string | null> {
  if (!file || !isRegularFile(file.mode) || !isWithinLimit(await repository.sizeOf(file.id), sizeLimit)) return null;
  return decode(file.path, (await repository.read(file.id)).content)?.text ?? null;
}

/** The new files of the branch that continue one which it removed and the base changed, by that file's path. */
async function renamedByBranch(
  repository: Repository,
  shared: readonly Difference[],
  oldWork: readonly Difference[],
  options: CompareOptions & InputOptions,
): Promise<Map<string, Entry>> {
  const [gone, added] = [shared.filter((each) => !each.new), oldWork.filter((each) => !each.old)];
  if (gone.length === 0 || added.length === 0) return new Map();
  await prefetch(
    repository,
    added.map((each) => each.new),
  );
  const versionOf = async (file: Entry | null) => {
    const content = await mergeableTextOf(repository, file, options.sizeLimit);
    return file && content !== null ? { path: file.path, content } : null;
  };
  const changes = await Promise.all(
    [...gone, ...added].map(async (each) => ({ old: await versionOf(each.old), new: await versionOf(each.new) })),
  );
  const { report } = await compareFiles(
    changes.filter((each) => each.old || each.new),
    options,
  );
  const entries = new Map(added.map((each) => [each.path, each.new as Entry]));
  return new Map(
    report.files.flatMap(({ oldPath, newPath }) =>
      oldPath && newPath ? [[oldPath, entries.get(newPath) as Entry]] : [],
    ),
  );
}

async function readBaseFiles(
  repository: Repository,
  differences: readonly Difference[],
  read: (file: Entry | null) => Promise<string | null>,
): Promise<BaseFile[]> {
  // Code moves to a new file more often than to an old one.
  const candidates = differences
    .filter((each) => each.new)
    .toSorted((one, other) => Number(!other.old) - Number(!one.old));
  await prefetch(
    repository,
    candidates.flatMap((each) => [each.old, each.new]),
  );
  const files = (await withinBudget(repository, candidates, SEARCHED_BYTES)).map(async ({ path, old, new: now }) => {
    const [oldBase, newBase] = await Promise.all([read(old), read(now)]);
    return newBase === null ? [] : { path, oldBase, newBase };
  });
  return (await Promise.all(files)).flat();
}
