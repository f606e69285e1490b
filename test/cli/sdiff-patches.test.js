import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { editsOf, filesOf, sdiff, shell } from '../support/command.js';
import { makeFolder, makeRepository } from '../support/repository.js';
import { reportsIn, STORY } from '../support/story.js';

const story = makeRepository(STORY);
const inStory = (line, env) => shell(line, { cwd: story.folder, env });
const marked = (text) => `\x1b[7m${text}\x1b[27m`;

describe('patches on standard input', () => {
  test('give the view that --log gives, with either backend', () => {
    const { stdout } = inStory('git sdiff --log');
    expect(inStory('git log -p --decorate | sdiff').stdout).toBe(stdout);
    const colored = inStory('git log -p --decorate --color | sdiff', { SDIFF_BACKEND: 'isomorphic-git' });
    expect(stripVTControlCharacters(colored.stdout)).toBe(stdout);
  });

  test('keep the context that git was asked for', () => {
    expect(inStory('git show -U1 --format= lower | sdiff').stdout).toBe(inStory('git sdiff -U1 lower^!').stdout);
  });

  test('need no blob for the work tree, and carry renames, modes and binary files', () => {
    const { folder: cwd, write } = makeRepository([
      { files: { 'a.py': 'x = (1)\ny = 2', b: '\0', 'c d': 'c\n', e: 'e\n' } },
    ]);
    write({ 'a.py': 'x = 1\ny = 3', b: '\0\0' });
    const report = shell('git mv "c d" f; chmod +x e; git diff HEAD --binary | sdiff --format json', { cwd }).json();
    expect(filesOf(report)).toEqual(['binary b', 'changed a.py', 'identical c d -> f', 'identical e']);
    expect(editsOf(report)).toEqual(['replace 2 => 3']);
  });

  test('show what an edited patch says, and not what its ids do', () => {
    expect(editsOf(inStory('git show | sed s/Welcome/Goodbye/ | sdiff --format json').json())).toEqual([
      'replace "Hello, " => "Goodbye, "',
    ]);
  });

  test('fall back to their own lines without the blobs', () => {
    const input = `${story.git('show', 'lower')}\n`;
    const cwd = makeFolder();
    expect(sdiff([], { cwd, input }).stdout).toBe(input);
    expect(sdiff(['--color'], { cwd, input }).stdout).toContain(`if amount > ${marked('500')}:`);
    const report = sdiff(['--format=json'], { cwd, input }).json();
    expect(report).toMatchObject({ commit: story.ids.lower, edits: [{ new: { line: 9, text: '500' } }] });
    expect(report.notes).toEqual(['Of shop.py, only the lines in the patch are compared, as text.']);
  });

  test.each([
    'git log --stat --color',
    'git log -p --graph',
    'git show --word-diff',
    'git show | head -n -1',
    'printf "\\377\\0x"',
    'true',
  ])('pass `%s` unchanged', (line) => {
    expect(inStory(`cmp <(${line}) <(${line} | sdiff)`)).toMatchObject({ status: 0, stderr: '' });
  });

  test('give one report for each commit, and a status on request', () => {
    expect(reportsIn(inStory('git log -p -2 | sdiff --format json')).map(({ commit }) => commit)).toEqual([
      story.ids.greet,
      story.ids.move,
    ]);
    expect(inStory('git show format | sdiff --quiet; echo $?; git show | sdiff --quiet; echo $?').stdout).toBe(
      '0\n1\n',
    );
  });
});

describe('--color-only', () => {
  test('changes nothing but colours, whatever the settings', () => {
    const { stdout } = inStory("git log -p --color | git -c sdiff.format=json -c alias.c='!sdiff --color-only' c");
    expect(stripVTControlCharacters(stdout)).toBe(`${story.git('log', '-p')}\n`);
    expect(stdout).toContain(`\x1b[32m+    if amount > ${marked(500)}:\x1b[m`);
    expect(stdout).toContain('\x1b[38;5;134m+def total(orders, tax):');
  });

  test.each(['utf8', 'latin1'])(
    'marks the right bytes in %s with CRLF, and adds no colour to a plain patch',
    (encoding) => {
      const text = (number) => Buffer.from(`s = "éé"; n = ${number}\r\n`, encoding);
      const { folder: cwd } = makeRepository([{ files: { 'a.py': text(1) } }, { files: { 'a.py': text(2) } }]);
      shell('git show | sdiff --color-only >out', { cwd });
      expect(readFileSync(path.join(cwd, 'out'), encoding)).toContain(`\n+s = "éé"; n = ${marked(2)}\r\n`);
    },
  );
});

describe('--setup-git', () => {
  const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');

  test.skipIf(!hasScript)('makes sdiff the filter of git add -p, which still splits and stages hunks', () => {
    const { folder: cwd, write, git } = makeRepository([{ files: { 'a.py': 'a = 1\nb = 2\nc = 3\n' } }]);
    write({ 'a.py': 'a = 10\nb = 2\nc = 30\n' });
    const { stdout } = shell("sdiff --setup-git=filter; printf 's\\ny\\nn\\n' | script -qec 'git add -p' /dev/null", {
      cwd,
      env: { TERM: 'xterm' },
    });
    expect(stdout).toContain(marked(30));
    expect(git('show', ':a.py')).toBe('a = 10\nb = 2\nc = 3');
  });

  test.skipIf(!hasScript)("makes sdiff git's pager, which takes the next pager in line and never itself", () => {
    const { folder: cwd } = makeRepository(STORY);
    const env = { TERM: 'xterm', NO_COLOR: '1', PAGER: 'sed s/^/paged:/' };
    const { stdout } = shell("sdiff --setup-git=pager; git config core.pager sdiff; script -qec 'git show' /dev/null", {
      cwd,
      env,
    });
    expect(stdout).toMatch(/^paged:2 2 ~.*\[-Hello-\]\{\+Welcome\+\}/m);
  });

  test("is undone to the user's own values, but for those changed since", () => {
    const { folder: cwd, git } = makeRepository([]);
    git('config', 'pager.log', 'delta --dark');
    const before = git('config', '--local', '--list');
    const { stdout } = shell(
      'sdiff --setup-git=all; sdiff --setup-git=all; git config pager.show less; git sdiff --setup-git --undo',
      { cwd },
    );
    expect(stdout).toContain('(was: delta --dark)');
    expect(git('config', '--local', '--list').split('\n').sort()).toEqual(
      [...before.split('\n'), 'pager.show=less'].sort(),
    );
    expect(sdiff(['--setup-git', '--undo'], { cwd }).stdout).toMatch(/^Nothing/);
  });

  test('writes and undoes global settings where there are none yet', () => {
    const env = { GIT_CONFIG_GLOBAL: path.join(makeFolder(), 'config') };
    const line =
      'sdiff --setup-git --global >&2; git config --global --name-only -l; sdiff --setup-git --global --undo >&2; git config --global -l';
    expect(shell(line, { cwd: makeFolder(), env }).stdout).toBe('difftool.sdiff.cmd\n');
  });
});
