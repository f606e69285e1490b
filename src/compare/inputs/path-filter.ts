import type { Repository } from '../../git/repository.ts';
import { exclusionOf } from './exclusion.ts';
import type { GitInputOptions } from './git-changes.ts';

/**
 * Tells the paths that the user asked for, by pathspecs, `--relative` and `--exclude`. Only the repository can read
 * pathspecs, so it lists the files that they match in each of `trees`, and a path in none of those is not asked for.
 */
export async function pathFilterOf(
  repository: Repository,
  trees: readonly string[],
  pathspecs: readonly string[],
  { relative = '', exclude }: GitInputOptions,
): Promise<(path: string) => boolean> {
  const isExcluded = await exclusionOf(exclude);
  const list = (tree: string) => repository.diff({ old: 'nothing', new: tree }, pathspecs);
  const matched = pathspecs.length > 0 && new Set((await Promise.all(trees.map(list))).flat().map(({ path }) => path));
  return (path) => (!matched || matched.has(path)) && path.startsWith(relative) && !isExcluded(path);
}
