import { readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { editsOf, filesOf, sdiff, shell } from '../support/command.js';
import { git, makeFolder, makeRepository } from '../support/repository.js';
import { reportsIn, STORY } from '../support/story.js';

const ISOMORPHIC = { SDIFF_BACKEND: 'isomorphic-git' };
const inRepository = (repository) => (line, env) =>
  sdiff(['--git', ...line.split(' ')], { cwd: repository.folder, env });

describe('a history', () => {
  const repository = makeRepository(STORY);
  const { ids, folder: cwd } = repository;
  const run = inRepository(repository);
  const subjects = (line, env) => run(`${line} --oneline --no-patch`, env).stdout.match(/\w+$/gm);

  test("--show has git's heading, and follows code between files", () => {
    const { stdout, status } = run('--show HEAD~1');
    const heading = repository.git('show', '--no-patch', '--decorate', 'HEAD~1');
    expect(stdout.slice(0, heading.length)).toBe(heading);
    expect(stdout).toContain('moved from shop.py');
    expect(status).toBe(0);
  });

  test('--log gives one report a line, newest first, down to the root', () => {
    const reports = reportsIn(run('--log --format json'));
    expect(reports.map(({ commit }) => commit)).toEqual([ids.greet, ids.move, ids.format, ids.lower, ids.start]);
    expect(reports.map(({ against }) => against)).toEqual(['parent', 'parent', 'parent', 'parent', 'nothing']);
    expect(editsOf(reports[3])).toEqual(['replace 1000 => 500']);
    expect(reports[3].commits[ids.lower]).toMatchObject({ author: 'Bob', summary: 'lower', parents: [ids.start] });
  });

  test.each([
    ['log -2', ['greet', 'move']],
    ['log --reverse HEAD~2..', ['move', 'greet']],
    ['log money.py', ['move']],
    ['show HEAD~3 HEAD', ['lower', 'greet']],
  ])('%s lists the same commits with both backends', (line, expected) => {
    expect(subjects(line)).toEqual(expected);
    expect(subjects(line, ISOMORPHIC)).toEqual(expected);
  });

  test("git's filters choose the commits, or are refused by name", () => {
    expect(subjects('--log --author=Bob --author=Eve')).toEqual(['greet', 'lower']);
    expect(subjects('--log -S Welcome')).toEqual(['greet']);
    expect(run('--log --author=Bob', ISOMORPHIC).stderr).toContain('--author needs the git command');
  });

  test('with a path, the other end of a move is still found', () => {
    const [report] = reportsIn(run('--log --format json -- money.py'));
    expect(filesOf(report)).toEqual(['added money.py']);
    expect(report.edits.map(({ type }) => type)).toEqual(['move']);
  });

  test('the patches of a log apply, one after another', () => {
    const copy = makeFolder();
    const { stdout } = run('--log --reverse --format patch');
    expect(shell('git apply && cat money.py', { cwd: copy, input: stdout }).stdout).toBe(
      `${repository.git('show', 'HEAD:money.py')}\n`,
    );
  });

  test('the exit status counts every commit, and formatting is no change', () => {
    expect(run('--show --quiet HEAD~2')).toMatchObject({ status: 0, stdout: '' });
    expect(run('--show --quiet HEAD~3 HEAD~2')).toMatchObject({ status: 1, stdout: '' });
  });

  test('-s shows the commit alone, as in git', () => {
    expect(run('show -s').stdout).toBe(`${repository.git('show', '-s', '--decorate')}\n`);
  });

  test('a branch or a file called log is not the command', () => {
    expect(shell('git branch log HEAD~1; git sdiff log; git branch -qD log', { cwd }).stdout).toMatch(/^shop\.py/);
    expect(shell('touch show; git sdiff show; rm show', { cwd })).toMatchObject({ stdout: '', stderr: '' });
  });

  test.each([
    ['--show nowhere', "unknown revision 'nowhere'"],
    ['--show HEAD:shop.py', 'is no commit'],
    ['-n 2', '--max-count needs --log or --show'],
    ['--log --staged', '--staged and --log do not go together'],
    ['--log --show', '--show and --log do not go together'],
  ])('%s is refused', (line, message) => {
    expect(run(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

test('--follow shows the file under each of its names', () => {
  const text = 'one = 1\ntwo = 2\nthree = 3\nfour = 4\n';
  const repository = makeRepository([
    { files: { 'ä.py': text, 'other.py': 'x = 1\n' } },
    { files: { 'ä.py': null, 'b.py': text, 'other.py': 'x = 2\n' } },
  ]);
  const reports = reportsIn(inRepository(repository)('--log --follow --format json b.py'));
  expect(reports.map(filesOf)).toEqual([['identical ä.py -> b.py'], ['added ä.py']]);
});

test('a message cannot send escapes to the terminal', () => {
  const repository = makeRepository([{ message: 'a\x1b[2Jb', author: 'A\x1b]0;x', files: { a: 'a\n' } }]);
  expect(inRepository(repository)('--show').stdout).not.toContain('\x1b');
});

test('a log is printed as it goes, and ends when the reader does', () => {
  // Each commit is larger than a pipe holds, and its textconv tells that it was read.
  const commits = Array.from({ length: 12 }, (_, nth) => ({
    files: { [`${nth}.txt`]: `${'word '.repeat(150)}\n`.repeat(400) },
  }));
  const { folder: cwd, git, write } = makeRepository(commits);
  write({ '.gitattributes': '*.txt diff=count\n' });
  git('config', 'diff.count.textconv', 'echo >>read.log; cat');
  const { stdout, stderr } = shell('git sdiff --log | head -n 1; wc -l <read.log', { cwd });
  expect(stdout).toMatch(/^commit \w+.*\n *[12]\n$/);
  expect(stderr).toBe('');
});

describe('a merge', () => {
  const repository = makeRepository([
    { name: 'base', files: { 'src/a.py': 'limit = 1\n', 'b.py': 'size = 1\n', 'c.py': 'rate = 1\n' } },
    { name: 'ours', files: { 'src/a.py': 'limit = 20\n' } },
    { name: 'theirs', parents: ['base'], files: { 'src/a.py': 'limit = 30\n', 'b.py': 'size = 777\n' } },
    { name: 'side', parents: ['base'], files: { 'b.py': 'size = 777\n' } },
    { name: 'third', parents: ['base'], files: { 'd.py': 'more = 1\n' } },
    { name: 'clean', parents: ['ours', 'side'], files: { 'b.py': 'size = 777\n' } },
    { name: 'dropping', parents: ['ours', 'side'], files: {} },
    { name: 'octopus', parents: ['ours', 'side', 'third'], files: { 'b.py': 'size = 777\n', 'd.py': 'more = 2\n' } },
    {
      name: 'resolved',
      parents: ['ours', 'theirs'],
      files: { 'src/a.py': 'limit = 50\n', 'b.py': 'size = 777\n', 'c.py': 'rate = 9\n' },
    },
  ]);
  const run = inRepository(repository);

  test('shows how conflicts were resolved and what was slipped in, and writes nothing', () => {
    const objects = () => readdirSync(path.join(repository.folder, '.git/objects'), { recursive: true });
    const before = objects();
    const temporary = makeFolder();
    const { stdout } = sdiff(['--show'], { cwd: path.join(repository.folder, 'src'), env: { TMPDIR: temporary } });
    expect(stdout).toContain('The automatic merge had conflicts in src/a.py.');
    expect(stdout).toMatch(/20.*30/s);
    expect(stdout).toContain('50');
    expect(stdout).toContain('rate = [-1-]{+9+}');
    expect(stdout).not.toMatch(/size|syntax error/);
    expect([objects(), readdirSync(temporary)]).toEqual([before, []]);
  });

  test.each(['-- c.py', '--exclude src'])('with %s, names no conflict outside the paths asked for', (line) => {
    const { stdout } = sdiff(['--show', ...line.split(' ')], { cwd: repository.folder });
    expect(stdout).toContain('rate = [-1-]{+9+}');
    expect(stdout).not.toContain('a.py');
  });

  test('can be piped from git show --remerge-diff, whose remarks are kept', () => {
    const { stdout } = shell('git show --remerge-diff | sdiff', { cwd: repository.folder });
    expect(stdout).toContain('CONFLICT (content): Merge conflict in src/a.py\n');
    expect(stdout).toContain('rate = [-1-]{+9+}');
    expect(stdout).not.toMatch(/diff --git|syntax error/);
  });

  test('says so when it did nothing', () => {
    expect(run('--show clean').stdout).toMatch(/nothing beyond the automatic result\.\n$/);
  });

  test.each([
    ['dropping', 'replace 777 => 1'],
    ['octopus', 'replace 1 => 2'],
  ])('%s differs from the automatic result', (name, edit) => {
    expect(editsOf(run(`--show ${name} --format json`).json())).toEqual([edit]);
  });

  test('is against its first parent when asked, or where it cannot be redone, and says so', () => {
    expect(run('clean^!').stdout).toMatch(/is a merge, compared with its first parent.*777/s);
    expect(run('clean^! --name-only')).toMatchObject({
      stdout: 'b.py\n',
      stderr: expect.stringContaining('first parent'),
    });
    expect(run('--show --first-parent clean').stdout).toMatch(/compared with its first parent\..*777/s);
    expect(run('--show clean', ISOMORPHIC).stdout).toMatch(/first parent: redoing a merge needs the git command.*777/s);
  });

  test('under way, git sdiff shows what each side did, from the index if the markers have no base', () => {
    const clone = makeFolder();
    git(clone, 'clone', '--quiet', repository.folder, '.');
    const { stdout } = shell('git checkout -q ours; git merge -q theirs >/dev/null; git sdiff --format edits', {
      cwd: clone,
    });
    expect(stdout).toMatch(/ours \(HEAD\) against base.*"1" by "20".*theirs against base.*"1" by "30"/s);
    expect(filesOf(sdiff(['--git', '--format=json'], { cwd: clone }).json())).toEqual(['changed src/a.py']);
  });
});

describe('a file with conflict markers', () => {
  const show = (text) => sdiff(['--format=json', 'c.py'], { cwd: makeFolder({ 'c.py': text }) });
  const conflict = (...parts) =>
    `<<<<<<< HEAD\n${parts[0]}\n${parts[2] ? `||||||| old\n${parts[2]}\n` : ''}=======\n${parts[1]}\n>>>>>>> topic\n`;

  test('shows each side against the base', () => {
    const result = show(`x = 0\n${conflict('y = 3 + a', 'y = 2 + b', 'y = 2 + a')}`);
    expect(reportsIn(result).map((report) => [report.conflict.new, ...editsOf(report)])).toEqual([
      ['ours (HEAD)', 'replace 2 => 3'],
      ['theirs (topic)', 'replace a => b'],
    ]);
    expect(result.status).toBe(1);
  });

  test('shows one side against the other unless every conflict has a base, also with CRLF', () => {
    const text = conflict('x = 1', 'x = 2', 'x = 0') + conflict('y = 3', 'y = 4');
    expect(editsOf(show(text.replaceAll('\n', '\r\n')).json())).toEqual(['replace 1 => 2', 'replace 3 => 4']);
  });

  test('takes a row of equals signs of another length for text', () => {
    const text = conflict('"""\nPart One\n=========\n"""', '"""\nPart Two\n=========\n"""');
    expect(editsOf(show(text).json())).toEqual(['replace One => Two']);
  });

  test('is none if its conflict never ends', () => {
    expect(show('<<<<<<< HEAD\nx = 1\n=======\n')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no conflict markers'),
    });
  });
});
