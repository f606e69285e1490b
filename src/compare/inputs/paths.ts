import { type Stats, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileTrouble } from '../../errors/file-trouble.ts';
import { Trouble } from '../../errors/trouble.ts';
import { namesNoFile, readInput, STANDARD_INPUT } from '../../system/read-input.ts';
import type { FileVersion } from '../comparison.ts';
import { gitModeOf, readFolders } from './folders.ts';
import type { InputOptions, Inputs } from './inputs.ts';

export interface PathOptions extends InputOptions {
  /** The names to give two files, old and new. One name serves both. */
  readonly labels?: readonly string[];
}

/** Two folders, or two files. A file and a folder mean that file and its namesake in the folder, as for `diff`. */
export async function readPaths(oldPath: string, newPath: string, options: PathOptions = {}): Promise<Inputs> {
  const { labels = [], sizeLimit } = options;
  const paths = [oldPath, newPath];
  const stats = paths.map(statsOf);
  const [isOldFolder, isNewFolder] = stats.map((each) => each?.isDirectory());
  if (isOldFolder && isNewFolder) return readFolders(oldPath, newPath, options);
  if (isOldFolder || isNewFolder) {
    if (paths.includes(STANDARD_INPUT)) throw new Trouble('cannot compare standard input with a folder');
    const [folder, file] = isOldFolder ? paths : paths.toReversed();
    const namesake = join(folder, basename(file));
    if (statsOf(namesake)?.isDirectory()) throw new Trouble(`${namesake}: is a directory`);
    return isOldFolder ? readPaths(namesake, file, options) : readPaths(file, namesake, options);
  }

  // A pipe has no mode to speak of, and a labelled file is a stand-in that need not have the real one's.
  const modes = stats.flatMap((each) => (each?.isFile() && labels.length === 0 ? gitModeOf(each) : []));
  const read = async (side: number): Promise<FileVersion> => ({
    path: labels[side] ?? labels[0] ?? paths[side],
    mode: modes[side] ?? modes[0],
    content: await readInput(paths[side], sizeLimit),
  });
  const old = namesNoFile(oldPath) && !namesNoFile(newPath) ? null : await read(0);
  const now = newPath === oldPath && labels.length < 2 ? old : namesNoFile(newPath) ? null : await read(1);
  return { changes: [{ old, new: now }], troubles: [], areNamed: true };
}

function statsOf(path: string): Stats | null {
  try {
    return path === STANDARD_INPUT || namesNoFile(path) ? null : statSync(path);
  } catch (error) {
    throw fileTrouble(path, error);
  }
}
