import { cpSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesOf, launcher, ROOT, run, sblame, sdiff, shell } from '../support/command.js';
import { makeFolder, makeRepository } from '../support/repository.js';

const VERSIONS = [{ files: { 'a.py': 'limit = 1\n' } }, { files: { 'a.py': 'limit = 2\n' } }];

describe.each([
  // Node throws where neither the variable nor an account names a home folder.
  ['no home folder', 'require("node:os").homedir = () => { throw new Error("uv_os_homedir returned ENOENT"); };'],
  ['an empty HOME', 'process.env.HOME = "";'],
])('with %s', (_, preload) => {
  const { folder: cwd } = makeRepository(VERSIONS);
  const env = {
    NODE_OPTIONS: `--require ${path.join(makeFolder({ 'home.cjs': preload }), 'home.cjs')}`,
    XDG_CACHE_HOME: undefined,
    XDG_CONFIG_HOME: undefined,
    GIT_CONFIG_GLOBAL: undefined,
  };

  test.each(['git', 'isomorphic-git'])('both commands work through %s, and write nothing', (backend) => {
    const options = { cwd, env: { ...env, SDIFF_BACKEND: backend } };
    expect(sdiff(['a.py', 'a.py'], options)).toMatchObject({ status: 0, stderr: '' });
    expect(sdiff(['--git', '--exit-code', 'HEAD^!'], options)).toMatchObject({ status: 1, stderr: '' });
    expect(sblame(['a.py'], options).stdout).toContain('User2');
    expect(readdirSync(cwd).sort()).toEqual(['.git', 'a.py']);
  });
});

test('a copy that was never built says so', () => {
  const copy = makeFolder();
  cpSync(path.join(ROOT, 'bin'), path.join(copy, 'bin'), { recursive: true });
  const { status, stderr } = run(process.execPath, [path.join(copy, 'bin', 'sblame.js'), 'a.py']);
  expect({ status, stderr }).toEqual({ status: 2, stderr: `sblame: not built; run \`npm ci\` in ${copy}\n` });
});

test('git sdiff ends after it refuses a file of the work tree', () => {
  const made = makeRepository([{ files: { 'large.txt': 'x'.repeat(2 ** 20 + 1) } }]);
  made.write({ 'large.txt': 'y'.repeat(2 ** 20 + 2) });
  const { status, stderr } = shell('timeout 60 git sdiff --size-limit 1', { cwd: made.folder });
  expect(stderr).toContain('large.txt: too large');
  expect(status).toBe(2);
});

test('no grammar is left to the optimising compiler, for which the process would wait at exit', () => {
  const cwd = makeFolder({ 'a.kt': 'val x = 1\n', 'b.kt': 'val x = 2\n' });
  const args = ['--trace-wasm-compilation-times', launcher('sdiff'), 'a.kt', 'b.kt'];
  const compilers = run(process.execPath, args, { cwd }).stdout.match(/(?<=using )\w+/g);
  expect(new Set(compilers)).toEqual(new Set(['Liftoff']));
});

test('NUL is an absent file, unless a file has that name', () => {
  const files = { 'a.py': 'x = 1\n' };
  const compared = (cwd, ...args) => filesOf(sdiff(['--format=json', ...args], { cwd }).json());
  expect(compared(makeFolder(files), 'NUL', 'a.py')).toEqual(['added a.py']);
  expect(compared(makeFolder(files), '--difftool=src/a.py', 'a.py', 'nul')).toEqual(['deleted src/a.py']);
  expect(compared(makeFolder({ ...files, NUL: 'x = 2\n' }), 'NUL', 'a.py')).toEqual(['changed NUL -> a.py']);
});

test("with --git, -W is git's and hides nothing", () => {
  const { folder: cwd } = makeRepository([{ files: { 'a.py': 'x = "a b"\n' } }, { files: { 'a.py': 'x = "ab"\n' } }]);
  const statusWith = (flag) => sdiff(['--git', '--exit-code', flag, 'HEAD^!'], { cwd }).status;
  expect(['-W', '-w', '--ignore-all-space'].map(statusWith)).toEqual([1, 0, 0]);
});

test('porcelain gives the bytes of a Windows-1252 file back', () => {
  const { folder: cwd } = makeRepository([{ files: { 'a.py': Buffer.from('x = "5 \x80 \x96 \x81"\n', 'latin1') } }]);
  expect(shell('sblame -p a.py | tail -n 1 | cut -f 2 | cmp - a.py', { cwd }).status).toBe(0);
});

test('a summary of a range gives older text a row of its own, and no author', () => {
  const { folder: cwd } = makeRepository([
    { files: { 'a.py': 'limit = 1\n' } },
    { files: { 'b.py': 'size = 1\n' } },
    { files: { 'a.py': 'limit = 20\n' } },
  ]);
  const args = ['--summary', 'HEAD~1..HEAD', '--', 'a.py'];
  expect(sblame(['--format=json', ...args], { cwd }).json()).toMatchObject({
    characters: 8,
    older: 6,
    authors: [{ author: 'User3', written: 2 }],
    files: [{ older: 6, authors: [{ author: 'User3' }] }],
  });
  expect(sblame(args, { cwd }).stdout).toMatch(/1 author[\s\S]*\(older text\) +6 +75\.0%/);
});
