import { describe, expect, test } from 'vitest';
import { blameChange } from '../../src/index.ts';
import { sblame, shell } from '../support/command.js';
import { FIRST_TIME, makeRepository } from '../support/repository.js';
import { AREA, PARSE, RETRY, versionsOf } from './owners.js';

const DAY = 86_400;
const onDay = (day, files, author) => ({ time: FIRST_TIME + day * DAY, files, author });

/** The answer for the last of the commits. */
async function touchedBy(commits, options = {}) {
  const { folder: cwd, ids } = makeRepository(commits);
  const report = await blameChange({ cwd, revision: 'HEAD^!', ...options });
  const nameOf = (id) => Object.keys(ids).find((name) => ids[name] === id);
  return {
    report,
    touched: report.touched.map(({ commit, reason }) => `${nameOf(commit)} ${reason}`),
    authors: report.authors.map(({ author }) => author),
  };
}

const withLine = (text, before, line) => text.replace(before, `${line}\n${before}`);

describe('the likeliest source', () => {
  test('wrote the replaced token, whoever reformatted or moved it since', async () => {
    const cubed = AREA.replace('** 2', '** 3');
    const styled = (text) => text.replace('scale ** ', 'scale**').replaceAll('"', "'");
    const { touched, report } = await touchedBy([
      ...versionsOf(
        'a.py',
        [AREA, cubed, styled(cubed)].map((text) => `${PARSE}\n${text}`),
      ),
      { files: { 'a.py': PARSE, 'b.py': styled(cubed) } },
      { files: { 'b.py': styled(AREA.replace('** 2', '** 4')) } },
    ]);
    expect(touched).toEqual(['c2 replaced', 'c1 statement']);
    expect(report.touched[0]).toMatchObject({ characters: 1, spans: [{ path: 'b.py', line: 6, text: '3' }] });
  });

  test('wrote what stands beside new code', async () => {
    const opened = withLine(AREA, '    return', '    handle = shape.open()');
    const texts = [AREA, opened, withLine(opened, '    return', '    finish()')];
    expect((await touchedBy(versionsOf('a.py', texts))).touched).toEqual(['c2 beside', 'c1 beside']);
  });

  test('brought a rare name that new code uses, if that is recent', async () => {
    const text = (added, fixed) => `${added}${RETRY}\n${withLine(AREA, '    return', `    check()${fixed}`)}`;
    const commits = (added) => [
      onDay(0, { 'a.py': text('', '') }),
      onDay(900, { 'a.py': text(added, '') }),
      onDay(901, { 'a.py': text(added, '\n    cache.clear()') }),
    ];
    expect((await touchedBy(commits('cache = {}\n'))).touched).toEqual(['c2 name', 'c1 beside']);
    expect((await touchedBy(commits('cache.warm()\n'.repeat(9)))).touched).toEqual(['c1 beside']);
  });

  test('may be a fresh change of the signature, where the replaced code has stood for years', async () => {
    const changed = AREA.replace('(shape', '(unit, origin, shape');
    const ranking = async (day) => {
      const commits = [
        onDay(0, { 'a.py': AREA }),
        onDay(day, { 'a.py': changed }),
        onDay(day + 1, { 'a.py': changed.replace('** 2', '** 3') }),
      ];
      return (await touchedBy(commits)).touched;
    };
    expect(await ranking(3000)).toEqual(['c2 encloses', 'c1 replaced']);
    expect(await ranking(30)).toEqual(['c1 replaced', 'c2 encloses']);
  });

  test('is not a sweep through many files, where another commit is as likely', async () => {
    const others = Object.fromEntries(Array.from({ length: 60 }, (_, nth) => [`${nth}.txt`, 'x\n']));
    const text = (one, two) => `width = ${one}\nheight = ${two}\n`;
    const ranking = async (also) => {
      const commits = [text(1, 1), text(2, 1), text(2, 2), text(3, 3)].map((each, nth) => ({
        files: { 'a.py': each, ...(nth === 2 && also) },
      }));
      return (await touchedBy(commits)).touched[0];
    };
    expect(await ranking({})).toBe('c3 replaced');
    expect(await ranking(others)).toBe('c2 replaced');
  });

  test.each([
    ['a changelog', 'CHANGES.md', '- Add shapes\n', '- Add polygons\n'],
    ['a test', 'tests/area.py', 'check(1)\n', 'check(2)\n'],
    ['a comment', 'b.py', '# Sizes in metres\nx = 1\n', '# Sizes in feet\nx = 1\n'],
    ['an import', 'b.py', 'import os\n', 'import sys\n'],
    ['the place of a new function', 'b.py', PARSE, `${PARSE}\n${RETRY}`],
  ])('is not the author of %s, however fresh', async (_, path, old, now) => {
    const { touched } = await touchedBy([
      onDay(0, { 'a.py': AREA }),
      onDay(3000, { [path]: old }),
      onDay(3001, { 'a.py': AREA.replace('** 2', '** 3'), [path]: now }),
    ]);
    expect(touched.map((each) => each.slice(0, 2))).toEqual(['c1', 'c2']);
  });

  test.each([
    ['deleted', AREA.replace(/ {4}height = .*\n/, '')],
    ['renamed', AREA.replaceAll('width', 'span')],
    ['moved', AREA.replace(/( {4}height = .*\n)(.*\n.*\n)/, '$2$1')],
  ])('may have written what is %s', async (reason, text) => {
    expect((await touchedBy(versionsOf('a.py', [AREA, text]))).touched).toEqual([`c1 ${reason}`]);
  });

  test('may be passed over with --ignore-rev', async () => {
    const commits = versionsOf('a.py', ['x = 1\n', 'x = 2\n', 'x = 3\n']);
    expect((await touchedBy(commits, { ignoreRevs: ['c2'] })).touched).toEqual(['c1 replaced']);
  });
});

