import { existsSync } from 'node:fs';
import path from 'node:path';

/**
 * The path of a file that the build put in `dist`. It is found from the package's root, so this works in the bundle and
 * in tests.
 */
export function assetPath(...names: string[]): string {
  let folder = import.meta.dirname;
  while (!existsSync(path.join(folder, 'package.json')) && folder !== path.dirname(folder)) {
    folder = path.dirname(folder);
  }
  return path.join(folder, 'dist', ...names);
}
