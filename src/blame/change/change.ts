import { groupBy } from '../../collections/arrays.ts';
import { compareInputs } from '../../compare/compare-inputs.ts';
import { readBetween } from '../../compare/inputs/git-changes.ts';
import { Trouble } from '../../errors/trouble.ts';
import { readCommit, type Signature } from '../../git/commits.ts';
import type { Repository } from '../../git/repository.ts';
import { findCommit } from '../../git/revisions.ts';
import type { Tree } from '../../languages/language.ts';
import type { ParserOptions } from '../../parse/parsers.ts';
import type { Node } from '../../syntax/outline.ts';
import { withoutWhiteSpace } from '../../text/characters.ts';
import type { Span } from '../../text/source.ts';
import { Activity } from '../activity.ts';
import { reportCommits } from '../commit-reports.ts';
import { BlameContext } from '../context.ts';
import { isoTime } from '../dates.ts';
import type { ChangeOptions } from '../options.ts';
import type { ChangeReport, TouchedAuthor, TouchedReport } from '../report.ts';
import { rangeOf } from '../repository-target.ts';
import { Candidates, type TouchedCommit } from './candidates.ts';
import { findClues } from './clues.ts';
import { DIRECT_REASONS, familiarity, mainReason } from './ranking.ts';

/** Git lists the history of this many files, each in a process of its own, while the change is being compared. */
const MAX_PREFETCHED_FILES = 4;

/** Whose code a change touches: the commits that it likely repairs, and the people who should review it. */
export async function whoseCode(repository: Repository, options: ChangeOptions & ParserOptions): Promise<ChangeReport> {
  const { base, tip } = await endsOf(repository, options);
  const sides = { old: base ?? 'nothing', new: tip ?? (options.staged ? 'index' : 'work tree') };
  const empty: ChangeReport = { version: 1, base, files: 0, commits: {}, touched: [], authors: [] };
  if (!base) return { ...empty, files: (await repository.diff(sides, options.paths)).length };

  const [inputs, context] = await Promise.all([
    readBetween(repository, sides, options.paths ?? [], options),
    BlameContext.open(repository, null, { ...options, named: [] }),
  ]);
  for (const trouble of inputs.troubles) options.warn?.(trouble.message);
  const [before, head] = await Promise.all([context.history.revision(base), findCommit(repository, 'HEAD')]);
  const oldPaths = inputs.changes.flatMap((change) => change.old?.path ?? []);
  for (const path of oldPaths.slice(0, MAX_PREFETCHED_FILES)) context.history.lastChange(before, path).catch(() => {});
  const activity = new Activity(
    repository,
    [tip, head].filter((id) => id !== null),
  );
  if (oldPaths.length) activity.prefetch(before.time);

  const comparison = await compareInputs(inputs, { ...options, onProgress: undefined });
  const { old } = comparison.matching;
  const ranked = await new Candidates(context, before, old, findClues(comparison)).ranked();
  const touched = ranked.map((commit) => reportTouched(old, commit));
  const revisions = ranked.map(({ revision }) => revision);
  const ownAuthor = tip
    ? (await context.history.revision(tip)).author.name
    : (await repository.config()).get('user.name');
  return {
    ...empty,
    files: comparison.report.files.length,
    commits: reportCommits(revisions, context.isBoundary),
    touched,
    authors: reviewers(ranked, touched, await activity.lastSignatures(revisions), ownAuthor),
  };
}

/** The commits before and after the change. `base` is null before a root commit, and `tip` if it is uncommitted. */
async function endsOf(repository: Repository, { revision, staged, warn }: ChangeOptions) {
  if (revision === undefined) {
    if (repository.workTree === null) throw new Trouble('a bare repository has no uncommitted change; name a commit');
    return { base: await findCommit(repository, 'HEAD'), tip: null };
  }
  if (staged) throw new Trouble('--staged takes no revision');
  const { tip, exclude } = await rangeOf(repository, revision);
  if (exclude.length === 1) {
    // What `A` has gained since `B` left it is no part of the work in `A..B`.
    const base = await repository.mergeBase(exclude[0], tip);
    if (!base) throw new Trouble(`${revision}: the two commits have no common ancestor`);
    return { base, tip };
  }
  const { parents } = await readCommit(repository, tip);
  if (parents.length > 1) warn?.(`${revision}: a merge, so its change is all that it brought to its first parent`);
  return { base: parents.at(0) ?? null, tip };
}

function reportTouched(old: Tree, commit: TouchedCommit): TouchedReport {
  const reason = mainReason(commit);
  const reasons = DIRECT_REASONS.includes(reason) ? DIRECT_REASONS : [reason];
  const spans = spansOf(
    old,
    reasons.flatMap((each) => commit.leaves.get(each) ?? []),
  );
  const characters = spans.reduce((sum, { text }) => sum + withoutWhiteSpace(text).length, 0);
  return { commit: commit.revision.id, characters, spans, reason };
}

/** Tokens with only brackets, separators and white space between them make one span. */
function spansOf(tree: Tree, leaves: readonly Node[]): Span[] {
  const runs: { first: Node; last: Node }[] = [];
  for (const leaf of [...new Set(leaves)].sort((one, other) => one - other)) {
    const run = runs.at(-1);
    const file = tree.fileOf(leaf);
    const gap = run && tree.fileOf(run.last) === file && file.source.text.slice(tree.end[run.last], tree.start[leaf]);
    if (run && typeof gap === 'string' && /^[\s,;()[\]{}]*$/.test(gap)) run.last = leaf;
    else runs.push({ first: leaf, last: leaf });
  }
  return runs.map(({ first, last }) => tree.span(first, last));
}

/** Bots review nothing, and nobody reviews their own change, so those come last. */
function reviewers(
  ranked: readonly TouchedCommit[],
  touched: readonly TouchedReport[],
  latest: ReadonlyMap<string, Signature>,
  ownAuthor: string | undefined,
): TouchedAuthor[] {
  const now = Math.max(...Array.from(latest.values(), ({ time }) => time));
  const commits = ranked.map((commit, nth) => ({ ...commit, characters: touched[nth].characters }));
  const authors = [...groupBy(commits, ({ revision }) => revision.author.name)].map(([author, theirs]) => {
    const last = latest.get(author) as Signature;
    const characters = theirs.reduce((sum, each) => sum + each.characters, 0);
    const score = familiarity(
      theirs.flatMap(({ findings }) => findings),
      now - last.time,
    );
    const report = { author, email: last.email, characters, lastActive: isoTime(last) };
    return author === ownAuthor
      ? { report: { ...report, isAuthor: true as const }, score: -1 }
      : { report, score: author.endsWith('[bot]') ? 0 : score };
  });
  return authors.sort((one, other) => other.score - one.score).map(({ report }) => report);
}
