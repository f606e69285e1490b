import { homedir } from 'node:os';
import path from 'node:path';

/** Where results are kept between runs. All of it may be deleted at any time. */
export function cacheFolder(): string {
  const chosen = process.env.XDG_CACHE_HOME;
  return path.join(chosen && path.isAbsolute(chosen) ? chosen : path.join(homedir(), '.cache'), 'sdiff');
}
