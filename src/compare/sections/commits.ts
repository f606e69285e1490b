import { Trouble } from '../../errors/trouble.ts';
import { type Commit, lacksParent, readCommit } from '../../git/commits.ts';
import { type LogRequest, listCommits } from '../../git/log.ts';
import { readMailmap } from '../../git/mailmap.ts';
import { type AutomaticMerge, remerge } from '../../git/remerge.ts';
import type { Repository } from '../../git/repository.ts';
import { findRange, missingParent } from '../../git/revisions.ts';
import { type GitInputOptions, readBetween } from '../inputs/git-changes.ts';
import { type GitOperands, splitOperands } from '../inputs/git-operands.ts';
import type { Inputs } from '../inputs/inputs.ts';
import { pathFilterOf } from '../inputs/path-filter.ts';
import { withConflicts } from './conflicts.ts';
import { type CommitSubject, NO_INPUTS, type Section } from './section.ts';

/** The arguments of `git log`, or with `namedOnly` of `git show`. */
export type CommitsRequest = GitOperands & Omit<LogRequest, 'revisions' | 'pathspecs'>;

/** Each commit with what it changed, read when it is asked for. */
export async function* commitSections(
  repository: Repository,
  request: CommitsRequest,
  options: GitInputOptions = {},
): AsyncGenerator<Section> {
  const { revisions, pathspecs } = await splitOperands(repository, request, (each) => namesCommits(repository, each));
  const mailmap = await readMailmap(repository);
  // A commit that was named is shown even if it changed nothing in the paths.
  const limitingPaths = request.namedOnly && !revisions.some((each) => each.includes('..')) ? [] : pathspecs;
  for await (const { id, refs, paths } of listCommits(repository, {
    ...request,
    revisions,
    pathspecs: limitingPaths,
  })) {
    const stored = await readCommit(repository, id);
    const commit = { ...stored, author: mailmap.apply(stored.author), committer: mailmap.apply(stored.committer) };
    const shownPaths = paths.length > 0 ? paths.map((path) => `:(top,literal)${path}`) : pathspecs;
    const { against, inputs } = await readCommitChange(repository, commit, shownPaths, request, options);
    yield { subject: { type: 'commit', commit, refs, against }, inputs };
  }
}

/** Null for an operand that is no revision, and so may be a path. */
async function namesCommits(repository: Repository, operand: string): Promise<true | null> {
  // In a log, the two ends of `A...B` need no common ancestor.
  if (await findRange(repository, operand.replace(/^\^|\^@$/, '').replace('...', '..'))) return true;
  if (await repository.resolve(operand)) throw new Trouble(`'${operand}' is no commit; git show prints other objects`);
  return null;
}

async function readCommitChange(
  repository: Repository,
  { id, parents }: Commit,
  pathspecs: readonly string[],
  { firstParent, namedOnly }: CommitsRequest,
  options: GitInputOptions,
): Promise<{ against: CommitSubject['against']; inputs: Inputs }> {
  if (await lacksParent(repository, id)) {
    const notes = ['Its change is not shown: this shallow clone lacks its parent.'];
    return { against: null, inputs: { ...NO_INPUTS, notes, troubles: namedOnly ? [missingParent(id)] : [] } };
  }
  const readAgainstParent = () =>
    readBetween(repository, { old: parents[0] ?? 'nothing', new: id }, pathspecs, options);
  if (parents.length < 2) return { against: parents.length ? 'parent' : 'nothing', inputs: await readAgainstParent() };
  if (options.readsFiles === false && !options.listing) return { against: 'first parent', inputs: NO_INPUTS };

  const merge = firstParent ? null : await remerge(repository, parents).catch(keepTrouble);
  if (merge && !(merge instanceof Trouble))
    return {
      against: 'automatic merge',
      inputs: await readBeyondMerge(merge, id, pathspecs, options).finally(() => merge.repository.close()),
    };
  const notes = [`A merge, compared with its first parent${merge ? `: ${merge.message}` : ''}.`];
  return { against: 'first parent', inputs: { ...(await readAgainstParent()), notes } };
}

function keepTrouble(error: unknown): Trouble {
  if (error instanceof Trouble) return error;
  throw error;
}

async function readBeyondMerge(
  { repository, tree, conflicts }: AutomaticMerge,
  id: string,
  pathspecs: readonly string[],
  options: GitInputOptions,
): Promise<Inputs> {
  const inputs = await readBetween(repository, { old: tree, new: id }, pathspecs, options);
  const isWanted = await pathFilterOf(repository, [tree], pathspecs, options);
  const isAutomatic = inputs.changes.length + inputs.troubles.length === 0 && !inputs.listing?.length;
  const where = pathspecs.length > 0 ? ' in these paths' : '';
  const notes = [
    isAutomatic
      ? `A merge, with nothing beyond the automatic result${where}.`
      : 'A merge, compared with the automatic result: only what the merger did is shown.',
  ];
  return withConflicts({ ...inputs, notes }, conflicts.filter(isWanted), 'The automatic merge had conflicts in');
}
