import { posix } from 'node:path';
import { Trouble } from '../errors/trouble.ts';
import { fieldsOf } from './command/output.ts';
import { abbreviated } from './commits.ts';
import { commandOf, needsCommand, type Repository } from './repository.ts';

/** What git makes of a merge by itself. */
export interface AutomaticMerge {
  /** The only repository that has the tree. Close it when done. */
  readonly repository: Repository;
  /** Files in conflict have their markers in it. */
  readonly tree: string;
  readonly conflicts: readonly string[];
}

/** `git merge-tree` exits with this when there are conflicts. */
const CONFLICT_STATUS = 1;

const IDENTITY = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((role) => ['NAME', 'EMAIL'].map((part) => [`GIT_${role}_${part}`, 'sdiff'])),
);

/** Merges the commits again, without writing to the repository. Throws where that cannot be done. */
export async function remerge(original: Repository, parents: readonly string[]): Promise<AutomaticMerge> {
  if (!original.scratch) throw needsCommand('redoing a merge');
  const repository = await original.scratch();
  try {
    return { repository, ...(await mergeAll(repository, parents)) };
  } catch (error) {
    repository.close();
    const isTooOld = error instanceof Trouble && /usage: git merge-tree|unknown rev --write-tree/.test(error.message);
    throw isTooOld ? new Trouble('redoing a merge needs git 2.38') : error;
  }
}

/** An octopus is merged one parent after another, as git does. */
async function mergeAll(repository: Repository, [first, ...others]: readonly string[]) {
  const run = commandOf(repository, 'redoing a merge');
  // In a shallow clone, histories look unrelated when their common part is missing.
  const unrelated = repository.shallowEnds.size === 0 ? ['--allow-unrelated-histories'] : [];
  const options = ['--write-tree', '--name-only', '--no-messages', '-z', ...unrelated];
  // The names end up in the conflict markers.
  const nameOf = async (id: string) => ((await repository.resolve(abbreviated(id))) === id ? abbreviated(id) : id);
  // Git names the files in conflict from the folder in which it runs.
  const fromRoot = (path: string) => posix.join(repository.prefix, path);
  const conflicts = new Set<string>();
  let [ours, tree] = [first, ''];
  for (const [nth, theirs] of others.entries()) {
    const args = ['merge-tree', ...options, await nameOf(ours), await nameOf(theirs)];
    const [id, ...paths] = fieldsOf(await run(args, { allow: CONFLICT_STATUS }));
    if (!id) throw new Trouble('git merge-tree gave no result');
    tree = id;
    for (const path of paths) conflicts.add(fromRoot(path));
    if (nth === others.length - 1) break;
    const commit = ['commit-tree', '--no-gpg-sign', '-m', 'merge', '-p', ours, '-p', theirs, tree];
    ours = (await run(commit, { env: IDENTITY })).toString().trim();
  }
  return { tree, conflicts: [...conflicts] };
}
