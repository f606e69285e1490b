import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const VERSIONS = ['1', '2', '3'].map((version) => path.resolve('docs/example', version));

/**
 * Runs the commands on an example, so that their code caches hold the functions that a usual run needs. Each run adds
 * to the cache of the one before. Without git, the runs in a repository fail, and the commands only start more slowly.
 */
export function warmUp() {
  fs.rmSync('dist/code-cache', { recursive: true, force: true });
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'sdiff-warm-up-'));
  // In a hook of git's, its variables would lead these commands to the user's repository.
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
  const settings = { GIT_CONFIG_GLOBAL: os.devNull, GIT_CONFIG_NOSYSTEM: '1', XDG_CACHE_HOME: path.join(cwd, '.git') };
  const env = { ...inherited, ...settings, SDIFF_WARM_UP: '1' };
  const git = (...args) => spawnSync('git', args, { cwd, env });
  const run = (command, ...args) => spawnSync(process.execPath, [path.resolve('bin', command), ...args], { cwd, env });
  try {
    git('init');
    for (const version of VERSIONS) {
      fs.cpSync(version, cwd, { recursive: true });
      git('add', '.');
      git('-c', 'user.name=Example', '-c', 'user.email=example@example.com', 'commit', '--message', 'Example');
    }
    const [file] = fs.readdirSync(VERSIONS[0]);
    run('sdiff.js', '-U3', VERSIONS[0], VERSIONS[2]);
    run('sdiff.js', '--git', 'HEAD~2', 'HEAD');
    // The second run finds the answer of the first in the cache.
    run('sblame.js', file);
    run('sblame.js', file);
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}
