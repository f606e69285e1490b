import { openRepository } from '../git/open.ts';
import { blame } from './blame.ts';
import type { BlameFileOptions, BlameVersionsOptions, Version } from './options.ts';
import { reportBlame } from './ranges.ts';
import type { BlameReport } from './report.ts';
import { repositoryTarget } from './repository-target.ts';
import { versionsTarget } from './target.ts';

/** Who wrote each character of a file in a git repository: in the work tree, unless a revision is named. */
export async function blameFile(path: string, options: BlameFileOptions = {}): Promise<BlameReport> {
  const repository = await openRepository(options.cwd);
  try {
    return await reportBlame(await blame(await repositoryTarget(repository, path, options), options.lines));
  } finally {
    repository.close();
  }
}

/** Who wrote each character of the last of a file's versions, which are given oldest first. */
export async function blameVersions(
  versions: readonly Version[],
  options: BlameVersionsOptions = {},
): Promise<BlameReport> {
  return reportBlame(await blame(await versionsTarget(versions, options), options.lines));
}
