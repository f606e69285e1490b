import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { AREA, marked, PARSE, versionsOf } from '../blame/owners.js';
import { launcher, run, sblame, shell } from '../support/command.js';
import { makeFolder, makeRepository } from '../support/repository.js';

const TEXTS = [
  'processes = 1\na = 0\nallactive = []\n',
  'processes = 2\na = 0\nallrecords = range(10)\nallactive = []\n',
  'a = 0\nallrecords = range(10)\nallactive = []\nprocesses = 2\n',
];
const example = makeRepository(versionsOf('config.py', TEXTS));

/** The output, with the ids of commits turned into their names, of the same width. */
function shown(args, { folder, ids } = example) {
  const { stdout, stderr, status } = sblame(args, { cwd: folder });
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  const nameOf = (id) => Object.keys(ids).find((name) => ids[name].startsWith(id));
  return `\n${stdout.replace(/[0-9a-f]{7,40}/g, (id) => nameOf(id)?.padEnd(id.length, '.') ?? id)}`;
}

describe('the views of the defining example', () => {
  test('lines', () => {
    expect(shown(['config.py', '--git'])).toBe(`
^c1..... User1 2023-11-14 1  a = 0
c2...... User2 2023-11-15 2  allrecords = range(10)
^c1..... User1 2023-11-14 3  allactive = []
c2...... User2 2023-11-15 4  processes = 2
^c1..... User1 2023-11-14    ^^^^^^^^^^^
`);
  });

  test('lines with colour name the other owners after the line', () => {
    const output = shown(['--color', '-L4', '-e', '--date=unix', '--root', 'config.py']);
    expect(output).toContain('\x1b[4;38;5;166m2\x1b[m');
    expect(stripVTControlCharacters(output)).toMatch(
      /<user2@example.com> 1700086400 4 {2}processes = 2 {2}‹ \S+ <user1@example.com>\n$/,
    );
  });

  test('lines with their origins', () => {
    expect(shown(['-sfn', '-L3,3', 'config.py'])).toBe('\n^c1..... config.py 3 3  allactive = []\n');
  });

  test('ranges', () => {
    expect(shown(['--format=ranges', '-s', 'config.py'])).toBe(`
From  To    Commit    Text
1:1   1:5   ^c1.....  a = 0
2:1   2:22  c2......  allrecords = range(10)
3:1   4:11  ^c1.....  allactive = [] ↵ processes =
4:13  4:13  c2......  2
`);
  });

  test('the trace', () => {
    expect(shown(['--trace', '4:13', 'config.py']).replace(/harmless: .*/, 'harmless')).toBe(`
\`2\` at config.py:4:13
c3......  2023-11-16  User3  moved     from line 1 to line 4
                                       harmless
                                       c3
c2......  2023-11-15  User2  replaced  \`1\` by \`2\`  <- owner
                                       c2
                                       was: processes = 1
                                       see: sblame -L 1,1 c1.......... -- config.py
^c1.....  2023-11-14  User1  written   \`1\` at config.py:1
                                       c1
`);
  });

  test('the summary', () => {
    expect(shown(['--summary'])).toBe(`
1 file, 2 authors, 46 characters (white space aside)

Author  Written  Share  Commits  Files  Last active
User1        25  54.3%        1      1  2023-11-14   ███████████
User2        21  45.7%        1      1  2023-11-15   █████████

Only moved or reformatted the code of others
Author  Moved  Reformatted  Last active
User3      11               2023-11-16

1 commit moved this code, 1 with only harmless moves
Commit    Author  Date        Moved  Verdict   Summary
c3......  User3   2023-11-16     11  harmless  c3
`);
  });

  test('the page', () => expect(shown(['--format=html', 'config.py'])).toMatch(/<!doctype html>.*User2/is));

  test('plain files', () => {
    const folder = makeFolder({ 'v1.py': TEXTS[0], 'v2.py': TEXTS[1], 'a=b.py': TEXTS[2] });
    expect(shown(['--files', 'First=v1.py', 'v2.py', 'a=b.py', '-L4'], { folder, ids: {} })).toBe(`
v2.py 4  processes = 2
First    ^^^^^^^^^^^
`);
  });

  test('as a subcommand of git', () =>
    expect(shell('git sblame config.py', { cwd: example.folder }).stdout).toContain('User2'));
});

