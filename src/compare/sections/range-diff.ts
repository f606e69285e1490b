import type { Repository } from '../../git/repository.ts';
import type { CompareOptions } from '../compare.ts';
import { exclusionOf } from '../inputs/exclusion.ts';
import { type GitInputOptions, readDifferences } from '../inputs/git-changes.ts';
import type { GitOperands } from '../inputs/git-operands.ts';
import { findRangeDiff, type RangeDiff } from '../rebase/commit-pairs.ts';
import { replay } from '../rebase/replay.ts';
import { withConflictsAsText } from './conflicts.ts';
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
  const isAskedFor = await pathFilterOf(repository, range, paths ?? []);
  const isWanted = (path: string) => isAskedFor(path) && path.startsWith(options.relative ?? '') && !isExcluded(path);
  const wanted = differences.filter(({ path }) => isWanted(path));
  const others = differences.filter(({ path }) => !isWanted(path) && !isExcluded(path));
  const inputs = await readDifferences(repository, wanted, others, options);
  const isSame = inputs.changes.every((change) => change.isContext) && inputs.troubles.length === 0;
  const notes = isSame ? [`The branch's own work is the same${paths?.length ? ' in these paths' : ''}.`] : [];
  return {
    subject: { type: 'range-diff', ...range },
    inputs: withConflictsAsText(
      { ...inputs, notes },
      conflicts.filter(isWanted),
      'The old version conflicts with the new base in',
    ),
  };
}

/** Only the repository can read pathspecs, so it lists the files that they match in each version. */
async function pathFilterOf(repository: Repository, range: RangeDiff, pathspecs: readonly string[]) {
  if (pathspecs.length === 0) return () => true;
  const commits = [range.old.tip, range.new.base, range.new.tip];
  const listings = await Promise.all(commits.map((id) => repository.diff({ old: 'nothing', new: id }, pathspecs)));
  const matched = new Set(listings.flat().map(({ path }) => path));
  return (path: string) => matched.has(path);
}
