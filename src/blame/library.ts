import { openRepository } from '../git/open.ts';
import type { Repository } from '../git/repository.ts';
import { blame } from './blame.ts';
import { whoseCode } from './change/change.ts';
import { logOf, reportLog } from './log/log.ts';
import type { BlameFileOptions, BlameVersionsOptions, ChangeOptions, LogOptions, Version } from './options.ts';
import { reportBlame } from './ranges.ts';
import type { BlameReport, ChangeReport, LogReport } from './report.ts';
import { repositoryTarget } from './repository-target.ts';
import { blameInReverse } from './reverse/reverse.ts';
import { versionsTarget } from './target.ts';

async function inRepository<Answer>(cwd: string | undefined, ask: (repository: Repository) => Promise<Answer>) {
  const repository = await openRepository(cwd);
  try {
    return await ask(repository);
  } finally {
    repository.close();
  }
}

/** Who wrote each character of a file in a git repository: in the work tree, unless a revision is named. */
export function blameFile(path: string, options: BlameFileOptions = {}): Promise<BlameReport> {
  return inRepository(options.cwd, async (repository) => {
    if (options.reverse) return reportBlame(await blameInReverse(repository, path, options));
    return reportBlame(await blame(await repositoryTarget(repository, path, options), options.lines));
  });
}

/** Whose code a change touches: the commits that it likely repairs, and the people who should review it. */
export function blameChange(options: ChangeOptions = {}): Promise<ChangeReport> {
  return inRepository(options.cwd, (repository) => whoseCode(repository, options));
}

/** The commits that made a function or some lines what they are, through moves and renames, each with its edits. */
export function logLines(path: string, options: LogOptions): Promise<LogReport> {
  return inRepository(options.cwd, async (repository) => {
    const target = await repositoryTarget(repository, path, options);
    return reportLog(target, logOf(target, options.lines ?? [], options.limit));
  });
}

/** Who wrote each character of the last of a file's versions, which are given oldest first. */
export async function blameVersions(
  versions: readonly Version[],
  options: BlameVersionsOptions = {},
): Promise<BlameReport> {
  return reportBlame(await blame(await versionsTarget(versions, options), options.lines));
}
