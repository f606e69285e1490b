import { groupBy } from '../../text/sequence.ts';
import { counted, listed } from '../wording.ts';
import type { FileReview, Review } from './review.ts';

/** Files that went from one folder to another, each under its own name and with nothing else changed. */
export interface MovedFolder {
  /** Each ends in a slash. */
  readonly from: string;
  readonly to: string;
  readonly files: readonly FileReview[];
}

const MOST_NAMES_LISTED = 3;

/** `a/x/y.py` and `b/c/x/y.py` give `a/` and `b/c/`. A file whose own name changed gives nothing. */
function foldersOf({ compared: { report } }: FileReview): [string, string] | undefined {
  const { oldPath, newPath, status, oldMode, newMode } = report;
  if (status !== 'identical' || oldMode !== newMode || !oldPath || !newPath || oldPath === newPath) return undefined;
  const [old, now] = [oldPath.split('/'), newPath.split('/')];
  if (old.at(-1) !== now.at(-1)) return undefined;
  while (old.length > 0 && old.at(-1) === now.at(-1)) for (const parts of [old, now]) parts.pop();
  return [`${old.join('/') || '.'}/`, `${now.join('/') || '.'}/`];
}

export function movedFolders({ options }: Review, files: readonly FileReview[]): MovedFolder[] {
  const moved = options.fold === false ? [] : files.filter(foldersOf);
  const groups = [...groupBy(moved, (file) => foldersOf(file)?.join('\0')).values()];
  return groups
    .filter((group) => group.length > 1)
    .map((group) => {
      const [from, to] = foldersOf(group[0]) as [string, string];
      return { from, to, files: group };
    });
}

export function folderVerdict({ to, files }: MovedFolder): string {
  const names = files.map(({ compared }) => (compared.report.newPath as string).slice(to === './' ? 0 : to.length));
  return `${counted(files.length, 'file')} moved, same content: ${listed(names, MOST_NAMES_LISTED)}`;
}
