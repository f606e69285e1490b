import { chmodSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { editsOf, filesOf, run, sdiff, shell } from '../support/command.js';
import { makeFolder, makeRepository } from '../support/repository.js';

const LONG = Array.from({ length: 12 }, (_, nth) => `value_${nth} = ${nth}\n`).join('');

/** Git starts the tool once for each file, and each prints a report. */
function reportsOf({ status, stdout, stderr }) {
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const reports = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return { files: reports.flatMap(({ files }) => files), edits: reports.flatMap(({ edits }) => edits) };
}

function everyKindOfChange(options) {
  const link = (content) => ({ mode: '120000', content });
  return makeRepository(
    [
      {
        files: {
          '.gitattributes': '*.lock -diff\n',
          'in/a.py': 'a = 1\n',
          '-w': 'one\n',
          'was.py': LONG,
          'gone.py': 'gone()\n',
          'x.lock': '1\n',
          'link.py': link('one'),
        },
      },
      {
        files: {
          'in/a.py': 'a = 2\n',
          '-w': 'two\n',
          'was.py': null,
          'is.py': LONG,
          'gone.py': null,
          'new.js': 'let fresh;\n',
          'x.lock': '2\n',
          'link.py': link('two'),
        },
      },
    ],
    options,
  );
}

describe('as an external diff', () => {
  const env = { GIT_EXTERNAL_DIFF: 'sdiff --format json' };

  it.each(['sha1', 'sha256'])('takes every kind of change, with %s ids', (objectFormat) => {
    const { folder } = everyKindOfChange({ objectFormat });
    const report = reportsOf(shell('git diff HEAD^', { cwd: `${folder}/in`, env }));
    expect(filesOf(report)).toEqual([
      'added new.js',
      'binary x.lock',
      'changed -w',
      'changed in/a.py',
      'changed link.py',
      'deleted gone.py',
      'identical was.py -> is.py',
    ]);
    expect(report.files.find(({ newPath }) => newPath === 'link.py').language).toBe('text');
  });

  it('serves diff.external, git show and --no-index', () => {
    const { folder: cwd } = everyKindOfChange();
    const shown = shell('git -c diff.external="sdiff --format=json" show --ext-diff --format= -- in', { cwd });
    expect(editsOf(reportsOf(shown))).toEqual(['replace 1 => 2']);
    const outside = makeFolder({ 'a.py': 'a = 1\n', 'b.py': 'a = 2\n' });
    expect(editsOf(shell('git diff --no-index a.py b.py', { cwd: outside, env }).json())).toEqual(['replace 1 => 2']);
  });

  it('takes the call for a change of mode alone', () => {
    const cwd = makeFolder({ a: 'text', b: 'text' });
    chmodSync(`${cwd}/b`, 0o755);
    const id = '0'.repeat(40);
    const { files } = sdiff(['--format=json', 'a', 'a', id, '100644', 'b', id, '100755', 'b'], { cwd }).json();
    expect(files).toMatchObject([{ oldPath: 'a', newPath: 'b', newMode: '100755', status: 'identical' }]);
  });

  it('names an unmerged path', () => {
    const { folder: cwd } = makeRepository([
      { files: { '-o': '1' } },
      { files: { '-o': '2' } },
      { parents: ['c1'], files: { '-o': '3' } },
    ]);
    run('git', ['merge', 'c2'], { cwd });
    expect(shell('git diff --cached', { cwd, env })).toMatchObject({ status: 0, stdout: '* Unmerged path -o\n' });
  });

  it('lets git go on after trouble with a file', () => {
    const { folder: cwd } = makeRepository([
      { files: { z: '' } },
      { files: { big: 'x'.repeat(2 ** 21), 'small.py': 'a = 1\n' } },
    ]);
    const result = shell('git diff HEAD^', { cwd, env: { GIT_EXTERNAL_DIFF: 'sdiff --format=json --size-limit=1' } });
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('sdiff: big: too large') });
    expect(filesOf(result.json())).toEqual(['added small.py']);
  });

  it('gives 1 with --exit-code', () => {
    const call = ['a.py', '/dev/null', '.', '.', 'a.py', '0'.repeat(40), '100644'];
    const cwd = makeFolder({ 'a.py': 'a = 1\n' });
    expect([sdiff(call, { cwd }).status, sdiff(['--exit-code', ...call], { cwd }).status]).toEqual([0, 1]);
  });
});

describe('as a difftool', () => {
  function setUp() {
    const made = everyKindOfChange();
    expect(sdiff(['--setup-git'], { cwd: made.folder }).stdout).toContain(
      made.git('config', '--local', 'difftool.sdiff.cmd'),
    );
    made.git('config', 'sdiff.format', 'json');
    // Without `sdiff` on the path, as the registered command must not depend on it.
    return (...args) =>
      reportsOf(run('git', ['difftool', '-y', '--trust-exit-code', '-t', 'sdiff', ...args], { cwd: made.folder }));
  }
  const WANTED = ['added new.js', 'changed -w', 'changed in/a.py', 'deleted gone.py', 'identical was.py -> is.py'];
  const PATHS = ['--', '.', ':!link.py', ':!x.lock'];

  it.each([['HEAD^'], ['HEAD^', 'HEAD'], ['-d', 'HEAD^'], ['-d', 'HEAD^', 'HEAD']])(
    'shows real names for %s %s',
    (...args) => {
      expect(filesOf(setUp()(...args, ...PATHS))).toEqual(WANTED);
    },
  );

  it('shows real names with -x', () => {
    const result = shell("git difftool -y -x 'sdiff --format=json' HEAD^! -- in", { cwd: everyKindOfChange().folder });
    expect(filesOf(reportsOf(result))).toEqual(['changed in/a.py']);
  });

  it('is registered globally only when asked', () => {
    const cwd = makeFolder();
    const env = { GIT_CONFIG_GLOBAL: `${cwd}/config` };
    expect(sdiff(['--setup-git'], { cwd, env })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('repository'),
    });
    expect(sdiff(['--setup-git', '--global'], { cwd, env }).status).toBe(0);
    expect(readFileSync(env.GIT_CONFIG_GLOBAL, 'utf8')).toContain('[difftool "sdiff"]');
  });
});
