import type { Repository } from '../../git/repository.ts';
import type { CompareOptions } from '../compare.ts';
import { exclusionOf } from '../inputs/exclusion.ts';
import { type GitInputOptions, readDifferences } from '../inputs/git-changes.ts';
import type { GitOperands } from '../inputs/git-operands.ts';
import { pathFilterOf } from '../inputs/path-filter.ts';
import { findRangeDiff } from '../rebase/commit-pairs.ts';
import { replay } from '../rebase/replay.ts';
import { withConflicts } from './conflicts.ts';
import type { Section } from './section.ts';

/** What changed in a branch's own work: its new version against its old one, after that is put on the same base. */
export async function rangeDiffSection(
  repository: Repository,
  { operands, paths }: GitOperands,
  options: GitInputOptions & CompareOptions,
): Promise<Section> {
  const range = await findRangeDiff(repository, operands);
  const parsing = { projectRoot: repository.workTree ?? undefined, named: [], ...options };
  const { differences, conflicts } = await replay(repository, range, parsing);
  const isExcluded = await exclusionOf(options.exclude);
  const isWanted = await pathFilterOf(repository, [range.old.tip, range.new.base, range.new.tip], paths ?? [], options);
  const wanted = differences.filter(({ path }) => isWanted(path));
  const others = differences.filter(({ path }) => !isWanted(path) && !isExcluded(path));
  const inputs = await readDifferences(repository, wanted, others, options);
  const isSame = inputs.changes.every((change) => change.isContext) && inputs.troubles.length === 0;
  const notes = isSame ? [`The branch's own work is the same${paths?.length ? ' in these paths' : ''}.`] : [];
  return {
    subject: { type: 'range-diff', ...range },
    inputs: withConflicts(
      { ...inputs, notes },
      conflicts.filter(isWanted),
      'The old version conflicts with the new base in',
    ),
  };
}
