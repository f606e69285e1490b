import { Trouble } from '../errors/trouble.ts';
import { abbreviated, parseCommit, readCommit } from './commits.ts';
import type { GitObject, Repository } from './repository.ts';

/** The commits that lead to `tip`, without those that lead to any of `exclude`. */
export interface Range {
  readonly tip: string;
  readonly exclude: readonly string[];
}

/** The object that a revision names, with tags followed to their end. */
export async function findObject(
  repository: Repository,
  revision: string,
): Promise<(GitObject & { id: string }) | null> {
  let id = await repository.resolve(revision);
  while (id !== null) {
    const object = await repository.read(id);
    if (object.type !== 'tag') return { ...object, id };
    id = /^object (\w+)/.exec(object.content.toString('latin1'))?.[1] ?? null;
  }
  return null;
}

export async function findCommit(repository: Repository, revision: string): Promise<string | null> {
  const object = await findObject(repository, revision);
  return object?.type === 'commit' ? object.id : null;
}

export async function findTree(repository: Repository, revision: string): Promise<string | null> {
  const object = await findObject(repository, revision);
  if (object?.type === 'commit') return parseCommit(object.id, object.content).tree;
  return object?.type === 'tree' ? object.id : null;
}

/** Reads `REV`, `A..B`, `A...B`, `REV^!` or `REV^-N`. Gives null when a commit that it names does not exist. */
export async function findRange(repository: Repository, text: string): Promise<Range | null> {
  const dotted = /^(.*?)(\.{2,3})(.*)$/s.exec(text);
  if (dotted && text !== '..') {
    const [bottom, tip] = await Promise.all([dotted[1], dotted[3]].map((end) => findCommit(repository, end || 'HEAD')));
    if (bottom && tip) {
      const base = dotted[2] === '..' ? bottom : await commonAncestor(repository, bottom, tip, text);
      return { tip, exclude: [base] };
    }
  }
  const [, name = text, suffix] = /^(.+)\^(!|-\d*)$/s.exec(text) ?? [];
  const tip = await findCommit(repository, name);
  if (!tip) return null;
  if (!suffix) return { tip, exclude: [] };
  const { parents } = await readCommit(repository, tip);
  if (suffix === '!') return { tip, exclude: parents };
  const parent = parents[Number(suffix.slice(1) || 1) - 1];
  return parent ? { tip, exclude: [parent] } : null;
}

export async function commitNamed(repository: Repository, revision: string): Promise<string> {
  const id = await findCommit(repository, revision);
  if (!id) throw unknownRevision(revision, repository);
  return id;
}

/** The merge base of two commits. `name` is what the user called the two. */
export async function commonAncestor(
  repository: Repository,
  one: string,
  other: string,
  name: string,
): Promise<string> {
  const base = await repository.mergeBase(one, other);
  if (base) return base;
  const where = repository.shallowEnds.size > 0 ? ' in this shallow clone; git fetch --unshallow gets the rest' : '';
  throw new Trouble(`${name}: the two commits have no common ancestor${where}`);
}

export function unknownRevision(revision: string, repository?: Repository): Trouble {
  const mayBeCutOff = repository?.shallowEnds.size && /[~^]|^[0-9a-f]{7,}/.test(revision);
  const hint = mayBeCutOff ? '; this is a shallow clone, and git fetch --deepen=N gets older commits' : '';
  return new Trouble(`unknown revision '${revision}'${hint}`);
}

export const missingParent = (id: string): Trouble =>
  new Trouble(`this shallow clone lacks the parent of ${abbreviated(id)}; git fetch --deepen=1 gets it`);
