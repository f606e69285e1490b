import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { editsOf, filesOf, sblame, sdiff, shell } from '../support/command.js';
import { git, makeFolder, makeRepository } from '../support/repository.js';

const BACKENDS = ['git', 'isomorphic-git'];
const report = (cwd, line, backend = 'git') =>
  sdiff(['--git', '--format=json', ...line.split(' ').filter(Boolean)], {
    cwd,
    env: { SDIFF_BACKEND: backend },
  }).json();

describe("git's flags", () => {
  const LONG = 'one = 1\ntwo = 2\nthree = 3\nfour = 4\n';
  const { folder: cwd } = makeRepository([
    { name: 'start', files: { 'lib/a.py': 'a = 1\n', 'old.py': LONG, 'gone.txt': 'gone\n', 's.py': 's = "a b"\n' } },
    { name: 'side', files: { 'side.py': 'pass\n' } },
    {
      parents: ['start'],
      files: { 'lib/a.py': 'a = 2\n', 'old.py': null, 'new.py': LONG, 'gone.txt': null, 'ä b.css': 'a {}\n' },
    },
  ]);

  test.each([
    '--numstat HEAD~1',
    '--shortstat --summary -R HEAD~1 HEAD',
    '--name-status -z --no-renames HEAD~1',
    '--name-only --diff-filter=d --merge-base side',
    '--name-status -M90% --relative=lib --staged HEAD~1',
  ])('%s prints what git prints', (line) => {
    expect(sdiff(['--git', ...line.split(' ')], { cwd }).stdout).toBe(shell(`git diff ${line}`, { cwd }).stdout);
  });

  test('--diff-filter takes no renamed file for an added one', () => {
    expect(filesOf(report(cwd, '--diff-filter=A HEAD~1'))).toEqual(['added ä b.css']);
    expect(filesOf(report(cwd, '--diff-filter=R HEAD~1'))).toEqual(['identical old.py -> new.py']);
  });

  test.each(BACKENDS)('-R, --relative and --merge-base work with %s', (backend) => {
    const found = report(path.join(cwd, 'lib'), '-R --relative --merge-base side', backend);
    expect([filesOf(found), editsOf(found)]).toEqual([['changed a.py'], ['replace 2 => 1']]);
  });

  test('--exclude leaves the same paths out of the view and of a list', () => {
    const line = 'HEAD~1 --exclude lib --exclude *.py --exclude /gone.txt';
    expect(filesOf(report(cwd, line))).toEqual(['added ä b.css']);
    expect(sdiff(['--git', '--name-only', '-z', ...line.split(' ')], { cwd }).stdout).toBe('ä b.css\0');
  });

  test('--stat is the table, and -p adds the code', () => {
    expect(shell('git sdiff --stat HEAD~1', { cwd }).stdout).toBe(
      shell('git sdiff --format stat HEAD~1', { cwd }).stdout,
    );
    expect(shell('git sdiff --stat -p HEAD~1 lib', { cwd }).stdout).toMatch(/replaced.*\[-1-\]/s);
  });

  test('-b hides more white space, and not new white space', () => {
    const status = (text) =>
      shell(`echo 's = "${text}"' >s.py; git sdiff -b --quiet; echo $?; git checkout -q s.py`, { cwd }).stdout;
    expect([status('a   b'), status(' a b'), status('ab')]).toEqual(['0\n', '1\n', '1\n']);
  });

  test.each([
    ['--git --word-diff=color', 'changed words are always marked'],
    ['--git --line-prefix=x', 'git diff --line-prefix | sdiff'],
    ['--git --check', 'use git diff --check'],
    ['--log --not main', 'put ^ before'],
    ['--git --no-renames', 'sdiff always follows renamed files'],
    ['--git --numstat --format=json', '--numstat does not go with --format json'],
    ['--name-only lib lib', '--name-only needs --git'],
  ])('%s gets advice', (line, advice) => {
    expect(sdiff(line.split(' '), { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
  });

  test("without the git command, git's lists are refused by name", () => {
    expect(sdiff(['--git', '--numstat'], { cwd, env: { SDIFF_BACKEND: 'isomorphic-git' } }).stderr).toContain(
      '--numstat needs the git command',
    );
  });
});

test('--exclude reads globs as .gitignore does', () => {
  const names = ['deps/x', 'a/deps/x', 'b/deps', 'top', 'a/top', 'a/x.min.js', '.hidden/y.min.js', 'keep'];
  const cwd = makeFolder(
    Object.fromEntries(
      names.flatMap((name) => [
        [`1/${name}`, '1\n'],
        [`2/${name}`, '2\n'],
      ]),
    ),
  );
  const found = sdiff(['--format=json', '--exclude=deps/', '--exclude=/top', '--exclude=*.min.js', '1', '2'], {
    cwd,
  }).json();
  expect(filesOf(found)).toEqual(['changed a/top', 'changed b/deps', 'changed keep']);
});

describe('a textconv', () => {
  const encoded = (text) => `${Buffer.from(text).toString('base64')}\n`;
  const repository = makeRepository([
    { author: 'Ann', files: { '.gitattributes': '*.b diff=b\n', 'k.b': encoded('host=a\nport=1\nuser=x\n') } },
    { author: 'Bob', files: { 'k.b': encoded('host=a\nport=2\nuser=x\n') } },
  ]);
  const cwd = repository.folder;
  repository.git('config', 'diff.b.textconv', 'base64 -d');
  repository.write({ 'k.b': encoded('host=a\nport=2\nuser=y\n') });

  test.each(BACKENDS)('is applied to blobs and to the work tree with %s', (backend) => {
    expect(editsOf(report(cwd, 'HEAD~1', backend))).toEqual(['replace 1 => 2', 'replace x => y']);
  });

  test('is applied when git calls, and not to a patch or under --no-textconv', () => {
    expect(shell('git -c diff.external=sdiff diff', { cwd }).stdout).toContain('user=[-x-]{+y+}');
    expect(shell('git sdiff --format patch; git sdiff --no-textconv', { cwd }).stdout).not.toContain('user');
  });

  test('gives sblame the owners that git gives, whatever the cache holds', () => {
    const owners = ({ stdout }) => stdout.match(/^(author |\t).*/gm);
    expect(sblame(['--no-textconv', 'k.b'], { cwd }).stdout).not.toContain('port');
    expect(owners(sblame(['--line-porcelain', 'k.b'], { cwd }))).toEqual(
      owners(shell('git blame --line-porcelain k.b', { cwd })),
    );
  });

  test('that fails is named', () => {
    const { status, stderr } = shell('git -c diff.b.textconv=false sdiff', { cwd });
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: expect.stringMatching(/^sdiff: k\.b: its textconv failed/),
    });
  });
});

test('a set diff attribute, or --text, makes a file with a NUL text', () => {
  const { folder: cwd, write } = makeRepository([
    { files: { '.gitattributes': 'a diff\n', a: '\0 one\n', b: '\0 one\n' } },
  ]);
  write({ a: '\0 two\n', b: '\0 two\n' });
  expect(filesOf(report(cwd, ''))).toEqual(['binary b', 'changed a']);
  expect(filesOf(report(cwd, '--text'))).toEqual(['changed a', 'changed b']);
});

test.each(BACKENDS)('with %s, CRLF in the index stays unless the file is declared text', (backend) => {
  const crlf = (last) => `a = 1\r\nb = ${last}\r\n`;
  const repository = makeRepository([{ files: { 'kept.py': crlf(2), 'text.py': crlf(2), 'lf.py': 'a = 1\nb = 2\n' } }]);
  repository.git('config', 'core.autocrlf', 'true');
  repository.write({ 'kept.py': crlf(3), 'text.py': crlf(3), 'lf.py': crlf(3), '.gitattributes': 'text.py text\n' });
  const added = (line) =>
    shell(line, { cwd: repository.folder, env: { SDIFF_BACKEND: backend } }).stdout.match(/^\+[^\n]*/gm);
  expect(added('git sdiff --format patch')).toEqual(added('git diff'));
});

test('an LFS pointer is shown as one, and not parsed by its name', () => {
  const pointer = (digit) =>
    `version https://git-lfs.github.com/spec/v1\noid sha256:${digit.repeat(64)}\nsize ${digit}\n`;
  const { stdout } = sdiff(['1.json', '2.json'], {
    cwd: makeFolder({ '1.json': pointer('1'), '2.json': pointer('2') }),
  });
  expect(stdout).toContain('Git LFS pointer');
  expect(stdout).not.toContain('syntax error');
});

test('under diff.trustExitCode, git diff --quiet sees a change, and an older git is not stopped', () => {
  const { folder: cwd, write } = makeRepository([{ files: { 'a.py': 'a = 1\n', 'b.py': 'b = 1\n' } }]);
  write({ 'a.py': 'a = 2\n', 'b.py': 'b = 2\n' });
  const diff = 'git -c diff.external=sdiff -c diff.trustExitCode=true diff';
  expect(shell(diff, { cwd })).toMatchObject({ status: 0, stdout: expect.stringMatching(/a\.py.*b\.py/s) });
  expect(shell(`${diff} --quiet`, { cwd }).status).toBe(1);
});

describe('a clone that lacks objects', () => {
  const version = (number) =>
    Object.fromEntries(Array.from({ length: 8 }, (_, nth) => [`f${nth}.py`, `x${nth} = ${number}\n`]));
  const origin = makeRepository([1, 2, 3, 4].map((number) => ({ files: version(number) })));
  origin.git('config', 'uploadpack.allowFilter', 'true');
  function clone(option) {
    const cwd = makeFolder();
    git(cwd, 'clone', '--quiet', option, `file://${origin.folder}`, '.');
    return cwd;
  }

  test.each([
    ['git sdiff HEAD~2 HEAD~1 -- f1.py', /x1 = \[-2-\]/],
    ['sblame f1.py', /User4/],
  ])('a partial one fetches once for %s, and then never', (line, shown) => {
    const cwd = clone('--filter=blob:none');
    const trace = path.join(makeFolder(), 'trace');
    expect(shell(`${line} && ${line}`, { cwd, env: { GIT_TRACE: trace } }).stdout).toMatch(shown);
    expect(readFileSync(trace, 'utf8').match(/built-in: git fetch/g)).toHaveLength(1);
  });

  test('a partial one says when it cannot fetch', () => {
    const { stderr } = shell('git remote set-url origin "$PWD/nowhere"; git sdiff HEAD^!', {
      cwd: clone('--filter=blob:none'),
    });
    expect(stderr).toMatch(/^sdiff: this partial clone lacks files, and cannot fetch them: .*\n$/);
  });

  test('a shallow one says that it lacks the parent, and calls no file new', () => {
    const cwd = clone('--depth=1');
    for (const [line, status] of [
      ['HEAD^!', 2],
      ['HEAD~1', 2],
      ['--show', 2],
      ['--log', 0],
    ]) {
      const result = sdiff(['--git', line], { cwd });
      expect(result.stdout + result.stderr).toContain('shallow clone');
      expect(result).toMatchObject({ status, stdout: expect.not.stringContaining('new file') });
    }
  });
});