test('marks stand under their tokens after tabs and wide characters, and nothing is obeyed', () => {
  const text = (number) => `if a:\n\tsay("日本\x1b[2J\u202e", ${number})\n`;
  const repository = makeRepository([
    { files: { 'a.py': text(1) } },
    { author: 'B\x1b[31m', files: { 'a.py': text(22) } },
  ]);
  expect(shown(['-L2', 'a.py'], repository)).toBe(`
c2...... B␛[31m 2023-11-15 2      say("日本␛[2J<U+202E>", 22)
^c1..... User1  2023-11-14        ^^^^^^^^^^^^^^^^^^^^^^
`);
  for (const args of [['--format=ranges'], ['--trace=2:6'], ['--summary']]) {
    expect(shown([...args, 'a.py'], repository)).not.toContain('\x1b');
  }
});

describe('the work tree', () => {
  const ownersIn = (folder, path, text) => marked(sblame(['--format=json', path], { cwd: folder }).json(), text);

  test('uncommitted moves and renames keep their owners', () => {
    const { folder, git, write } = makeRepository([{ files: { 'a.py': `${AREA}\n${PARSE}`, 'b.py': 'x = 1\n' } }]);
    git('mv', 'b.py', 'c.py');
    write({ 'a.py': AREA, 'c.py': `x = 2\n${PARSE}` });
    expect(ownersIn(folder, 'c.py', `x = 2\n${PARSE}`)).toContain(`\n${PARSE}`);
  });

  test('in a conflict, each side has its own owner', () => {
    const { folder, git, write } = makeRepository([
      ...versionsOf('a.py', ['f(1, 2)\n', 'f(3, 2)\n']),
      { parents: ['c1'], files: { 'a.py': 'f(1, 4)\n' } },
    ]);
    expect(() => git('merge', 'c2')).toThrow();
    write({ 'a.py': 'f(3, 4, 5)\n' });
    expect(ownersIn(folder, 'a.py', 'f(3, 4, 5)\n')).toBe('f(«User2|3», «User3|4»«Not Committed Yet|, 5»)\n');
  });

  test('a staged file needs no commit', () => {
    const { folder, git, write } = makeRepository([]);
    write({ '-a.py': 'x\n' });
    git('add', '.');
    expect(ownersIn(folder, './-a.py', 'x\n')).toBe('«Not Committed Yet|x»\n');
  });
});

test("git's settings apply, and a configured ignore list may be missing", () => {
  const repository = makeRepository(versionsOf('a.py', ['f(1)\n', 'f(2)\n']));
  const { folder, git, write, ids } = repository;
  for (const [key, value] of Object.entries({
    showEmail: 'true',
    showRoot: 'true',
    date: 'raw',
    ignoreRevsFile: 'list',
  })) {
    git('config', `blame.${key}`, value);
  }
  expect(sblame(['a.py'], { cwd: folder })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/ignoreRevsFile: list: no such/),
  });
  write({ list: `\ufeff# why\r\n${ids.c2.toUpperCase()} # reason\r\n` });
  expect(shown(['a.py'], repository)).toBe('\nc1...... <user1@example.com> 1700000000 +0000 1  f(2)\n');
  expect(shown(['--ignore-revs-file=', 'a.py'], repository)).toContain('user2');
});

