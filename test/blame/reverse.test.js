import { expect, test } from 'vitest';
import { blameFile } from '../../src/index.ts';
import { sblame } from '../support/command.js';
import { makeRepository } from '../support/repository.js';
import { AREA, PARSE, RETRY, versionsOf } from './owners.js';

/** Each piece of the first commit's file that went, or that lasted in another file. */
async function fatesOf(commits, path = 'a.py', options = {}) {
  const { folder: cwd, ids } = makeRepository(commits);
  const nameOf = (id) => Object.keys(ids).find((name) => ids[name] === id);
  const { ranges } = await blameFile(path, { cwd, revision: 'c1..main', reverse: true, ...options });
  return ranges.flatMap(({ start, end, commit, removedBy, origin }) => {
    const text = commits[0].files[path].slice(start, end).trim().split('\n')[0];
    if (removedBy) return `${text}: last in ${nameOf(commit)}, removed by ${nameOf(removedBy)}`;
    expect(nameOf(commit)).toBe(`c${commits.length}`);
    return origin.path === path ? [] : `${text}: at ${origin.path}:${origin.line}`;
  });
}

test('a token lasts through formatters, reorders, renames of its file and moves to other files', async () => {
  const styled = AREA.replaceAll('"', "'").replace('width < 0 or height < 0', '(width<0 or\n            height<0)');
  const commits = [
    { files: { 'a.py': `${AREA}\n${PARSE}` } },
    { files: { 'a.py': `${PARSE}\n${styled}` } },
    { files: { 'a.py': PARSE, 'b.py': `${RETRY}\n${styled}` } },
    { files: { 'other.txt': 'x\n' } },
    { files: { 'b.py': null, 'c.py': `${RETRY}\n${styled}` } },
    { files: { 'a.py': PARSE.replace('limit]', 'size]') } },
  ];
  expect(await fatesOf(commits)).toEqual(['def area(shape, scale):: at c.py:8', 'limit: last in c5, removed by c6']);
});

test('what a formatter drops has not gone', async () => {
  const texts = ['total = (price + tax)\nsend(\n    total,\n)\n', 'total = price + tax\nsend(total)\n'];
  expect(await fatesOf(versionsOf('a.py', texts))).toEqual([]);
});

test('a short line is found in the file that it moved to', async () => {
  const text = AREA.replace('    width', '    n = 0\n    width');
  const commits = [{ files: { 'a.py': `${text}\n${PARSE}` } }, { files: { 'a.py': PARSE, 'b.py': text } }];
  expect(await fatesOf(commits, 'a.py', { lines: ['2,2'] })).toEqual(['n = 0: at b.py:2']);
});

const without = (text, word) => text.replace(new RegExp(`.*${word}.*\n`), '');

test('what a branch removed is put down to its commit, and not to the merge', async () => {
  const commits = [
    { files: { 'a.py': `${AREA}\n${PARSE}` } },
    { files: { 'a.py': `${AREA}\n${without(PARSE, 'return')}` } },
    { parents: ['c1'], files: { 'a.py': `${without(AREA, 'return')}\n${PARSE}` } },
    { parents: ['c2', 'c3'], files: { 'a.py': `${without(AREA, 'return')}\n${without(PARSE, 'return')}` } },
  ];
  const [area, parse] = [AREA, PARSE].map((text) => text.trim().split('\n').at(-1).trim());
  expect(await fatesOf(commits)).toEqual([`${area}: last in c1, removed by c3`, `${parse}: last in c1, removed by c2`]);
  expect((await fatesOf(commits, 'a.py', { firstParent: true }))[0]).toBe(`${area}: last in c2, removed by c4`);
});

test('what a revert restores has not gone', async () => {
  const { folder: cwd, git } = makeRepository(versionsOf('a.py', [AREA, without(AREA, 'return')]));
  git('revert', '--no-edit', 'HEAD');
  const { ranges } = await blameFile('a.py', { cwd, revision: 'c1..HEAD', reverse: true });
  expect(ranges.map(({ commit }) => commit)).toEqual([git('rev-parse', 'HEAD')]);
});

test('a line ends with its first token to go, and the view names who took it', () => {
  const texts = ['f(1, 2)\nkept()\n', 'f(1, 2)\nkept()\nmore()\n', 'f(1, 4)\nkept()\n', 'f(3, 4)\nkept()\n'];
  const { folder: cwd } = makeRepository([...versionsOf('a.py', texts), { files: { 'a.py': null } }]);
  const shown = (range) => sblame(['--reverse', range, 'a.py'], { cwd });
  expect(shown('c1..c4').stdout.replace(/\b[0-9a-f]{8}\b/g, '.'.repeat(8))).toBe(`\
........ User2 2023-11-15 1  f(1, 2)
........ User4 2023-11-17    ^^~  ~ ........ User3
........ User4 2023-11-17 2  kept()

Changed or removed by
Lines  Commit    Author  Date        Summary
1      ........  User3   2023-11-16  c3
`);
  expect(shown('c4').stdout).toMatch(/^1-2 .* User5/m);
  expect(shown('c1..c2').stdout).toContain('still there');
  expect(shown('c4..c1')).toMatchObject({ status: 2, stderr: 'sblame: c4..c1: its start does not lead to its end\n' });
  expect(sblame(['--reverse', 'a.py'], { cwd }).stderr).toMatch(/needs a range/);
});
