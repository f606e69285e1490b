import { openRepository } from '../git/open.ts';
import { blame } from './blame.ts';
import type { Version } from './history/version-history.ts';
import { reportBlame } from './ranges.ts';
import type { BlameReport } from './report.ts';
import { type HistoryOptions, repositorySubject } from './repository-subject.ts';
import { type CommonOptions, versionsSubject } from './subject.ts';

export type { Version };

export interface BlameVersionsOptions extends CommonOptions {
  /** The lines to blame, each written as for git's `-L`: `10,20`, `/regex/,+5`, `:function`. By default, all. */
  lines?: readonly string[];
}

export interface BlameFileOptions extends BlameVersionsOptions, HistoryOptions {
  /** A folder of the repository, from which the path counts. By default, the current one. */
  cwd?: string;
  /** Takes the place of the file in the work tree. */
  contents?: Uint8Array | string;
}

/** Who wrote each character of a file in a git repository: in the work tree, unless a revision is named. */
export async function blameFile(path: string, options: BlameFileOptions = {}): Promise<BlameReport> {
  const repository = await openRepository(options.cwd);
  try {
    return await reportBlame(await blame(await repositorySubject(repository, path, options), options.lines));
  } finally {
    repository.close();
  }
}

/** Who wrote each character of the last of a file's versions, which are given oldest first. */
export async function blameVersions(
  versions: readonly Version[],
  options: BlameVersionsOptions = {},
): Promise<BlameReport> {
  return reportBlame(await blame(await versionsSubject(versions, options), options.lines));
}
