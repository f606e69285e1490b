import path from 'node:path';
import { NO_FILE } from '../../compare/inputs/paths.ts';
import { runGit } from '../../git/command/run.ts';
import { assetPath } from '../../parse/assets.ts';
import { shellQuoted } from '../options/command.ts';

/** Registers the difftool, and gives a note of what was written. */
export async function setUpGit(isGlobal: boolean): Promise<string> {
  // A bare `sdiff` might be GNU's.
  const launcher = shellQuoted(assetPath('..', 'bin', 'sdiff.js').replaceAll(path.sep, '/'));
  const [key, value] = ['difftool.sdiff.cmd', `node ${launcher} --difftool="$MERGED" -- "$LOCAL" "$REMOTE"`];
  await runGit('.', ['config', isGlobal ? '--global' : '--local', '--replace-all', key, value]);
  return `Wrote to ${isGlobal ? 'your global' : "this repository's"} git settings:
  ${key} = ${value}
Now run: git difftool -y -t sdiff
To see moves between files as well, add -d, or run: git sdiff
`;
}

/** The name that git gives the file, if git runs this command as a difftool. It is empty for folders. */
export function difftoolName(option: string | undefined): string | undefined {
  // `git difftool -x` exports the name.
  return option ?? (process.env.GIT_DIFF_PATH_COUNTER ? process.env.BASE : undefined);
}

/** The real names of the two files. Of a rename, git tells only the old path, and the new file's last name. */
export function difftoolLabels(name: string, newFile: string): string[] {
  if (name === '') return [];
  if (newFile === NO_FILE) return [name];
  if (!path.isAbsolute(newFile)) return [name, newFile];
  // Before 2.36, git put a random prefix on the name of a temporary file.
  const lastName = path.basename(newFile);
  return [name, lastName.endsWith(path.basename(name)) ? name : lastName];
}
