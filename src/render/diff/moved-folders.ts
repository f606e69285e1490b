import { groupBy } from '../../collections/arrays.ts';
import { counted, listed } from '../../text/wording.ts';
import type { FileReview, Review } from './review.ts';

/** Files that went from one folder to another, each under its own name and with nothing else changed. */
export interface MovedFolder {
  /** Each ends in a slash. */
  readonly from: string;
  readonly to: string;
  readonly files: readonly FileReview[];
}

const MAX_NAMES_LISTED = 3;

/** `a/x/y.py` and `b/c/x/y.py` give `a/` and `b/c/`. A file whose own name changed gives nothing. */
function foldersOf({ compared: { report } }: FileReview): [string, string] | undefined {
  const { oldPath, newPath, status, oldMode, newMode } = report;
  if (status !== 'identical' || oldMode !== newMode || !oldPath || !newPath || oldPath === newPath) return undefined;
  const [old, now] = [oldPath.split('/'), newPath.split('/')];
  if (old.at(-1) !== now.at(-1)) return undefined;
  while (old.length > 0 && old.at(-1) === now.at(-1)) for (const parts of [old, now]) parts.pop();
  return [`${old.join('/') || '.'}/`, `${now.join('/') || '.'}/`];
}

const joined = (folder: string, inner: string): string => (folder === './' && inner ? inner : folder + inner);

const nameIn = (folder: string, { compared }: FileReview): string =>
  (compared.report.newPath as string).slice(folder === './' ? 0 : folder.length);

function commonFolderOf(paths: readonly string[]): string {
  let folder = paths[0].replace(/[^/]*$/, '');
  while (!paths.every((path) => path.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

export function movedFolders({ options }: Review, files: readonly FileReview[]): MovedFolder[] {
  const moved = options.fold === false ? [] : files.filter(foldersOf);
  const groups = [...groupBy(moved, (file) => foldersOf(file)?.join('\0')).values()];
  return groups
    .filter((group) => group.length > 1)
    .map((group) => {
      const [from, to] = foldersOf(group[0]) as [string, string];
      const inner = commonFolderOf(group.map((file) => nameIn(to, file)));
      return { from: joined(from, inner), to: joined(to, inner), files: group };
    });
}

export function folderVerdict({ to, files }: MovedFolder): string {
  const names = files.map((file) => nameIn(to, file));
  return `${counted(files.length, 'file')} moved, same content: ${listed(names, MAX_NAMES_LISTED)}`;
}