describe('trouble gives one line and status 2', () => {
  const { folder, write } = makeRepository([{ files: { 'a.py': 'x\n\n', 'src/b.bin': '\0', list: 'abc\n' } }]);
  write({ 'new.py': 'y\n', 'big.py': ' '.repeat(2 ** 20 + 1) });

  test.each([
    [[], /no file/],
    [['absent.py'], /absent\.py: no such file/],
    [['new.py'], /new\.py: not tracked/],
    [['src'], /src: is a directory/],
    [['src/b.bin'], /binary/],
    [['--size-limit=1', 'big.py'], /too large/],
    [['HEAD', '--', 'new.py'], /no such file in HEAD/],
    [['nowhere', 'a.py'], /unknown revision 'nowhere'/],
    [['--', 'a.py', '--output=x'], /unknown revision/],
    [['a.py', 'new.py'], /one file at a time/],
    [['--language=klingon', 'a.py'], /klingon/],
    [['--date=soon', 'a.py'], /--date takes/],
    [['--since=whenever', 'a.py'], /whenever/],
    [['-L9', 'a.py'], /only 2 lines/],
    [['--trace=2', 'a.py'], /no token on line 2/],
    [['--ignore-revs-file=list', 'a.py'], /list:1: not the full id/],
    [['--files', '--git', 'a.py'], /cannot be used together/],
    [['--summary', 'absent'], /absent: no such file or folder/],
  ])('%j', (args, message) => {
    const { status, stdout, stderr } = sblame(args, { cwd: folder });
    expect({ status, stdout, lines: stderr.split('\n').length }).toEqual({ status: 2, stdout: '', lines: 2 });
    expect(stderr).toMatch(message);
  });

  test('outside a repository', () => {
    expect(sblame(['a.py'], { cwd: makeFolder({ 'a.py': '' }) })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/repository/),
    });
  });

  test('an old version that git has lost', () => {
    const { folder, git } = makeRepository(versionsOf('a.py', ['x = 1\n', 'x = 2\n']));
    const id = git('rev-parse', 'c1:a.py');
    rmSync(`${folder}/.git/objects/${id.slice(0, 2)}/${id.slice(2)}`);
    expect(sblame(['a.py'], { cwd: folder })).toMatchObject({ status: 2, stderr: expect.stringContaining(id) });
  });
});

test('a disk that takes no more is no trouble, now or in the next run', () => {
  const options = { cwd: example.folder, env: { XDG_CACHE_HOME: makeFolder() } };
  const expected = sblame(['--no-cache', 'config.py'], options).stdout;
  expect(shell('ulimit -f 0; sblame config.py', options)).toMatchObject({ status: 0, stdout: expected, stderr: '' });
  expect(sblame(['config.py'], options).stdout).toBe(expected);
});

describe('a long history', () => {
  const COMMITS = 240;
  const text = (upTo) =>
    Array.from(
      { length: COMMITS / 2 },
      (_, line) => `v${line} = ${2 * line <= upTo ? 2 * line : -1}${2 * line < upTo ? ' + 1' : ''}\n`,
    ).join('');
  const { folder: cwd } = makeRepository(
    Array.from({ length: COMMITS }, (_, nth) => ({ files: { 'a.py': text(nth) } })),
  );
  const args = ['--format=json', 'a.py'];

  test('is printed by --incremental as it is settled, and each line once', async () => {
    const child = spawn(process.execPath, [launcher('sblame'), '--incremental', '--no-cache', 'a.py'], { cwd });
    const chunks = await child.stdout.setEncoding('utf8').toArray();
    expect(chunks.length).toBeGreaterThan(1);
    const linesIn = (output) => (output.match(/^\w{40} \d+ \d+/gm) ?? []).sort();
    expect(linesIn(chunks.join(''))).toEqual(linesIn(sblame(['-p', 'a.py'], { cwd }).stdout));
  });

  test('can be interrupted, which leaves no process and a sound cache', async () => {
    const cache = makeFolder();
    const env = { ...process.env, XDG_CACHE_HOME: cache };
    const child = spawn(process.execPath, [launcher('sblame'), '--incremental', 'a.py'], { cwd, env, detached: true });
    const patiently = { timeout: 60_000, interval: 5 };
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    await vi.waitFor(
      () => expect(run('ps', ['-o', 'stat=', '-g', `${child.pid}`]).stdout).not.toMatch(/^[^Z]/m),
      patiently,
    );
    expect(Object.keys(sblame(args, { cwd, env }).json().commits)).toHaveLength(COMMITS);
  });
});
