import fs from 'node:fs';
import path from 'node:path';
import { importSource } from './import-source.js';

/** Writes the man pages. `git NAME --help` opens the one called git-NAME. */
export async function writeManuals(folder) {
  const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  const { manualOf } = await importSource('src/cli/options/manual.ts');
  fs.mkdirSync(folder, { recursive: true });
  for (const name of ['sdiff', 'sblame']) {
    const command = (await importSource(`src/cli/${name}-command.ts`))[name.toUpperCase()];
    for (const page of [name, `git-${name}`])
      fs.writeFileSync(path.join(folder, `${page}.1`), manualOf(command, version));
  }
}
