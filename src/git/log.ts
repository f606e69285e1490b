import { unquoteName } from '../text/file-names.ts';
import { readCommit } from './commits.ts';
import { needsCommand, type Repository } from './repository.ts';
import { findRange, unknownRevision } from './revisions.ts';

export interface LogRequest {
  /** As `git log` takes them: `REV`, `^REV`, `A..B` and so on. By default `HEAD`. */
  readonly revisions: readonly string[];
  readonly pathspecs: readonly string[];
  /** Lists the commits that are named, and not their ancestors, as `git show` does. A range is still walked. */
  readonly namedOnly?: boolean;
  readonly maxCount?: number;
  readonly firstParent?: boolean;
  readonly oldestFirst?: boolean;
  /** Follows the one file in `pathspecs` through renames. */
  readonly follow?: boolean;
  /** Other options of `git log` that choose commits, such as `--author=Ann`. */
  readonly filters?: readonly string[];
}

export interface LogEntry {
  readonly id: string;
  /** The branches and tags that name it, as `HEAD -> main, tag: v1`. */
  readonly refs: string;
  /** Under `follow`, the names that the file has in this commit and its parent, from the root. */
  readonly paths: string[];
}

/** The commits that `git log` would show, each as soon as it is known. */
export async function* listCommits(repository: Repository, request: LogRequest): AsyncGenerator<LogEntry> {
  if (!repository.lines) return yield* walk(repository, request);
  const { revisions, pathspecs, namedOnly, maxCount, firstParent, oldestFirst, follow, filters = [] } = request;
  const options = [
    ...['--format=%H %D', '--no-show-signature', '--no-color', '--no-relative'],
    ...(follow ? ['--follow', '--name-status'] : ['--no-follow', '--no-patch']),
    maxCount !== undefined && `--max-count=${maxCount}`,
    namedOnly && maxCount === undefined && '--no-walk=unsorted',
    firstParent && '--first-parent',
    oldestFirst && '--reverse',
    ...filters,
  ].filter((option) => typeof option === 'string');
  let waiting: LogEntry | undefined;
  for await (const line of repository.lines([
    'log',
    ...options,
    '--end-of-options',
    ...revisions,
    '--',
    ...pathspecs,
  ])) {
    const [, id, refs] = /^([0-9a-f]{40,64}) (.*)/.exec(line) ?? [];
    if (!id) waiting?.paths.push(...line.split('\t').slice(1).map(unquoteName));
    else if (!follow) yield { id, refs, paths: [] };
    else {
      if (waiting) yield waiting;
      waiting = { id, refs, paths: [] };
    }
  }
  if (waiting) yield waiting;
}

/** Without the `git` command: one history, in which a commit counts if it differs from every parent in the paths. */
async function* walk(repository: Repository, request: LogRequest): AsyncGenerator<LogEntry> {
  const { revisions, pathspecs, namedOnly, maxCount = Number.POSITIVE_INFINITY, firstParent, filters = [] } = request;
  const refused = request.follow ? '--follow' : (filters[0] ?? revisions.find((each) => /\.{3}|^\^|\^@$/.test(each)));
  if (refused) throw needsCommand(refused.replace(/=.*/s, ''));
  if (revisions.length > 1 && !namedOnly) throw needsCommand('a log of several revisions');

  const touchesPaths = async (id: string) => {
    const { parents } = await readCommit(repository, id);
    for (const old of parents.length > 0 ? parents.slice(0, firstParent ? 1 : undefined) : ['nothing'])
      if ((await repository.diff({ old, new: id }, pathspecs)).length === 0) return false;
    return true;
  };
  const chosen: LogEntry[] = [];
  for (const revision of revisions.length > 0 ? revisions : ['HEAD']) {
    const range = await findRange(repository, revision);
    if (!range) throw unknownRevision(revision);
    const { tip, exclude } = range;
    const isWalked = !namedOnly || exclude.length > 0;
    for (const { id } of isWalked ? await repository.history(tip, { exclude, firstParent }) : [{ id: tip }]) {
      if (chosen.length >= maxCount) break;
      if (pathspecs.length > 0 && !(await touchesPaths(id))) continue;
      chosen.push({ id, refs: '', paths: [] });
      if (!request.oldestFirst) yield chosen[chosen.length - 1];
    }
  }
  if (request.oldestFirst) yield* chosen.reverse();
}
