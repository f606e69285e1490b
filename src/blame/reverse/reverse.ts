import { lastAtMost } from '../../collections/arrays.ts';
import { Trouble } from '../../errors/trouble.ts';
import type { CommitNode, Repository } from '../../git/repository.ts';
import type { Tree } from '../../languages/language.ts';
import { Kind } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import type { Source } from '../../text/source.ts';
import { type Blame, type OwnedToken, soughtIn } from '../blame.ts';
import type { BlameFileOptions } from '../options.ts';
import { rangeOf, repositoryTarget } from '../repository-target.ts';
import type { Target } from '../target.ts';
import { type Owner, TokenRun } from '../token-run.ts';
import { ForwardWalk, type LastPlace } from './forward-walk.ts';

/** For the file at the start of a range `A..B`, the last commit that still had each token. `A` alone is `A..HEAD`. */
export async function blameInReverse(repository: Repository, path: string, options: BlameFileOptions): Promise<Blame> {
  const { first, commits } = await commitsOf(repository, options);
  const atFirst = await repositoryTarget(repository, path, { ...options, revision: first, since: undefined });
  const target: Target = { ...atFirst, isBoundary: ({ id }) => id === first };
  const { source, lineRanges, sought, offsets } = soughtIn(target, options.lines ?? []);

  const meaningful = offsets.filter((offset) => !isFormatting(target.tree, offset));
  const followed = meaningful.length ? meaningful : offsets;
  const places = await new ForwardWalk(repository, target, commits).follow(followed);

  const ranks = new Map([first, ...commits.map(({ id }) => id)].map((id, rank) => [id, rank]));
  const owners = new Map<string, Owner>();
  const tokens: OwnedToken[] = [];
  for (const [nth, token] of sought.entries()) {
    const place = places[followedIndexOf(source, token.start, followed)];
    const key = `${place.commit} ${place.removedBy} ${place.path}`;
    const owner = owners.get(key) ?? (await ownerOf(target, place));
    owners.set(key, owner);
    const run = new TokenRun(offsets, nth, nth + 1);
    // Its place in the range stands for a commit's time, since a wrong clock may date a child before its parent.
    Object.assign(run, { owner, shift: place.offset - token.start, time: ranks.get(place.commit) });
    tokens.push({ token, run, owner });
  }
  return { target, source, lineRanges, tokens, isReverse: true };
}

/** The start of the range, and the commits on the ways from there to its end, parents first. */
async function commitsOf(repository: Repository, { revision, firstParent }: BlameFileOptions) {
  if (revision === undefined) throw new Trouble('--reverse needs a range, such as v1.0..HEAD');
  const named = await rangeOf(repository, revision);
  const { tip, exclude } = named.exclude.length ? named : await rangeOf(repository, `${named.tip}..HEAD`);
  const [first] = exclude;
  const reached = new Set([first]);
  const commits: CommitNode[] = [];
  for (const commit of (await repository.history(tip, { exclude: [first], firstParent })).reverse()) {
    if (!commit.parents.some((parent) => reached.has(parent))) continue;
    reached.add(commit.id);
    commits.push(commit);
  }
  if (!reached.has(tip)) {
    throw new Trouble(`${revision}: its start does not lead to its end${firstParent ? ' along first parents' : ''}`);
  }
  return { first, commits };
}

/** A formatter may drop a trailing comma, redundant parentheses or a comment's margin, and the line has not gone. */
function isFormatting(tree: Tree, offset: number): boolean {
  const leaf = lastAtMost(tree.start, offset);
  return leaf >= 0 && (tree.is(leaf, Role.Optional) || tree.kind[leaf] === Kind.commentMark);
}

/** The index of the token in `followed`. One that is not followed goes with the one before it on its line, or the next. */
function followedIndexOf(source: Source, offset: number, followed: readonly number[]): number {
  const before = lastAtMost(followed, offset);
  const sharesLine = before >= 0 && source.lineAt(followed[before]) === source.lineAt(offset);
  return sharesLine || before + 1 === followed.length ? before : before + 1;
}

/** In a reverse blame, git's porcelain gives as `previous` the file in the commit that came next, and so do we. */
async function ownerOf({ steps }: Target, { commit, path, removedBy }: LastPlace): Promise<Owner> {
  const { history } = steps.inputs;
  const revision = await history.revision(commit);
  if (!removedBy) return { revision, path };
  const remover = await history.revision(removedBy);
  const previous = (await history.file(remover, path)) ? { revision: remover, path } : undefined;
  return { revision, path, previous, removedBy: remover };
}
