import type { Repository } from '../../git/repository.ts';
import { findObject } from '../../git/revisions.ts';
import type { ConflictVersions } from '../inputs/conflict-markers.ts';
import { type GitInputOptions, readGitChanges } from '../inputs/git-changes.ts';
import type { GitRequest } from '../inputs/git-operands.ts';
import { conflictSections, conflictsIn } from './conflicts.ts';
import type { Section } from './section.ts';

/**
 * What `git diff` would compare. With `splitsConflicts`, each unmerged file that still has its markers comes first, in
 * sections of its own that show what each side did.
 */
export async function changeSections(
  repository: Repository,
  request: GitRequest,
  options: GitInputOptions & { splitsConflicts?: boolean },
): Promise<Section[]> {
  const inputs = await readGitChanges(repository, request, options);
  const sections: Section[] = [];
  let { changes } = inputs;
  for (const path of inputs.unmerged ?? []) {
    const change = changes.find((each) => `${options.relative ?? ''}${each.new?.path}` === path);
    const sides = options.splitsConflicts && change && conflictsIn(change.new);
    if (sides && change.new) {
      sections.push(...conflictSections(change.new, await withBase(repository, path, sides), { root: inputs.root }));
      changes = changes.filter((each) => each !== change);
    } else options.warn?.(`${path}: unmerged${change?.old ? '; compared with our version' : ''}`);
  }
  return [...sections, { inputs: { ...inputs, changes } }];
}

/** Git's default markers leave out the base, but the index has all three versions whole. */
async function withBase(repository: Repository, path: string, sides: ConflictVersions): Promise<ConflictVersions> {
  if (sides.base) return sides;
  const [base, ours, theirs] = await Promise.all([1, 2, 3].map((stage) => findObject(repository, `:${stage}:${path}`)));
  if (!base || !ours || !theirs) return sides;
  return {
    base: { name: 'base', content: base.content },
    ours: { ...sides.ours, content: ours.content },
    theirs: { ...sides.theirs, content: theirs.content },
  };
}
