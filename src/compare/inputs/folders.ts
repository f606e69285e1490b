import { lstatSync, readdirSync, readlinkSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileTrouble } from '../../errors/file-trouble.ts';
import { Trouble } from '../../errors/trouble.ts';
import { MODES } from '../../git/repository.ts';
import { readInput } from '../../system/read-input.ts';
import { decodeName, encodeName } from '../../text/file-names.ts';
import type { FileVersion } from '../comparison.ts';
import { exclusionOf } from './exclusion.ts';
import { differs, type InputOptions, type Inputs } from './inputs.ts';

export interface Listing {
  /** From the folder, with `/` between names. */
  readonly paths: string[];
  /** The folders that could not be listed, by their path with a final `/`. */
  readonly unreadable: Map<string, Trouble>;
}

/** All that is in a folder and is no folder, but for `.git`. Symbolic links are not entered, so none can loop. */
export function listFolder(root: string, isExcluded: (path: string) => boolean = () => false): Listing {
  const listing: Listing = { paths: [], unreadable: new Map() };
  const pending = [''];
  for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
    try {
      for (const entry of readdirSync(encodeName(join(root, folder)), { withFileTypes: true, encoding: 'buffer' })) {
        const name = decodeName(entry.name);
        if (name === '.git' || isExcluded(folder + name + (entry.isDirectory() ? '/' : ''))) continue;
        if (entry.isDirectory()) pending.push(`${folder}${name}/`);
        else listing.paths.push(folder + name);
      }
    } catch (error) {
      listing.unreadable.set(folder, fileTrouble(join(root, folder), error));
    }
  }
  listing.paths.sort();
  return listing;
}

/** The files that differ between two folders. Only those are kept in memory. */
export async function readFolders(
  oldRoot: string,
  newRoot: string,
  { sizeLimit, exclude }: InputOptions,
): Promise<Inputs> {
  const isExcluded = await exclusionOf(exclude);
  const listings = [oldRoot, newRoot].map((root) => listFolder(root, isExcluded));
  const [olds, news] = listings.map(({ paths }) => new Set(paths));
  const unreadable = listings.flatMap((listing) => [...listing.unreadable]);
  const troubles = unreadable.map(([, trouble]) => trouble);
  const changes = [];
  for (const path of [...new Set([...olds, ...news])].sort()) {
    // Its other version may well exist, so it is neither added nor deleted.
    if (unreadable.some(([folder]) => path.startsWith(folder))) continue;
    try {
      const old = olds.has(path) ? await readMember(oldRoot, path, sizeLimit) : null;
      const change = { old, new: news.has(path) ? await readMember(newRoot, path, sizeLimit) : null };
      if (differs(change)) changes.push(change);
    } catch (error) {
      troubles.push(fileTrouble(path, error));
    }
  }
  return { changes, troubles };
}

async function readMember(root: string, path: string, sizeLimit?: number): Promise<FileVersion> {
  const file = `${root.replace(/\/+$/, '')}/${path}`;
  const own = lstatSync(encodeName(file));
  const stats = own.isSymbolicLink() ? fileOutside(root, file) : own;
  if (!stats) return { path, mode: MODES.link, content: readlinkSync(encodeName(file), 'buffer') };
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new Trouble(`${file}: not a regular file`);
  return { path, mode: gitModeOf(stats), content: await readInput(file, sizeLimit) };
}

/**
 * A link to a file outside the folder stands for that file, as in the folders that `git difftool -d` makes.
 * Any other link is compared by where it points.
 */
function fileOutside(root: string, link: string): Stats | null {
  try {
    const stats = statSync(encodeName(link));
    const isInside = realpathSync.native(encodeName(link)).startsWith(realpathSync.native(root) + sep);
    return stats.isFile() && !isInside ? stats : null;
  } catch {
    return null;
  }
}

export const gitModeOf = (stats: Stats): string => (stats.mode & 0o100 ? MODES.executable : MODES.file);
