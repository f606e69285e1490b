import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Location {
  /** The folder that has the `.git`, which is a file in a linked worktree or a submodule. */
  readonly root: string;
  /** Absolute, and with no symbolic link in it. */
  readonly path: string;
}

/** Null for what is no file, for a file outside any repository, and for git's own files, such as a commit's message. */
export function locate(uri: string): Location | null {
  const file = pathOf(uri);
  if (file === null || file.split(path.sep).includes('.git')) return null;
  for (let root = path.dirname(file); ; root = path.dirname(root)) {
    if (existsSync(path.join(root, '.git'))) return { root, path: file };
    if (root === path.dirname(root)) return null;
  }
}

function pathOf(uri: string): string | null {
  try {
    return realPath(fileURLToPath(uri));
  } catch {
    return null;
  }
}

/** A new file is not on the disk yet, and its folder may not be either. */
function realPath(file: string): string {
  if (existsSync(file) || file === path.dirname(file)) return realpathSync.native(file);
  return path.join(realPath(path.dirname(file)), path.basename(file));
}
