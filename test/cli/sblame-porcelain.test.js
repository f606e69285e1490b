import { beforeAll, describe, expect, test } from 'vitest';
import { run, sblame } from '../support/command.js';
import { FIRST_TIME, git, makeFolder, makeRepository } from '../support/repository.js';

/** Whole lines come and go, so that an owner of lines and an owner of tokens must agree. */
const lines = (...names) => names.map((name) => `${name}_total = compute_${name}(rows, "${name}")\n`).join('');
const PATH = 'src/naïve "one".py';

let repository;
beforeAll(() => {
  repository = makeRepository([
    { files: { 'old.py': lines('a', 'b', 'c', 'd', 'e', 'f') } },
    {
      author: 'Zoë',
      message: 'Add g\n\nWith a body.',
      files: { 'old.py': lines('a', 'b', 'g', 'h', 'c', 'd', 'e', 'f') },
    },
    { files: { 'old.py': null, [PATH]: lines('a', 'b', 'g', 'h', 'c', 'd', 'e', 'f') } },
    { files: { [PATH]: lines('i', 'a', 'b', 'g', 'h', 'c', 'e', 'f') } },
    { parents: ['c3'], files: { [PATH]: lines('a', 'b', 'g', 'h', 'c', 'd', 'e', 'f', 'j') } },
    { parents: ['c4', 'c5'], files: { [PATH]: lines('i', 'a', 'b', 'g', 'h', 'k', 'c', 'e', 'f', 'j') } },
    { files: { '.mailmap': 'Fourth <four@example.com> <user4@example.com>\n' } },
  ]);
});

/** Uncommitted text bears the time of the run. */
const withoutClock = (output) => output.replace(/(<not\.committed\.yet>\n\w+-time) \d+/g, '$1');

function expectSameAsGit(args, options = {}, normalise = withoutClock) {
  const settings = { cwd: repository.folder, ...options };
  const theirs = run('git', ['blame', ...args], settings);
  expect(theirs.stdout).not.toBe('');
  const ours = sblame(args, settings);
  expect(ours.stderr).toBe('');
  expect(normalise(ours.stdout)).toEqual(normalise(theirs.stdout));
}

describe('the output is that of git blame', () => {
  test.each([
    [['--porcelain', PATH]],
    [['--line-porcelain', PATH]],
    [['--incremental', '--root', PATH]],
    [['-p', '-L', '2,4', '-L9,+1', '--', PATH]],
    [['-p', 'c2', '--', 'old.py']],
    [['-p', 'old.py', 'c2']],
    [['-p', 'c3..c7', '--', PATH]],
    [['-p', 'c6^!', '--', PATH]],
    [['-p', '--first-parent', PATH]],
    [['-p', `--since=${FIRST_TIME + 1.5 * 86_400}`, PATH]],
    [['-p', '--encoding=ISO-8859-1', '--show-number', '-w', PATH]],
  ])('%j', (args) => expectSameAsGit(args));

  test('from a subfolder', () => expectSameAsGit(['-p', PATH.slice(4)], { cwd: `${repository.folder}/src` }));

  test('with core.quotePath off', () => {
    const { folder } = makeRepository([{ files: { 'naïve.py': 'x = 1' } }]);
    git(folder, 'config', 'core.quotePath', 'false');
    expectSameAsGit(['-p', 'naïve.py'], { cwd: folder });
  });

  test('for text from an editor', () => {
    const input = lines('i', 'a', 'b', 'new', 'g', 'h', 'k', 'c', 'e', 'f', 'j');
    expectSameAsGit(['--incremental', '--root', '--contents', '-', '--', PATH], { input });
  });

  test('in a shallow clone, a bare one and a linked work tree', () => {
    const folder = makeFolder();
    git(folder, 'clone', '-q', '--depth=3', `file://${repository.folder}`, 'shallow');
    git(folder, 'clone', '-q', '--bare', repository.folder, 'bare');
    git(`${folder}/bare`, 'worktree', 'add', '-q', '../linked', 'c5');
    for (const name of ['shallow', 'bare', 'linked']) expectSameAsGit(['-p', PATH], { cwd: `${folder}/${name}` });
  });

  test('in a checkout with CRLF, whose JSON still counts in the file as it lies there', () => {
    const folder = makeFolder();
    git(folder, 'clone', '-q', '-c', 'core.autocrlf=true', repository.folder, '.');
    expectSameAsGit(['-p', PATH], { cwd: folder });
    const { ranges, commits } = sblame(['--format=json', PATH], { cwd: folder }).json();
    expect(ranges[0].end).toBe(lines('i').length + 1);
    expect(Object.keys(commits)).not.toContain('0'.repeat(40));
  });

  test('with a replaced commit', () => {
    const folder = makeFolder();
    git(folder, 'clone', '-q', repository.folder, '.');
    git(folder, 'replace', '--graft', 'c3');
    expectSameAsGit(['-p', PATH], { cwd: folder });
  });

  test('without the git command', () => expectSameAsGit(['-p', PATH], { env: { SDIFF_BACKEND: 'isomorphic-git' } }));
});

test('a mixed line goes to its newest owner, even when commits share their second', () => {
  const texts = ['f(1, 2)\n', 'f(3, 2)\n', 'f(3, 4)\n', 'f(3,  4)\n'];
  const { folder, ids } = makeRepository(texts.map((text) => ({ time: FIRST_TIME, files: { 'a.py': text } })));
  expect(sblame(['-p', 'a.py'], { cwd: folder }).stdout).toMatch(new RegExp(`^${ids.c3} 1 1 1\n`));
});
