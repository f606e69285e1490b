import { homedir } from 'node:os';
import path from 'node:path';

/** Undefined for a user who has none, as in a container that runs under an id with no account. */
export function homeFolder(): string | undefined {
  try {
    const home = homedir();
    return path.isAbsolute(home) ? home : undefined;
  } catch {
    return undefined;
  }
}

/** The folder that a variable such as `XDG_CACHE_HOME` names, or else the one of the usual name in the home folder. */
export function userFolder(variable: string, usualName: string): string | undefined {
  const chosen = process.env[variable];
  if (chosen && path.isAbsolute(chosen)) return chosen;
  const home = homeFolder();
  return home && path.join(home, usualName);
}
