import { diffAttributesOf } from '../compare/inputs/attributes.ts';
import { checkSize } from '../errors/size-limit.ts';
import { Trouble } from '../errors/trouble.ts';
import { MODES, type Repository } from '../git/repository.ts';
import { findCommit, findRange, type Range, unknownRevision } from '../git/revisions.ts';
import { pathInRepository } from '../git/work-tree.ts';
import { BlameContext } from './context.ts';
import { fileIn, readUncommitted, type UncommittedOptions } from './history/uncommitted.ts';
import type { HistoryOptions } from './options.ts';
import type { Target } from './target.ts';

export async function rangeOf(repository: Repository, revision: string): Promise<Range> {
  const range = await findRange(repository, revision);
  if (!range) throw unknownRevision(revision);
  return range;
}

/** Prepares the blame of a file at a revision or, if none is named, in the work tree. */
export async function repositoryTarget(
  repository: Repository,
  typedPath: string,
  options: HistoryOptions & UncommittedOptions,
): Promise<Target> {
  const path = pathInRepository(repository, typedPath);
  const { revision, contents } = options;
  const range = revision === undefined ? null : await rangeOf(repository, revision);
  const tip = range?.tip ?? (await findCommit(repository, 'HEAD'));
  // `v1..` has no upper end, so it reaches into the work tree.
  const isOpenEnded = revision === undefined || revision.endsWith('..');
  const readsUncommitted = contents !== undefined || (isOpenEnded && repository.workTree !== null);
  const [uncommitted, [{ language }]] = await Promise.all([
    readsUncommitted ? readUncommitted(repository, tip, path, options) : null,
    diffAttributesOf(repository, [path]),
  ]);
  if (!readsUncommitted) {
    const file = await fileIn(repository, tip, path);
    if (!file || file.mode === MODES.submodule) throw new Trouble(`${path}: no such file in ${revision ?? 'HEAD'}`);
    checkSize(path, await repository.sizeOf(file.id), options.sizeLimit);
  }
  const context = await BlameContext.open(repository, range, { ...options, named: [path] }, uncommitted ?? undefined);
  return context.target(uncommitted?.revision ?? (await context.history.revision(tip as string)), path, language);
}
