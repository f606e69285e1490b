import { posix } from 'node:path';
import { readCommit } from '../commits.ts';
import type { Repository } from '../repository.ts';
import { findCommit, findObject, findTree } from '../revisions.ts';
import { entriesAt } from '../trees.ts';
import { needsGit } from './layout.ts';

export interface Names {
  /** The object of a reference or of an abbreviated id. */
  named(name: string): Promise<string | null>;
  staged(path: string, stage: number): string | null;
}

/** The everyday part of gitrevisions(7): a name with `~N`, `^N` and `^{TYPE}` after it, `REV:PATH` and `:PATH`. */
export async function resolveRevision(repository: Repository, names: Names, revision: string): Promise<string | null> {
  if (/^:\/|^[^:]*(@\{|\^\{\/)/.test(revision)) throw needsGit(`the revision '${revision}'`);
  const fromRoot = (path: string) => (/^\.\.?\//.test(path) ? posix.join(repository.prefix, path) : path);

  const staged = /^:(?:([0-3]):)?(.*)$/s.exec(revision);
  if (staged) return names.staged(fromRoot(staged[2]), Number(staged[1] ?? 0));

  const inTree = /^([^:]+):(.*)$/s.exec(revision);
  if (inTree) {
    const [tree, path] = [await findTree(repository, inTree[1]), fromRoot(inTree[2]).replace(/\/$/, '')];
    return tree && path ? ((await entriesAt(repository, [tree], path))[0]?.id ?? null) : tree;
  }

  const step = /^(.+)(?:([~^])(\d*)|\^\{(\w*)\})$/.exec(revision);
  if (!step) return names.named(revision === '@' ? 'HEAD' : revision);
  const [, base, sign, digits, type] = step;
  if (type === 'tree') return findTree(repository, base);
  if (type !== undefined) {
    const object = await findObject(repository, base);
    return object && [object.type, '', 'object'].includes(type) ? object.id : null;
  }
  const count = Number(digits || 1);
  const [generations, parent] = sign === '~' || count === 0 ? [count, 0] : [1, count - 1];
  let commit = await findCommit(repository, base);
  for (let left = generations; commit && left > 0; left--) {
    commit = (await readCommit(repository, commit)).parents[parent] ?? null;
  }
  return commit;
}
