import { runGit } from './command/run.ts';

/** Whether the `git` on the path is of this version or a later one. */
export async function isGitAtLeast([wantedMajor, wantedMinor]: readonly [number, number]): Promise<boolean> {
  const [major, minor] = (String(await runGit('.', ['version'])).match(/\d+/g) ?? []).map(Number);
  return (major - wantedMajor || minor - wantedMinor) >= 0;
}
