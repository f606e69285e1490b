import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Config, userConfigFiles } from './config.ts';

/** With any of these, settings come from more places than the usual files. */
const REDIRECTIONS = ['GIT_DIR', 'GIT_CONFIG_PARAMETERS', 'GIT_CONFIG_COUNT', 'GIT_CONFIG_SYSTEM'];

/** The settings in force in the current folder, with or without a repository. None where git is not installed. */
export async function configHere(): Promise<Config> {
  const { readConfigByCommand } = await import('./command/command-repository.ts');
  return readConfigByCommand('.').catch(() => new Config());
}

/** False if it is plain that no setting of this section is in force. Asking git would add a tenth to a small diff. */
export function maySetHere(section: string): boolean {
  if (REDIRECTIONS.some((name) => process.env[name])) return true;
  const files = ['/etc/gitconfig', ...userConfigFiles()].filter((file) => existsSync(file));
  const heading = new RegExp(`\\[(${section}|include)`, 'i');
  try {
    return [...files, ...repositoryConfigFile()].some((file) => heading.test(readFileSync(file, 'latin1')));
  } catch {
    // As in a linked work tree, where `.git` is no folder.
    return true;
  }
}

function repositoryConfigFile(): string[] {
  for (let folder = process.cwd(); ; folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, '.git'))) return [path.join(folder, '.git', 'config')];
    if (folder === path.dirname(folder)) return [];
  }
}
