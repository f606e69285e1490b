import type { BlameFileOptions, BlameVersionsOptions, ChangeOptions, LogOptions, Version } from '../blame/options.ts';
import type { BlameReport, ChangeReport, LogReport } from '../blame/report.ts';
import type { DiffOptions } from '../compare/options.ts';
import type { DiffReport } from '../compare/report.ts';
import type { Content } from '../text/source.ts';
import { Workspace } from './workspace.ts';

async function askOnce<Report>(
  ask: (workspace: Workspace) => { report(): Promise<Report> },
  cwd?: string,
): Promise<Report> {
  const workspace = new Workspace({ cwd });
  try {
    return await ask(workspace).report();
  } finally {
    workspace.close();
  }
}

/** Compares two versions of a file. Its `path` names it in the report, and tells its language. */
export function diffTexts(
  oldText: Content,
  newText: Content,
  options: DiffOptions & { path?: string } = {},
): Promise<DiffReport> {
  return askOnce((workspace) => workspace.diffTexts(oldText, newText, options));
}

/** Compares two sets of files, each given by path, and finds what moved between files. Equal files are left out. */
export function diffFiles(
  oldFiles: Readonly<Record<string, Content>>,
  newFiles: Readonly<Record<string, Content>>,
  options: DiffOptions = {},
): Promise<DiffReport> {
  return askOnce((workspace) => workspace.diffFiles(oldFiles, newFiles, options));
}

/** Compares two files or two folders on disk, as `sdiff OLD NEW` does. `sizeLimit` is in megabytes. */
export function diffPaths(
  oldPath: string,
  newPath: string,
  options: DiffOptions & { sizeLimit?: number } = {},
): Promise<DiffReport> {
  return askOnce((workspace) => workspace.diffPaths(oldPath, newPath, options));
}

/** Who wrote each character of a file in a git repository: in the work tree, unless a revision is named. */
export function blameFile(path: string, options: BlameFileOptions = {}): Promise<BlameReport> {
  return askOnce((workspace) => workspace.blame(path, options), options.cwd);
}

/** Who wrote each character of the last of a file's versions, which are given oldest first. */
export function blameVersions(versions: readonly Version[], options: BlameVersionsOptions = {}): Promise<BlameReport> {
  return askOnce((workspace) => workspace.blame(versions, options));
}

/** Whose code a change touches: the commits that it likely repairs, and the people who should review it. */
export function blameChange(options: ChangeOptions = {}): Promise<ChangeReport> {
  return askOnce((workspace) => workspace.blameChange(options), options.cwd);
}

/** The commits that made a function or some lines what they are, through moves and renames, each with its edits. */
export function logLines(path: string, options: LogOptions): Promise<LogReport> {
  return askOnce((workspace) => workspace.logLines(path, options), options.cwd);
}
