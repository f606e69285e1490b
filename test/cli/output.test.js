import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { launcher, run, sdiff } from '../support/command.js';
import { git, makeFolder } from '../support/repository.js';

const cwd = makeFolder({
  'a.py': 'x = 1\n',
  'b.py': 'x = 2\n',
  'long.txt': 'a line of words\n'.repeat(20_000),
  'empty.txt': '',
});
const command = `"${process.execPath}" "${launcher('sdiff')}"`;
const ESCAPE = '\x1b[';

test('a pipe gets no colour unless it is asked for', () => {
  expect(sdiff(['a.py', 'b.py'], { cwd }).stdout).not.toContain(ESCAPE);
  expect(sdiff(['--color', 'a.py', 'b.py'], { cwd, env: { NO_COLOR: '1' } }).stdout).toContain(ESCAPE);
});

test("under git's pager there is colour, and the width is that of COLUMNS", () => {
  const under = (env) =>
    sdiff(['a.py', 'b.py'], { cwd, env: { GIT_PAGER_IN_USE: 'true', TERM: 'xterm', ...env } }).stdout;
  expect(under({ COLUMNS: '200' })).toContain(ESCAPE);
  expect(under({ COLUMNS: '200', NO_COLOR: '1' })).toMatch(/x = \[-1-\] +│/);
  expect(under({ COLUMNS: '80', NO_COLOR: '1' })).toContain('x = [-1-]{+2+}');
});

test('a closed pipe is no trouble, and the status still tells', () => {
  const { stdout, stderr } = run('sh', ['-c', `{ ${command} empty.txt long.txt; echo "status $?" >&2; } | head -n 1`], {
    cwd,
  });
  expect(stdout).toContain('long.txt');
  expect(stderr).toBe('status 1\n');
});

const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');

describe.skipIf(!hasScript)('on a terminal', () => {
  const onTerminal = (args, env, folder = cwd) =>
    run('script', ['-qec', `${command} ${args}`, '/dev/null'], { cwd: folder, env: { TERM: 'xterm', ...env } });
  const marker = 'sed "s/^/paged $LESS: /"';

  test('the pager gets the output, in colour', () => {
    const { stdout, status } = onTerminal('a.py b.py', { GIT_PAGER: marker, LESS: undefined });
    expect(stdout).toContain(`paged FRX: ${ESCAPE}`);
    expect(status).toBe(1);
  });

  test('core.pager counts', () => {
    const folder = makeFolder({ 'a.py': 'x = 1\n', 'b.py': 'x = 2\n' });
    git(folder, 'init', '--quiet');
    git(folder, 'config', 'core.pager', marker);
    expect(onTerminal('a.py b.py', { PAGER: 'cat' }, folder).stdout).toContain('paged');
  });

  test('without a pager, or with one that is missing, the output still comes', () => {
    expect(onTerminal('--no-pager a.py b.py', { GIT_PAGER: marker }).stdout).not.toContain('paged');
    expect(onTerminal('a.py b.py', { GIT_PAGER: './no-such-pager', NO_COLOR: '1' }).stdout).toContain('[-1-]');
    expect(onTerminal('a.py b.py', { GIT_PAGER: 'exit 1', NO_COLOR: '1' }).stdout).toContain('[-1-]');
  });

  test('a pager that quits early is no trouble', () => {
    const { stdout, status } = onTerminal('empty.txt long.txt', { GIT_PAGER: 'head -n 1' });
    expect(stdout.trim().split('\n')).toHaveLength(1);
    expect(status).toBe(1);
  });
});
