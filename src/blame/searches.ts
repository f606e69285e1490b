import { groupBy } from '../text/sequence.ts';
import { parentsOf, type Revision } from './history/history.ts';
import { mayHaveReturned, recentCommits } from './steps/recent-cuts.ts';
import type { Step, Steps } from './steps/steps.ts';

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
  // A file that is new may be one that was deleted shortly before, or a part of it however small.
  if (!earlier.some((lineage) => lineage.predecessor === path)) {
    for await (const [deletedBy, base] of recentCommits(history, parents[0])) {
      yield [{ revision, path, base, search: 'own', deletedBy }];
      yield [{ revision, path, base, search: 'changed', deletedBy }];
    }
  }
  if (earlier.every(mayHaveReturned)) yield* searchesInCuts(steps, revision, path, parents[0], earlier[0].predecessor);
  if (inUntouchedFiles) yield round('untouched', parents);
}

/** Code that came back to its own file is found as after a revert, and other code among what was cut. */
async function* searchesInCuts(
  steps: Steps,
  revision: Revision,
  path: string,
  parent: Revision,
  ownPath: string | null,
): AsyncGenerator<Step[]> {
  const { cuts = [] } = await steps.lineage({ revision, path, base: parent, search: 'cuts' });
  for (const [id, files] of groupBy(cuts, (cut) => cut.commit)) {
    const deletedBy = await steps.history.revision(id);
    const base = await steps.history.revision(deletedBy.parents[0]);
    const cutFrom = files.map((cut) => cut.path).filter((each) => each !== path || ownPath !== path);
    if (cutFrom.length < files.length) yield [{ revision, path, base, search: 'own' }];
    if (cutFrom.length) yield [{ revision, path, base, search: 'changed', deletedBy, cutFrom }];
  }
}
