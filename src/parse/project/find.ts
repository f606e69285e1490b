import { existsSync } from 'node:fs';
import path from 'node:path';

const PROJECT_FILE = '.sdiff.json';

/** The nearest project file at or above the folder, within its repository. */
export function findProjectFile(from: string): string | null {
  for (let folder = path.resolve(from); ; folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, PROJECT_FILE))) return path.join(folder, PROJECT_FILE);
    if (existsSync(path.join(folder, '.git')) || folder === path.dirname(folder)) return null;
  }
}
