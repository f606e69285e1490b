import { diffAttributesOf, versionToCompare } from '../../compare/inputs/attributes.ts';
import { exclusionOf } from '../../compare/inputs/exclusion.ts';
import type { GitInputOptions } from '../../compare/inputs/git-changes.ts';
import type { Sections } from '../../compare/sections/section.ts';
import type { Repository } from '../../git/repository.ts';
import { pathInRepository } from '../../git/work-tree.ts';
import type { Content } from '../../text/source.ts';
import type { CommitsOptions, FileState, GitDiffOptions, RevisionsOptions } from '../options.ts';
import { type DiffQuestion, inputOptionsOf } from './diff-question.ts';

type Operands = readonly string[];

export async function ofRevisions(question: DiffQuestion<GitDiffOptions>, operands: Operands): Promise<Sections> {
  const repository = await question.repository();
  const { changeSections } = await import('../../compare/sections/changes.ts');
  const { paths = null, staged, mergeBase, swap } = question.options;
  const { format, showsFiles = true } = question.view;
  // A file with a merge conflict is shown as one comparison for each side, except where a script expects a single
  // report or patch.
  const splitsConflicts = format !== 'json' && format !== 'patch' && !swap && showsFiles;
  const options = { ...gitInputOptionsOf(question, repository), splitsConflicts };
  return changeSections(repository, { operands, paths, staged, mergeBase }, options);
}

export async function ofCommits(
  question: DiffQuestion<CommitsOptions>,
  operands: Operands,
  command: 'show' | 'log',
): Promise<Sections> {
  const repository = await question.repository();
  const { commitSections } = await import('../../compare/sections/commits.ts');
  const { paths = null, maxCount, firstParent, oldestFirst, follow, diffFilter, renames = [] } = question.options;
  const byStatus = diffFilter === undefined ? [] : [`--diff-filter=${diffFilter}`, ...renames];
  const filters = [...(question.options.filters ?? []), ...byStatus];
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
  return commitSections(repository, request, gitInputOptionsOf(question, repository));
}

export async function ofRangeDiff(question: DiffQuestion<RevisionsOptions>, operands: Operands): Promise<Sections> {
  const repository = await question.repository();
  const { rangeDiffSection } = await import('../../compare/sections/range-diff.ts');
  const { paths = null, language, grammars, start, signal, parserCache } = question.options;
  const options = { ...gitInputOptionsOf(question, repository), language, grammars, start, signal, parserCache };
  return [await rangeDiffSection(repository, { operands, paths }, options)];
}

/** Git also pipes patches outside any repository, as under `git diff --no-index`. */
export async function ofPatches(
  question: DiffQuestion,
  patches: Content | AsyncIterable<Uint8Array>,
): Promise<Sections> {
  const { patchSections } = await import('../../compare/sections/patches.ts');
  const { format = 'inline' } = question.view;
  const ownLines = format === 'patch' ? 'all' : format === 'inline' || format === 'side' ? 'partial' : 'none';
  return patchSections(buffersOf(patches), await question.repositoryIfAny(), { ...inputOptionsOf(question), ownLines });
}

async function* buffersOf(input: Content | AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  if (typeof input === 'string' || input instanceof Uint8Array) yield Buffer.from(input);
  else for await (const chunk of input) yield Buffer.from(chunk);
}

/**
 * Git gives an external diff even the files marked `-diff`, and applies no textconv, so their attributes are applied
 * here.
 */
export async function ofStates(
  question: DiffQuestion,
  old: FileState | null,
  now: FileState | null,
): Promise<Sections> {
  const repository = await question.repositoryIfAny();
  const paths = [old ?? now, now ?? old].map((state) => state?.path ?? '');
  const attributes = repository && (await diffAttributesOf(repository, paths).catch(() => null));
  const read = async (state: FileState | null, side: number) => {
    if (!state || !repository || !attributes) return state;
    const entry = { path: state.path, mode: state.mode, id: repository.nullId };
    return versionToCompare(repository, attributes[side], entry, Buffer.from(state.content), inputOptionsOf(question));
  };
  const isExcluded = await exclusionOf(question.options.exclude);
  const changes = isExcluded(paths[1]) ? [] : [{ old: await read(old, 0), new: await read(now, 1) }];
  return [{ inputs: { changes, troubles: [], root: repository?.workTree ?? undefined } }];
}

function gitInputOptionsOf(question: DiffQuestion<RevisionsOptions>, repository: Repository): GitInputOptions {
  const { relative, effort, warn, diffFilter, listing, renames, readsFiles } = question.options;
  const folder =
    relative === true
      ? pathInRepository(repository, '.')
      : relative && pathInRepository({ ...repository, prefix: '' }, relative);
  const relativeTo = folder && `${folder}/`;
  return { ...inputOptionsOf(question), relative: relativeTo, effort, warn, diffFilter, listing, renames, readsFiles };
}
