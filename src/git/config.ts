import { join } from 'node:path';
import { homeFolder, userFolder } from '../system/home.ts';

/** Git's settings. Keys are in lower case, but for the subsection: `diff.MyDriver.binary`. */
export class Config {
  readonly #values = new Map<string, string[]>();

  constructor(settings: Iterable<readonly [key: string, value: string]> = []) {
    for (const [key, value] of settings) this.#values.set(key, [...this.all(key), value]);
  }

  keys(): string[] {
    return [...this.#values.keys()];
  }

  /** Every value, the one that wins last. */
  all(key: string): readonly string[] {
    return this.#values.get(key) ?? [];
  }

  get(key: string): string | undefined {
    return this.all(key).at(-1);
  }

  /** Undefined when the setting is absent or is no truth value. */
  flag(key: string): boolean | undefined {
    const value = this.get(key)?.toLowerCase();
    if (value === undefined) return undefined;
    if (['true', 'yes', 'on', '1'].includes(value)) return true;
    return ['false', 'no', 'off', '0', ''].includes(value) ? false : undefined;
  }
}

/** In a setting that is a path, git reads a leading `~/` as the home folder. */
export const expandHome = (path: string): string => path.replace(/^~(?=\/)/, (tilde) => homeFolder() ?? tilde);

/** A file in the user's `~/.config/git`, if the user has such a folder. */
export function userFile(name: string): string | undefined {
  const folder = userFolder('XDG_CONFIG_HOME', '.config');
  return folder && join(folder, 'git', name);
}

/** Where the settings that git calls global may be. The later file wins. */
export function userConfigFiles(): string[] {
  const { GIT_CONFIG_GLOBAL } = process.env;
  if (GIT_CONFIG_GLOBAL) return [GIT_CONFIG_GLOBAL];
  const home = homeFolder();
  return [userFile('config'), home && join(home, '.gitconfig')].filter((file) => file !== undefined);
}
