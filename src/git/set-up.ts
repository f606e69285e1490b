import { parseConfig } from './command/output.ts';
import { runGit } from './command/run.ts';
import type { Config } from './config.ts';

/** The settings of each way in which git can call sdiff, with the arguments that follow the command. */
const USES = {
  difftool: { 'difftool.sdiff.cmd': ' --difftool="$MERGED" -- "$LOCAL" "$REMOTE"' },
  pager: { 'pager.diff': '', 'pager.show': '', 'pager.log': '' },
  filter: { 'interactive.diffFilter': ' --color-only' },
} as const;

export type GitUse = keyof typeof USES;

export type Scope = 'local' | 'global';

export interface ChangedSetting {
  readonly key: string;
  /** Undefined where it is unset. */
  readonly value?: string;
  /** The user's own value, which undoing brings back. */
  readonly replaced?: string;
}

const settingsOf = (uses: readonly GitUse[]): [key: string, args: string][] =>
  [...new Set(uses)].flatMap((use) => Object.entries(USES[use]));

/** The user's own value waits in this section, as `sdiff-replaced.pager.log.value`. */
const backupSection = (key: string): string => `sdiff-replaced.${key}`;
const backupKey = (key: string): string => `${backupSection(key)}.value`;

/** As git lists a key: its last part is in lower case. */
const listedKey = (key: string): string => key.replace(/[^.]+$/, (name) => name.toLowerCase());

/** Whether any installation of sdiff wrote the value, and nobody has changed it since. */
const isOurs = (value: string | undefined, args: string): boolean =>
  value?.startsWith("node '") === true && value.endsWith(`/bin/sdiff.js'${args}`);

async function open(scope: Scope): Promise<{ config: Config; run(...args: string[]): Promise<unknown> }> {
  const run = (...args: string[]) => runGit('.', ['config', `--${scope}`, ...args]);
  // Listing fails where the user has no global file yet.
  const listing = await run('--list', '-z').catch((error) =>
    scope === 'global' ? Buffer.of() : Promise.reject(error),
  );
  return { config: parseConfig(listing), run };
}

/** Makes git call `command` in these ways. */
export async function setUp(uses: readonly GitUse[], scope: Scope, command: string): Promise<ChangedSetting[]> {
  const { config, run } = await open(scope);
  const changes: ChangedSetting[] = [];
  for (const [key, args] of settingsOf(uses)) {
    const present = config.get(listedKey(key));
    const replaced = isOurs(present, args) ? undefined : present;
    if (replaced !== undefined) await run('--replace-all', backupKey(key), replaced);
    else if (present === undefined && config.get(backupKey(key)) !== undefined)
      await run('--remove-section', backupSection(key));
    await run('--replace-all', key, command + args);
    changes.push({ key, value: command + args, replaced });
  }
  return changes;
}

/** Takes back what `setUp` wrote. A setting that the user has changed since is left alone. */
export async function undoSetUp(uses: readonly GitUse[], scope: Scope): Promise<ChangedSetting[]> {
  const { config, run } = await open(scope);
  const changes: ChangedSetting[] = [];
  for (const [key, args] of settingsOf(uses)) {
    const value = config.get(backupKey(key));
    if (isOurs(config.get(listedKey(key)), args)) {
      await (value === undefined ? run('--unset-all', key) : run('--replace-all', key, value));
      changes.push({ key, value });
    }
    if (value !== undefined) await run('--remove-section', backupSection(key));
  }
  return changes;
}
