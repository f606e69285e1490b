import path from 'node:path';
import { namesNoFile } from '../../system/read-input.ts';

/** The name that git gives the file, if git runs this command as a difftool. It is empty for folders. */
export function difftoolName(option: string | undefined): string | undefined {
  // `git difftool -x` exports the name.
  return option ?? (process.env.GIT_DIFF_PATH_COUNTER ? process.env.BASE : undefined);
}

/** The real names of the two files. For a rename, git gives only the old path and the base name of the new file. */
export function difftoolLabels(name: string, newFile: string): string[] {
  if (namesNoFile(newFile)) return [name];
  if (!path.isAbsolute(newFile)) return [name, newFile];
  // Older versions of git put a random prefix on the name of a temporary file.
  const lastName = path.basename(newFile);
  return [name, lastName.endsWith(path.basename(name)) ? name : lastName];
}
