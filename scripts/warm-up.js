import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

const EXAMPLE = 'docs/example';

/** Runs each command once, so that its code cache holds the functions that a usual run needs. */
export function warmUp() {
  fs.rmSync('dist/code-cache', { recursive: true, force: true });
  const versions = ['1', '2', '3'].map((version) => `${EXAMPLE}/${version}`);
  const [file] = fs.readdirSync(versions[0]);
  const run = (...args) => spawnSync(process.execPath, args, { env: { ...process.env, SDIFF_WARM_UP: '1' } });
  run('bin/sdiff.js', '-U3', '--no-pager', versions[0], versions[2]);
  run('bin/sblame.js', '--files', ...versions.map((version) => `${version}/${file}`));
}
