import { diffAttributesOf, versionToCompare } from '../../compare/inputs/attributes.ts';
import { exclusionOf } from '../../compare/inputs/exclusion.ts';
import type { GitInputOptions } from '../../compare/inputs/git-changes.ts';
import type { Sections } from '../../compare/sections/section.ts';
import type { Repository } from '../../git/repository.ts';
import { pathInRepository } from '../../git/work-tree.ts';
import type { Content } from '../../text/source.ts';
import type { CommitsOptions, FileState, GitDiffOptions, RevisionsOptions } from '../options.ts';
import { inputOptionsOf, type Reading } from './reading.ts';

type Operands = readonly string[];

export async function ofRevisions(reading: Reading<GitDiffOptions>, operands: Operands): Promise<Sections> {
  const repository = await reading.repository();
  const { changeSections } = await import('../../compare/sections/changes.ts');
  const { paths = null, staged, mergeBase, swap } = reading.options;
  const { format, showsFiles = true } = reading.view;
  // A file with a merge conflict is shown as one comparison for each side, except where a script expects a single
  // report or patch.
  const splitsConflicts = format !== 'json' && format !== 'patch' && !swap && showsFiles;
  const options = { ...gitInputOptionsOf(reading, repository), splitsConflicts };
  return changeSections(repository, { operands, paths, staged, mergeBase }, options);
}

export async function ofCommits(
  reading: Reading<CommitsOptions>,
  operands: Operands,
  command: 'show' | 'log',
): Promise<Sections> {
  const repository = await reading.repository();
  const { commitSections } = await import('../../compare/sections/commits.ts');
  const { paths = null, maxCount, firstParent, oldestFirst, follow, diffFilter, renames = [] } = reading.options;
  const byStatus = diffFilter === undefined ? [] : [`--diff-filter=${diffFilter}`, ...renames];
  const filters = [...(reading.options.filters ?? []), ...byStatus];
  const request = {
    operands,
    paths,
    namedOnly: command === 'show',
    maxCount,
    firstParent,
    oldestFirst,
    follow,
    filters,
  };
  return commitSections(repository, request, gitInputOptionsOf(reading, repository));
}

export async function ofRangeDiff(reading: Reading<RevisionsOptions>, operands: Operands): Promise<Sections> {
  const repository = await reading.repository();
  const { rangeDiffSection } = await import('../../compare/sections/range-diff.ts');
  const { paths = null, language, grammars, start, signal, parserCache } = reading.options;
  const options = { ...gitInputOptionsOf(reading, repository), language, grammars, start, signal, parserCache };
  return [await rangeDiffSection(repository, { operands, paths }, options)];
}

/** Git also pipes patches outside any repository, as under `git diff --no-index`. */
export async function ofPatches(reading: Reading, patches: Content | AsyncIterable<Uint8Array>): Promise<Sections> {
  const { patchSections } = await import('../../compare/sections/patches.ts');
  const { format = 'inline' } = reading.view;
  const ownLines = format === 'patch' ? 'all' : format === 'inline' || format === 'side' ? 'partial' : 'none';
  return patchSections(buffersOf(patches), await reading.repositoryIfAny(), { ...inputOptionsOf(reading), ownLines });
}

async function* buffersOf(input: Content | AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  if (typeof input === 'string' || input instanceof Uint8Array) yield Buffer.from(input);
  else for await (const chunk of input) yield Buffer.from(chunk);
}

/**
 * Git gives an external diff even the files marked `-diff`, and applies no textconv, so their attributes are applied
 * here.
 */
export async function ofStates(reading: Reading, old: FileState | null, now: FileState | null): Promise<Sections> {
  const repository = await reading.repositoryIfAny();
  const paths = [old ?? now, now ?? old].map((state) => state?.path ?? '');
  const attributes = repository && (await diffAttributesOf(repository, paths).catch(() => null));
  const read = async (state: FileState | null, side: number) => {
    if (!state || !repository || !attributes) return state;
    const entry = { path: state.path, mode: state.mode, id: repository.nullId };
    return versionToCompare(repository, attributes[side], entry, Buffer.from(state.content), inputOptionsOf(reading));
  };
  const isExcluded = await exclusionOf(reading.options.exclude);
  const changes = isExcluded(paths[1]) ? [] : [{ old: await read(old, 0), new: await read(now, 1) }];
  return [{ inputs: { changes, troubles: [], root: repository?.workTree ?? undefined } }];
}

function gitInputOptionsOf(reading: Reading<RevisionsOptions>, repository: Repository): GitInputOptions {
  const { relative, effort, warn, diffFilter, listing, renames, readsFiles } = reading.options;
  const folder =
    relative === true
      ? pathInRepository(repository, '.')
      : relative && pathInRepository({ ...repository, prefix: '' }, relative);
  const relativeTo = folder && `${folder}/`;
  return { ...inputOptionsOf(reading), relative: relativeTo, effort, warn, diffFilter, listing, renames, readsFiles };
}