describe('the likeliest reviewer', () => {
  const gone = { 'a.py': null, 'b.py': null, 'c.py': null };

  test('wrote most of what changes, and is neither a bot nor the author of the change', async () => {
    const { authors, report } = await touchedBy([
      onDay(0, { 'a.py': `${AREA}\n${PARSE}` }, 'Ann'),
      onDay(1, { 'b.py': RETRY }, 'Bob'),
      onDay(2, { 'c.py': 'x = 1\n' }, 'Cid'),
      onDay(3, { 'd.py': 'version = compute(1, 2, 3)\n' }, 'bump[bot]'),
      onDay(4, { ...gone, 'd.py': null }, 'Ann'),
    ]);
    expect(authors).toEqual(['Bob', 'Cid', 'bump[bot]', 'Ann']);
    expect(report.authors[3]).toMatchObject({ isAuthor: true, lastActive: '2023-11-18T22:13:20+00:00' });
  });

  test('is still active', async () => {
    const { authors } = await touchedBy([
      onDay(0, { 'a.py': `${AREA}\n${PARSE}` }, 'Ann'),
      onDay(1, { 'b.py': RETRY }, 'Bob'),
      onDay(2000, { 'other.txt': '' }, 'Bob'),
      onDay(2001, { 'a.py': null, 'b.py': null }, 'Cid'),
    ]);
    expect(authors).toEqual(['Bob', 'Ann']);
  });
});

describe('the command', () => {
  const {
    folder: cwd,
    ids,
    write,
    git,
  } = makeRepository([
    { files: { 'a.py': AREA, 'b.py': 'limit = 1\n' } },
    { message: 'Raise the "limit"', files: { 'b.py': 'limit = 2\n' } },
    { parents: ['c1'], files: { 'a.py': AREA.replace('** 2', '** 3') } },
    { parents: ['c2', 'c3'], files: { 'a.py': AREA.replace('** 2', '** 3') } },
    { files: { 'a.py': null, 'c.py': AREA.replace('** 2', '**3'), 'new.py': PARSE } },
  ]);
  const change = (...args) => sblame(['--change', ...args], { cwd });
  const firstOf = (...args) => change('--format=json', ...args).json().touched[0].commit;

  test.each([
    [[], /^The change is empty\.\n$/],
    [['c1^!'], /^The change has no commit before it.*\n$/],
    [['c5'], /^The change touches nobody's code.*\n$/],
  ])('%j gets one line', (args, line) =>
    expect(change(...args)).toMatchObject({ status: 0, stdout: expect.stringMatching(line) }),
  );

  test.each([
    [['nowhere'], /unknown revision 'nowhere'/],
    [['--staged', 'c2'], /--staged takes no revision/],
    [['-L1'], /cannot be used together/],
  ])('%j is refused', (args, cause) =>
    expect(change(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) }),
  );

  test('takes a merge against its first parent, and a branch from where it forked', () => {
    expect(change('c4^!')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('a.py:6'),
      stderr: expect.stringContaining('a merge'),
    });
    for (const range of ['c2..c3', 'c2...c3']) {
      expect(change('--format=json', range).json()).toMatchObject({
        base: ids.c1,
        files: 1,
        touched: [{ commit: ids.c1 }],
      });
    }
  });

  test('answers for what is uncommitted, and ends with lines that work', () => {
    write({ 'b.py': 'limit = 3\n' });
    git('add', 'b.py');
    write({ 'c.py': AREA.replace('** 2', '**4') });
    expect(firstOf('--', 'c.py')).toBe(ids.c3);
    const { stdout } = change('--staged');
    expect(stdout.replace(/\^?\b[0-9a-f]{7,12}\b/g, 'id')).toBe(`\
Commits, the likeliest source of a bug first
id  User2  2023-11-15  Raise the "limit"
  wrote what the change replaces: b.py:1
id  User1  2023-11-14  c1
  wrote part of an edited statement: b.py:1

People, the likeliest reviewer first
Author                     Characters  Last active
User2 <user2@example.com>           1  2023-11-15
User1 <user1@example.com>           6  2023-11-14

Fixes: id ("Raise the "limit"")
git commit --fixup id
`);
    shell(stdout.trimEnd().split('\n').at(-1), { cwd });
    expect(git('log', '-1', '--format=%s')).toBe('fixup! Raise the "limit"');
  });
});
