import { parentsOf, type Revision } from './history/history.ts';
import type { Step, Steps } from './steps/steps.ts';

/** A new file may take from one that was deleted up to this many commits before it. */
const DELETION_REACH = 5;

/**
 * Where a file's tokens are sought, in order, until none is left. The steps of one round are rivals, one for each
 * parent. The order is fixed, so a token's fate does not depend on which others are sought with it.
 */
export async function* searchesFor(
  steps: Steps,
  revision: Revision,
  path: string,
  inUntouchedFiles: boolean,
): AsyncGenerator<Step[]> {
  if (revision.isBeyond || !revision.parents.length) return;
  const { history } = steps;
  const parents = await parentsOf(history, revision);
  const round = (search: Step['search'], bases: Revision[]) => bases.map((base) => ({ revision, path, base, search }));

  yield round('own', parents);
  const reverted = await history.revertedTo(revision);
  if (reverted.length) yield round('own', reverted);
  yield round('changed', parents);
  if (reverted.length) yield round('changed', reverted);

  const earlier = await Promise.all(round('own', parents).map((step) => steps.lineage(step)));
  let deletedBy = earlier.some((lineage) => lineage.predecessor === path) ? undefined : parents[0];
  for (let back = 0; back < DELETION_REACH && deletedBy?.parents.length && !deletedBy.isBeyond; back++) {
    const base = await history.revision(deletedBy.parents[0]);
    yield [{ revision, path, base, search: 'own', deletedBy }];
    yield [{ revision, path, base, search: 'changed', deletedBy }];
    deletedBy = base;
  }
  if (inUntouchedFiles) yield round('untouched', parents);
}
