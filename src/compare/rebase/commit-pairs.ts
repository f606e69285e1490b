import { groupBy } from '../../collections/arrays.ts';
import { Trouble } from '../../errors/trouble.ts';
import { type Commit, readCommit } from '../../git/commits.ts';
import type { Repository } from '../../git/repository.ts';
import { commitNamed, commonAncestor, findRange, unknownRevision } from '../../git/revisions.ts';

/** One version of a branch: its last commit, and the commit that its own work starts from. */
export interface BranchVersion {
  readonly base: string;
  readonly tip: string;
}

/** A commit of the old version and the one that it became. One is null for a commit that was added or dropped. */
export interface CommitPair {
  readonly old: Commit | null;
  readonly new: Commit | null;
}

export interface RangeDiff {
  readonly old: BranchVersion;
  readonly new: BranchVersion;
  /** Oldest first, and the dropped ones last. */
  readonly commits: readonly CommitPair[];
  /** The user named no base, and this many commits before the new version's own were taken for the base's. */
  readonly assumedBaseCommits: number;
}

/** Reads the operands of `git range-diff`: `BASE OLD NEW`, `OLD...NEW` or two ranges. */
export async function findRangeDiff(repository: Repository, operands: readonly string[]): Promise<RangeDiff> {
  const symmetric = operands.length === 1 && /^(.*)\.{3}(.*)$/s.exec(operands[0]);
  if (symmetric) return withoutNamedBase(repository, symmetric[1] || 'HEAD', symmetric[2] || 'HEAD');
  const [base, ...tips] = operands;
  const ranges = operands.length === 3 ? tips.map((tip) => `${base}..${tip}`) : operands;
  if (ranges.length !== 2 || !ranges.every((range) => /\.\.|\^(!|-\d*)$/.test(range)))
    throw new Trouble('--range-diff takes BASE OLD NEW, OLD...NEW, or two ranges');
  if (operands.length === 3) for (const operand of operands) await commitNamed(repository, operand);
  const [old, now] = await Promise.all(ranges.map((range) => versionOf(repository, range)));
  const commits = pairCommits(await commitsOf(repository, old), await commitsOf(repository, now));
  return { old, new: now, commits, assumedBaseCommits: 0 };
}

async function versionOf(repository: Repository, text: string): Promise<BranchVersion> {
  const range = await findRange(repository, text);
  if (!range) throw unknownRevision(text, repository);
  if (range.exclude.length === 0) throw new Trouble(`${text}: a root commit has no base`);
  return { base: await commonAncestor(repository, range.exclude[0], range.tip, text), tip: range.tip };
}

/** After a rebase, what only the new version has is first the base's commits, then the old version's made again. */
async function withoutNamedBase(repository: Repository, oldName: string, newName: string): Promise<RangeDiff> {
  const [oldTip, newTip] = await Promise.all([commitNamed(repository, oldName), commitNamed(repository, newName)]);
  const base = await commonAncestor(repository, oldTip, newTip, `${oldName}...${newName}`);
  const old = { base, tip: oldTip };
  const olds = await commitsOf(repository, old);
  const news = await commitsOf(repository, { base, tip: newTip });
  const first = Math.max(
    0,
    pairCommits(olds, news).findIndex((pair) => pair.old && pair.new),
  );
  const now = { base: first > 0 ? news[first - 1].id : base, tip: newTip };
  return { old, new: now, commits: pairCommits(olds, news.slice(first)), assumedBaseCommits: first };
}

/** Oldest first. What the branch merged in is not its own. */
async function commitsOf(repository: Repository, { base, tip }: BranchVersion): Promise<Commit[]> {
  const history = await repository.history(tip, { exclude: [base], firstParent: true });
  return Promise.all(history.reverse().map(({ id }) => readCommit(repository, id)));
}

const authorshipOf = ({ author }: Commit): string => `${author.email} ${author.time}`;

/** A rebase or an amendment keeps a commit's author and date, and mostly its subject. The surest sign is tried first. */
const SIGNS_OF_IDENTITY: readonly ((commit: Commit) => string)[] = [
  (commit) => `${authorshipOf(commit)} ${commit.summary}`,
  (commit) => `${commit.author.email} ${commit.summary}`,
  authorshipOf,
];

function pairCommits(olds: readonly Commit[], news: readonly Commit[]): CommitPair[] {
  const origins = new Map<Commit, Commit>();
  const unpaired = new Set(olds);
  for (const signOf of SIGNS_OF_IDENTITY) {
    const bySign = groupBy(unpaired, signOf);
    // From the newest, since the base may have a commit of the same subject further back.
    for (const commit of news.toReversed()) {
      const origin = origins.has(commit) ? undefined : bySign.get(signOf(commit))?.pop();
      if (!origin) continue;
      origins.set(commit, origin);
      unpaired.delete(origin);
    }
  }
  const dropped = Array.from(unpaired, (commit) => ({ old: commit, new: null }));
  return [...news.map((commit) => ({ old: origins.get(commit) ?? null, new: commit })), ...dropped];
}
