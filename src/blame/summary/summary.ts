import { groupBy } from '../../collections/arrays.ts';
import { diffAttributesOf } from '../../compare/inputs/attributes.ts';
import { isWithinLimit } from '../../errors/size-limit.ts';
import { Trouble } from '../../errors/trouble.ts';
import type { Signature } from '../../git/commits.ts';
import { prefetch } from '../../git/partial-clone.ts';
import { isRegularFile, type Repository } from '../../git/repository.ts';
import { decode } from '../../text/source.ts';
import { threadCount } from '../../threads/thread.ts';
import { Activity } from '../activity.ts';
import { newestFirst, reportCommits } from '../commit-reports.ts';
import { BlameContext } from '../context.ts';
import { isoTime } from '../dates.ts';
import type { Revision } from '../history/history.ts';
import type { HistoryOptions } from '../options.ts';
import type { AuthorShare, MoveReport, SummaryReport } from '../report.ts';
import { rangeOf } from '../repository-target.ts';
import { worseOf } from '../verdicts.ts';
import type { Contribution } from './tally.ts';
import { tallyAll } from './tally-all.ts';
import type { TallyJob } from './tally-thread.ts';

type FileContribution = Contribution & { readonly path: string };

/** Who wrote how much of the files that the pathspecs name, or of all, at a revision: by default `HEAD`. */
export async function summarise(
  repository: Repository,
  pathspecs: readonly string[],
  options: HistoryOptions,
): Promise<SummaryReport> {
  const { revision: name = 'HEAD', onProgress } = options;
  const range = await rangeOf(repository, name);
  const files = await filesNamed(repository, range.tip, name, pathspecs);
  const treatments = await diffAttributesOf(
    repository,
    files.map((file) => file.path),
  );
  await prefetch(repository, files);
  const sizes = await Promise.all(files.map((file) => repository.sizeOf(file.id)));

  const jobs: (TallyJob & { size: number })[] = [];
  const skipped: SummaryReport['skipped'] = [];
  for (const [nth, { id, path }] of files.entries()) {
    if (!isWithinLimit(sizes[nth], options.sizeLimit)) skipped.push({ path, reason: 'too large' });
    else if (!decode(path, (await repository.read(id)).content)) skipped.push({ path, reason: 'binary' });
    else jobs.push({ commit: range.tip, path, language: treatments[nth].language, size: sizes[nth] });
  }

  let done = 0;
  const context = await BlameContext.open(repository, range, {
    ...options,
    named: [],
    // Each thread is given whole files, and must not start further threads for their steps.
    threads: 1,
    onProgress: onProgress && ((progress) => onProgress({ ...progress, share: (done + progress.share) / jobs.length })),
  });
  // Starting with the large files lets the threads finish at about the same time.
  const largeFirst = jobs.toSorted((one, other) => other.size - one.size);
  const tallies = await tallyAll(context, largeFirst, threadCount(options.threads), () => done++);
  const contributions = jobs.flatMap((job) => (tallies.get(job) ?? []).map((each) => ({ ...each, path: job.path })));
  const revisions = contributions.filter((each) => !isOlder(each)).map((each) => each.revision);
  const latest = await new Activity(repository, [range.tip]).lastSignatures(revisions);
  return reportOf(contributions, skipped, context.isBoundary, latest);
}

async function filesNamed(repository: Repository, commit: string, name: string, pathspecs: readonly string[]) {
  const list = (some: readonly string[]) => repository.diff({ old: 'nothing', new: commit }, some);
  for (const pathspec of pathspecs) {
    const excludes = /^:(?:[!^]|\(.*exclude)/.test(pathspec);
    if (!excludes && !(await list([pathspec])).length)
      throw new Trouble(`${pathspec}: no such file or folder in ${name}`);
  }
  return (await list(pathspecs)).flatMap((each) => (each.new && isRegularFile(each.new.mode) ? each.new : []));
}

function reportOf(
  contributions: FileContribution[],
  skipped: SummaryReport['skipped'],
  isBoundary: (revision: Revision) => boolean,
  latest: ReadonlyMap<string, Signature>,
): SummaryReport {
  const files = [...groupBy(contributions, (each) => each.path)].map(([path, own]) => ({
    path,
    characters: total(own, 'written'),
    older: olderIn(own),
    authors: sharesOf(own).flatMap(({ author, email, written }) => (written ? { author, email, written } : [])),
  }));
  const moving = contributions
    .filter((each) => each.moved)
    .sort((one, other) => newestFirst(one.revision, other.revision));
  const moves = [...groupBy(moving, (each) => each.revision.id)].map(([commit, own]): MoveReport => {
    const effects = own.flatMap((each) => each.effect ?? []);
    return {
      commit,
      characters: total(own, 'moved'),
      verdict: effects.length ? effects.reduce(worseOf).verdict : null,
    };
  });
  const commits = reportCommits(
    moving.map((each) => each.revision),
    isBoundary,
  );
  return {
    version: 1,
    characters: total(contributions, 'written'),
    older: olderIn(contributions),
    authors: sharesOf(contributions).map((share) => ({
      ...share,
      lastActive: isoTime(latest.get(share.author) as Signature),
    })),
    files,
    moves,
    commits,
    skipped,
  };
}

/** A commit outside the range owns all code that is older than the range, most of which its author never wrote. */
const isOlder = ({ revision }: Contribution): boolean => revision.isOutOfRange;

const olderIn = (contributions: readonly Contribution[]): number => total(contributions.filter(isOlder), 'written');

/** As in `git shortlog`, authors are told apart by name. Each is shown with the address of their newest commit. */
function sharesOf(contributions: readonly FileContribution[]): Omit<AuthorShare, 'lastActive'>[] {
  const inRange = contributions.filter((each) => !isOlder(each));
  const shares = [...groupBy(inRange, (each) => each.revision.author.name)].map(([author, own]) => {
    const writing = own.filter((each) => each.written);
    return {
      author,
      email: own.map((each) => each.revision).sort(newestFirst)[0].author.email,
      written: total(own, 'written'),
      moved: total(own, 'movedOfOthers'),
      reformatted: total(own, 'reformattedOfOthers'),
      commits: new Set(writing.map((each) => each.revision.id)).size,
      files: new Set(writing.map((each) => each.path)).size,
    };
  });
  const handled = (share: (typeof shares)[number]) => share.moved + share.reformatted;
  return shares.sort(
    (one, other) =>
      other.written - one.written || handled(other) - handled(one) || (one.author < other.author ? -1 : 1),
  );
}

const total = <Amount extends string>(items: readonly Record<Amount, number>[], amount: Amount): number =>
  items.reduce((sum, item) => sum + item[amount], 0);
