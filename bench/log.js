// Usage: node bench/log.js time|memory CLONE [REVISION], after a build
// time: `sdiff --log` on 100 commits, against one `sdiff --show` for each. memory: its peak, by the number of commits.
import { execFileSync } from 'node:child_process';
import { megabytesOf, ours, secondsOfOneRun } from './measure.js';

const TIMED_COMMITS = 100;
const MEMORY_COMMITS = [100, 400];

const [mode, cwd, revision = 'HEAD'] = process.argv.slice(2);
const newest = (count) => ['--no-merges', `--max-count=${count}`, revision];

if (mode === 'time' && cwd) {
  const ids = execFileSync('git', ['rev-list', ...newest(TIMED_COMMITS)], { cwd, encoding: 'utf8' }).match(/\w+/g);
  const together = secondsOfOneRun(ours('sdiff', '--log', ...newest(TIMED_COMMITS)), { cwd });
  const apart = ids.reduce((sum, id) => sum + secondsOfOneRun(ours('sdiff', '--show', id), { cwd }), 0);
  console.log(`${ids.length} commits: --log ${together.toFixed(1)} s, separate runs ${apart.toFixed(1)} s`);
  console.log(`ratio: ${(together / apart).toFixed(2)}`);
} else if (mode === 'memory' && cwd) {
  for (const count of MEMORY_COMMITS)
    console.log(`${count} commits: ${megabytesOf(ours('sdiff', '--log', ...newest(count)), { cwd })} MB`);
} else {
  console.error('Usage: node bench/log.js time|memory CLONE [REVISION]');
  process.exitCode = 2;
}
