import path from 'node:path';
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
