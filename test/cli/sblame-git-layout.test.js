import { chmodSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run, sblame } from '../support/command.js';
import { makeFolder, makeRepository } from '../support/repository.js';

/** Whole lines come and go, so that an owner of lines and an owner of tokens must agree. */
const lines = (names) => [...names].map((name) => `${name}_total = compute_${name}(rows,\t"${name}")\n`).join('');
const PATH = 'src/naïve.py';
const DAY = 86_400;
const NOW = Math.floor(Date.now() / 1000);

const { folder, ids } = makeRepository([
  { time: NOW - 2500 * DAY, files: { 'old.py': lines('abcdef'), 'short.txt': 'no line end' } },
  { time: NOW - 500 * DAY, author: 'Zoë 山田', files: { 'old.py': lines('abghcdef') } },
  { time: NOW - 200 * DAY, files: { 'old.py': null, [PATH]: lines('abghcdef') } },
  { time: NOW - 100 * DAY, author: 'A rather long name', files: { [PATH]: lines('ijabghcdef') } },
  { time: NOW - 3 * DAY, author: 'Al', files: { [PATH]: lines('ijabghcdefkl') } },
]);

function expectSameAsGit(args, settings = [], options = {}) {
  const env = { GIT_CONFIG_COUNT: `${settings.length}` };
  for (const [nth, [key, value]] of settings.entries()) {
    Object.assign(env, { [`GIT_CONFIG_KEY_${nth}`]: key, [`GIT_CONFIG_VALUE_${nth}`]: value });
  }
  const theirs = run('git', ['blame', ...args], { cwd: folder, env, ...options });
  expect(theirs.stdout).not.toBe('');
  const ours = sblame(['--format=git', ...args], { cwd: folder, env, ...options });
  expect(ours).toMatchObject({ stderr: '', stdout: theirs.stdout });
}

describe('--format git prints what git blame prints', () => {
  test.each([
    '',
    '-l -t --show-number --root',
    '-c -b --abbrev=10',
    '-c -e -l --date=short',
    '-b -l -s -n',
    '--abbrev=2 -e --date=rfc',
    '--no-abbrev --date=relative',
    '--abbrev=39 --date=human -CCC --minimal --no-textconv',
    '--abbrev --date=format:%y/%j --encoding=UTF-8 -L9,10',
    '--date=auto:short c2..',
    '--date=iso-local -L1,2',
    '--date=local -f -L1,2',
    '--date=unix --color-by-age',
    '--date=raw --color-lines --color-by-age',
    '--color-lines -c',
    '--porcelain',
  ])('%s', (options) => expectSameAsGit([...options.split(' ').filter(Boolean), '--', PATH]));

  test.each([
    [{ 'core.abbrev': '12', 'blame.blankBoundary': 'true', 'blame.showEmail': 'true', 'blame.date': 'auto:human' }],
    [{ 'blame.coloring': 'highlightRecent', 'color.blame.highlightRecent': '237,2 years ago,bold #ff0000' }],
    [{ 'blame.coloring': 'repeatedLines', 'color.blame.repeatedLines': 'dim yellow', 'blame.showRoot': 'true' }],
  ])('with %j', (settings) => expectSameAsGit([PATH], Object.entries(settings)));

  test('for a last line without its end', () => expectSameAsGit(['short.txt']));

  test('for text from an editor', () => {
    // Newer versions of git have another name for its author.
    expectSameAsGit(['-s', '--contents', '-', PATH], [], { input: lines('ijaxbghcdefkl') });
    expectSameAsGit(['-s', '-L1,1', '--contents', '-', PATH], [], { input: lines('xijabghcdefkl') });
  });

  test('in reverse', () => {
    const { folder: cwd } = makeRepository(
      ['abcde', 'abde', 'xabde', 'xade'].map((names) => ({ files: { 'a.py': lines(names) } })),
    );
    for (const format of ['-n', '--line-porcelain'])
      expectSameAsGit([format, '--reverse', 'c1..c4', 'a.py'], [], { cwd });
    expectSameAsGit(['--reverse', 'c2', 'a.py'], [], { cwd });
  });

  test('with the marks for ignored commits', () => {
    const kept = lines('ab');
    const { folder: cwd } = makeRepository([
      { files: { 'a.py': `limit = 1\n${kept}` } },
      { files: { 'a.py': `limit = 2\n${kept}import os\n` } },
    ]);
    const marks = ['markIgnoredLines', 'markUnblamableLines'].map((name) => [`blame.${name}`, 'true']);
    expectSameAsGit(['--ignore-rev=c2', 'a.py'], marks, { cwd });
  });
});

test.each([
  ['2.55.0', 'c4', /^\w{8} /],
  ['2.56.0', 'c4', /^\w{7} /],
  ['2.56.0', 'c4..', /^\^\w{7} /],
])('ids are as wide as in git %s, for %s', (version, revision, start) => {
  const realGit = run('sh', ['-c', 'command -v git']).stdout.trim();
  const bin = makeFolder({
    git: `#!/bin/sh\ncase " $* " in *' version ') echo git version ${version} ;; *) exec '${realGit}' "$@" ;; esac\n`,
  });
  chmodSync(`${bin}/git`, 0o755);
  const env = { PATH: `${bin}:${process.env.PATH}` };
  expect(sblame(['--format=git', '-L1,1', revision, '--', PATH], { cwd: folder, env }).stdout).toMatch(start);
});

test("git's options for ids and dates apply to the default view too", () => {
  const { stdout } = sblame(['-b', '-t', '--abbrev=4', '-L2,3', PATH], { cwd: folder });
  expect(stdout).toMatch(new RegExp(`^${ids.c4.slice(0, 5)} A rather long name \\d+ \\+0000 2 .*\n {6}User1 `));
});

test('an ignore list that is called optional may be missing, and is read when it is there', () => {
  const repository = makeRepository(['f(1)\n', 'f(2)\n'].map((text) => ({ files: { 'a.py': text } })));
  const blamed = () => sblame(['--ignore-revs-file=:(optional)list', '-p', 'a.py'], { cwd: repository.folder });
  expect(blamed()).toMatchObject({ stderr: '', stdout: expect.stringContaining('author User2') });
  repository.write({ list: repository.ids.c2 });
  expect(blamed().stdout).toContain('author User1');
});
