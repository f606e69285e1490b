import path from 'node:path';
import { type GitUse, type Scope, setUp, undoSetUp } from '../../git/set-up.ts';
import { assetPath } from '../../system/assets.ts';
import { visible } from '../../text/visible.ts';
import { shellQuoted } from '../options/command.ts';

const ADVICE: Record<GitUse, string> = {
  difftool: 'Now run: git difftool -y -t sdiff\nTo see moves between files as well, add -d, or run: git sdiff',
  pager: "git diff, git show and git log -p now show sdiff's view on a terminal.",
  filter: 'git add -p now marks the tokens that changed.',
};

const ALL_USES = Object.keys(ADVICE) as GitUse[];

/** Writes git's settings for the uses asked for, or takes them back, and gives a note of what was done. */
export async function setUpGit(
  asked: readonly (GitUse | 'all')[],
  { global, undo }: { global?: boolean; undo?: boolean },
): Promise<string> {
  const scope: Scope = global ? 'global' : 'local';
  const place = `${global ? 'your global' : "this repository's"} git settings`;
  const named = ALL_USES.filter((use) => asked.includes(use) || asked.includes('all'));
  const text = (lines: string[]) => lines.map((line) => `${line}\n`).join('');
  if (undo) {
    const changes = await undoSetUp(named.length > 0 ? named : ALL_USES, scope);
    if (changes.length === 0) return `Nothing that sdiff --setup-git wrote is in ${place}.\n`;
    const lines = changes.map(({ key, value }) =>
      value === undefined ? `  ${key} is unset` : `  ${key} = ${visible(value)}`,
    );
    return text([`Restored in ${place}:`, ...lines]);
  }

  const uses: GitUse[] = named.length > 0 ? named : ['difftool'];
  // A bare `sdiff` might be GNU's.
  const launcher = shellQuoted(assetPath('..', 'bin', 'sdiff.js').replaceAll(path.sep, '/'));
  const lines = (await setUp(uses, scope, `node ${launcher}`)).map(
    ({ key, value, replaced }) => `  ${key} = ${value}${replaced === undefined ? '' : ` (was: ${visible(replaced)})`}`,
  );
  const more =
    named.length > 0 ? [] : ['To use sdiff for git show, git log -p and git add -p too: sdiff --setup-git=all'];
  const undoing = `To undo: sdiff --setup-git --undo${global ? ' --global' : ''}`;
  return text([`Wrote to ${place}:`, ...lines, ...uses.map((use) => ADVICE[use]), ...more, undoing]);
}
