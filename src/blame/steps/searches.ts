import { parentsOf, type Revision, recentCommits } from '../history/history.ts';
import type { Search, Step } from './step.ts';
import type { Steps } from './steps.ts';

/**
 * The places in which a suspect's tokens are sought, in order. Each round has one step for each version to compare
 * with, such as each parent of a merge. The caller stops when no token is left. The order is fixed, so a token's owner
 * does not depend on which other tokens are sought with it.
 */
export async function* searchesFor(
  steps: Steps,
  revision: Revision,
  path: string,
  inUntouchedFiles: boolean,
): AsyncGenerator<Step[]> {
  if (revision.isOutOfRange || !revision.parents.length) return;
  const { history } = steps.inputs;
  const parents = await parentsOf(history, revision);
  const round = (search: Search, bases: Revision[]) => bases.map((base) => ({ revision, path, base, search }));

  yield round('own file', parents);
  const reverted = await history.revertedTo(revision);
  if (reverted.length) yield round('own file', reverted);
  yield round('changed files', parents);
  yield round('renamed names', parents);
  if (reverted.length) yield round('changed files', reverted);

  // A new file may bring back all or part of one that was deleted shortly before.
  const previousPaths = await Promise.all(round('own file', parents).map((step) => steps.previousPath(step)));
  for (const [deletedBy, base] of previousPaths.includes(path) ? [] : await recentCommits(history, parents[0])) {
    yield [{ revision, path, base, search: 'own file', deletedBy }];
    yield [{ revision, path, base, search: 'changed files', deletedBy }];
  }
  yield round('recent deletions', parents.slice(0, 1));
  if (inUntouchedFiles) yield round('untouched files', parents);
}

/** The first round of `searchesFor` alone: the file itself, in each parent. */
export async function stepsToParents({ inputs }: Steps, revision: Revision, path: string): Promise<Step[]> {
  const parents = revision.isOutOfRange ? [] : await parentsOf(inputs.history, revision);
  return parents.map((base) => ({ revision, path, base, search: 'own file' }));
}
