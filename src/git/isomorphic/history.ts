import { readCommit } from '../commits.ts';
import type { CommitNode, Repository, RevListOptions } from '../repository.ts';

/** What `git rev-list --date-order` lists. */
export async function walkHistory(
  repository: Repository,
  tip: string,
  { exclude = [], firstParent = false }: RevListOptions = {},
): Promise<CommitNode[]> {
  const excluded = await ancestry(repository, exclude, false, new Map());
  const commits = await ancestry(repository, [tip], firstParent, excluded);
  const childrenLeft = new Map<string, number>();
  for (const { parents } of commits.values()) {
    for (const parent of parents) childrenLeft.set(parent, (childrenLeft.get(parent) ?? 0) + 1);
  }

  const ordered: CommitNode[] = [];
  // Oldest first. It holds one commit for each branch that is open, so it stays short.
  const ready: CommitNode[] = [];
  for (let commit = commits.get(tip); commit; commit = ready.pop()) {
    ordered.push(commit);
    for (const id of commit.parents) {
      const [parent, left] = [commits.get(id), (childrenLeft.get(id) as number) - 1];
      childrenLeft.set(id, left);
      if (parent && left === 0) ready.splice(ready.findLastIndex(({ time }) => time < parent.time) + 1, 0, parent);
    }
  }
  return ordered;
}

async function ancestry(
  repository: Repository,
  tips: readonly string[],
  firstParent: boolean,
  excluded: ReadonlyMap<string, CommitNode>,
): Promise<Map<string, CommitNode>> {
  const commits = new Map<string, CommitNode>();
  const pending = [...tips];
  for (let id = pending.pop(); id; id = pending.pop()) {
    if (commits.has(id) || excluded.has(id)) continue;
    const { tree, time, parents: all } = await readCommit(repository, id);
    const parents = firstParent ? all.slice(0, 1) : all;
    commits.set(id, { id, tree, time, parents });
    pending.push(...parents);
  }
  return commits;
}
