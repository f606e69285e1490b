import { existsSync } from 'node:fs';
import path from 'node:path';

/** A file that the build put in `dist`. The same call serves the bundles, which lie in that folder, and the source. */
export function assetPath(...names: string[]): string {
  let folder = import.meta.dirname;
  while (!existsSync(path.join(folder, 'package.json')) && folder !== path.dirname(folder)) {
    folder = path.dirname(folder);
  }
  return path.join(folder, 'dist', ...names);
}
