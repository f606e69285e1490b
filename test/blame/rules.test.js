import { describe, expect, test } from 'vitest';
import { blameFile, blameVersions } from '../../src/index.ts';
import { makeRepository } from '../support/repository.js';
import { AREA, expectOwners, expectVersions, mark, marked, PARSE, RETRY, versionsOf } from './owners.js';

describe('moves and reformatting take nothing', () => {
  test('the defining example', async () => {
    const { report, ids } = await expectVersions('config.py', [
      'processes = 1\na = 0\nallactive = []\n',
      'processes = 2\na = 0\nallrecords = range(10)\nallactive = []\n',
      'a = 0\n«User2|allrecords = range(10)»\nallactive = []\nprocesses = «User2|2»\n',
    ]);
    expect(report.ranges.at(-1)).toEqual({
      ...{ start: 56, end: 58, line: 4, column: 13, endLine: 5, endColumn: 1 },
      commit: ids.c2,
      origin: { path: 'config.py', line: 1, column: 13 },
      previous: { commit: ids.c1, path: 'config.py' },
      touches: [{ type: 'move', commit: ids.c3 }],
    });
    expect(Object.keys(report.commits)).toEqual([ids.c3, ids.c2, ids.c1]);
  });

  test('a function that moves to another file, and is edited on the way', async () => {
    const { report, ids } = await expectOwners('b.py', [
      { files: { 'a.py': `${PARSE}\n${AREA}` } },
      { files: { 'b.py': RETRY } },
      { files: { 'a.py': PARSE, 'b.py': `${mark('User2', RETRY)}\n${AREA.replace('** 2', '** «User3|3»')}` } },
    ]);
    expect(report.ranges[1]).toMatchObject({
      origin: { path: 'a.py', line: 6, column: 1 },
      touches: [{ type: 'move', commit: ids.c3 }],
    });
  });

  test('a file that is renamed and reformatted at once', () =>
    expectOwners('lib/shapes.py', [
      { files: { 'geometry.py': AREA.replaceAll('"', "'").replaceAll('    ', '\t'), 'other.py': PARSE } },
      { files: { 'geometry.py': null, 'other.py': null, 'lib/shapes.py': AREA } },
    ]));

  test('a file that is split', () =>
    expectOwners('net.py', [
      { files: { 'all.py': `${AREA}\n${PARSE}\n${RETRY}` } },
      { files: { 'all.py': null, 'shapes.py': `${AREA}\n${PARSE}`, 'net.py': `«User2|import time»\n\n${RETRY}` } },
    ]));

  test('files that are joined', () =>
    expectOwners('all.py', [
      { files: { 'a.py': AREA } },
      { files: { 'b.py': PARSE } },
      { files: { 'c.py': RETRY } },
      {
        files: {
          'a.py': null,
          'b.py': null,
          'c.py': null,
          'all.py': `${mark('User3', RETRY)}\n${AREA}\n${mark('User2', PARSE)}`,
        },
      },
    ]));

  test('files that swap their names', () =>
    expectOwners('b.py', [
      { files: { 'a.py': AREA } },
      { files: { 'b.py': PARSE } },
      { files: { 'a.py': PARSE, 'b.py': AREA } },
    ]));

  test('a change of language', () =>
    expectOwners('sum.ts', [
      { files: { 'sum.js': 'export const sum = (list) => {\n  return list.reduce((a, b) => a + b, 0);\n};\n' } },
      {
        files: {
          'sum.js': null,
          'sum.ts': 'export const sum = (list«User2|: number[]») => {\n  return list.reduce((a, b) => a + b, 0);\n};\n',
        },
      },
    ]));

  test('a file that gets its extension late', () =>
    expectOwners('area.py', [
      { files: { area: AREA } },
      { files: { area: AREA.replace('** 2', '** 3') } },
      { files: { area: null, 'area.py': AREA.replace('** 2', '** «User2|3»').replace('< 0 or', '< «User3|1» or') } },
    ]));

  test('a version that does not parse', () =>
    expectVersions('a.py', [AREA, `<<<<<<< ours\n${AREA}=======\n>>>>>>> theirs\n`, AREA]));

  test('a version whose error swallows the next lines', () =>
    expectVersions('a.py', [
      PARSE + AREA,
      PARSE.replace('limit):', 'limit:') + AREA,
      PARSE.replace('limit):', 'limit«User3|)»:') + AREA,
    ]));

  test('short imports that go to a new file with other code', () =>
    expectOwners('net.py', [
      { files: { 'all.py': `import time\nimport os\n\n${AREA}\n${PARSE}\n${RETRY}` } },
      { files: { 'all.py': `import os\n\n${AREA}\n${PARSE}`, 'net.py': `«User2|import os»\nimport time\n\n${RETRY}` } },
    ]));

  test('a version that is binary starts the story anew', () =>
    expectVersions('a.py', ['a = 1\n', 'a = 1\0\n', '«User3|a = 1»\n']));
});

describe('what is replaced or added', () => {
  test('a replaced token leaves the rest of its statement alone', () =>
    expectVersions('a.js', ['go(1, 2, 3);\n', 'go(4, 2, 3);\n', 'go(«User2|4», 2, «User3|5»);\n']));

  test('prose is owned word by word, through rewrapping', () =>
    expectVersions('a.py', [
      '# Wait a second before the next try.\nwait()\n',
      '# Wait a minute before the next try.\nwait()\n',
      '# Wait a «User2|minute»\n# before the next try.\nwait()\n',
    ]));

  test('a rename takes the declaration alone', async () => {
    const renamed = AREA.replaceAll('width', 'span').replace('span', '«User2|span»');
    const { report, ids } = await expectVersions('a.py', [AREA, renamed]);
    expect(report.ranges.filter((range) => range.touches.length).map((range) => range.touches)).toEqual([
      [{ type: 'rename', commit: ids.c2 }],
      [{ type: 'rename', commit: ids.c2 }],
    ]);
  });

  test('the uses of a name that is renamed in another file keep their owner', () =>
    expectOwners('main.py', [
      { files: { 'shapes.py': AREA, 'main.py': 'from shapes import area\n\nprint(area(box, 2))\n' } },
      {
        files: {
          'shapes.py': AREA.replace('area', 'surface'),
          'main.py': 'from shapes import surface\n\nprint(surface(box, 2))\n',
        },
      },
    ]));

  test('a separator goes with the member that brought it', async () => {
    await expectVersions('a.py', ['f(a)\n', 'f(a«User2|, b»)\n']);
    await expectVersions('a.py', ['f(b)\n', 'f(«User2|a,» b)\n']);
    await expectVersions('a.py', ['x = [\n    a,\n]\n', 'x = [\n    a,\n    «User2|b,»\n]\n']);
  });

  test('what a formatter adds goes with its neighbour', () =>
    expectVersions('a.py', [
      'total = first + second\nsend(one, two)\n',
      'total = early + second\nsend(one, three)\n',
      'total = «User2|(\n    early»\n    + second\n)\nsend(\n    one,\n    «User2|three,»\n)\n',
    ]));

  test('white space goes with the token before it, and indentation with the one after', async () => {
    const { report } = await expectVersions('a.py', ['if a:\n    b\n', 'if a:\n    «User2|c = 1»  \n\n    b\n']);
    expect(report.ranges.map(({ start, end }) => [start, end])).toEqual([
      [0, 6],
      [6, 19],
      [19, 25],
    ]);
  });
});

describe('copies', () => {
  const COPY = AREA.replace('area', 'extent');
  const CREDITED = AREA.replace('area', '«User2|extent»');

  test('belong to whoever pasted them', () => expectVersions('a.py', [AREA, `${AREA}\n${mark('User2', COPY)}`]));

  test('go to their source when asked', async () => {
    const { report, ids } = await expectVersions('a.py', [AREA, `${AREA}\n${CREDITED}`], { copies: 1 });
    expect(report.ranges.at(-1).touches).toEqual([{ type: 'copy', commit: ids.c2 }]);
  });

  test('are sought in changed files, and in untouched ones only when asked twice', async () => {
    const history = (source, copy) => [{ files: { 'a.py': AREA } }, { files: { ...source, 'b.py': copy } }];
    await expectOwners('b.py', history({ 'a.py': `${AREA}x = 1\n` }, CREDITED), { copies: 1 });
    await expectOwners('b.py', history({}, mark('User2', COPY)), { copies: 1 });
    await expectOwners('b.py', history({}, CREDITED), { copies: 2 });
  });

  test('need not be whole statements', () => {
    const head = 'def open(self, host, port=80, timeout=None, retries=3, proxy=None, verify=True, cert=None):\n';
    const first = `class A:\n    ${head}        return connect(self.pool, host, port, timeout, retries, proxy, verify, cert)\n`;
    const second = `«User2|class B:»\n    ${head}        «User2|raise Refused»\n`;
    return expectVersions('a.py', [first, first + second], { copies: 1 });
  });

  test('are no renames if another new file is closer to their source', () =>
    expectOwners('c.py', [
      { files: { 'a.py': AREA } },
      { files: { 'a.py': null, 'b.py': `${AREA}x = 1\n`, 'c.py': mark('User2', COPY.replaceAll('scale', 'zoom')) } },
    ]));

  test('are no moves just because their source is renamed', () =>
    expectOwners('c.py', [
      { files: { 'a.py': `${AREA}\n${PARSE}\n${RETRY}`, 'c.py': 'import os\n' } },
      { files: { 'a.py': null, 'b.py': `${AREA}\n${PARSE}\n${RETRY}`, 'c.py': `import os\n${mark('User2', COPY)}` } },
    ]));
});

describe('code that comes back', () => {
  test('keeps its owners after a revert, also with edits in between', async () => {
    const edited = AREA.replace('** 2', '** 3');
    const texts = [`${AREA}\n${PARSE}\n${RETRY}`, `${edited}\n${PARSE}\n${RETRY}`, `${AREA}\n${RETRY}`];
    const { folder, git } = makeRepository(versionsOf('a.py', [...texts, texts[2].replace('30', '60')]));
    git('revert', '--no-edit', 'c3');
    const text = `${git('show', 'HEAD:a.py')}\n`;
    expect(marked(await blameFile('a.py', { cwd: folder }), text)).toBe(
      texts[0].replace('** 2', '** «User2|3»').replace('30', '«User4|60»'),
    );
  });

  test('keeps its owners when the revert of a merge is reverted', async () => {
    const { folder, git } = makeRepository([
      { files: { 'a.py': 'x = 1\n' } },
      { files: { 'a.py': 'x = 2\n', 'b.py': PARSE } },
      { parents: ['c1', 'c2'], files: { 'a.py': 'x = 2\n', 'b.py': PARSE } },
    ]);
    git('revert', '--no-edit', '-m', '1', 'HEAD');
    expect(marked(await blameFile('a.py', { cwd: folder }), 'x = 1\n')).toBe('x = 1\n');
    git('revert', '--no-edit', 'HEAD');
    expect(marked(await blameFile('b.py', { cwd: folder }), PARSE)).toBe(mark('User2', PARSE));
  });

  test('is new if it was typed again', () => expectVersions('a.py', ['a()\nb()\n', 'a()\n', 'a()\n«User3|b()»\n']));

  test('is new if the message names a commit that is no ancestor', () =>
    expectOwners('a.py', [
      ...versionsOf('a.py', ['x = 1\n', 'x = 2\n']),
      { message: `This reverts commit ${'5'.repeat(40)}.`, files: { 'a.py': 'x = «User3|1»\n' } },
    ]));

  test('keeps its owners in a new file up to five commits after a deletion', async () => {
    const history = (gap, text) => [
      { files: { 'all.py': `${AREA}\n${PARSE}\n${RETRY}`, keep: '' } },
      { files: { 'all.py': null } },
      ...Array.from({ length: gap }, (_, nth) => ({ files: { keep: `${nth}` } })),
      { author: 'Late', files: { 'net.py': text } },
    ];
    await expectOwners('net.py', history(4, RETRY));
    await expectOwners('net.py', history(5, mark('Late', RETRY)));
  });

  test('is a copy if the file was only renamed', () =>
    expectOwners('c.py', [
      { files: { 'a.py': AREA } },
      { files: { 'a.py': null, 'b.py': `${AREA}x = 1\n` } },
      { files: { 'c.py': mark('User3', AREA) } },
    ]));
});

describe('merges', () => {
  test('own only what no parent had, however many there are', () =>
    expectOwners('a.py', [
      ...versionsOf('a.py', ['f(1, 2, 3, 4, 5)\n', 'f(10, 2, 3, 4, 5)\n']),
      { parents: ['c1'], files: { 'a.py': 'f(1, 20, 3, 4, 5)\n' } },
      { parents: ['c1'], files: { 'a.py': 'f(1, 2, 30, 4, 5)\n' } },
      { parents: ['c2', 'c3', 'c4'], files: { 'a.py': 'f(«User2|10», «User3|20», «User4|30», «User5|40», 5)\n' } },
    ]));

  test('give to the first parent what several had', () =>
    expectOwners('a.py', [
      ...versionsOf('a.py', ['f(1, 2, 3)\n', 'f(7, 8, 3)\n']),
      { parents: ['c1'], files: { 'a.py': 'f(7, 2, 9)\n' } },
      { parents: ['c3', 'c2'], files: { 'a.py': 'f(«User3|7», «User2|8», «User3|9»)\n' } },
    ]));

  test('leave a move to the branch that made it', async () => {
    const edited = AREA.replace('** 2', '** 3');
    const { report, ids } = await expectOwners('a.py', [
      ...versionsOf('a.py', [`${AREA}\nx = 1\n`, `${edited}\nx = 1\n`]),
      { parents: ['c1'], files: { 'a.py': `x = 1\n${AREA}` } },
      { parents: ['c2', 'c3'], files: { 'a.py': `x = 1\n${AREA.replace('** 2', '** «User2|3»')}` } },
    ]);
    expect(report.ranges[0].touches).toEqual([{ type: 'move', commit: ids.c3 }]);
  });

  test('take the whole branch under --first-parent', () =>
    expectOwners(
      'a.py',
      [...versionsOf('a.py', ['x = 1\n', 'x = 2\n']), { parents: ['c1', 'c2'], files: { 'a.py': 'x = «User3|2»\n' } }],
      { firstParent: true },
    ));
});

test('an ignored commit keeps what it inserted, and not what it replaced', () =>
  expectVersions('a.py', ['f(a, 1)\n', 'f(a, 2)\n', 'f(b, «User2|3»)\n«User3|wait()»\n'], { ignoreRevs: ['c3'] }));

test('plain versions need no repository', async () => {
  const versions = ['a = 1\nb = 2\n', 'a = 3\nb = 2\n', 'b = 2\na = 3\n'].map((content, nth) => ({
    path: `v${nth}.py`,
    content,
  }));
  expect(marked(await blameVersions(versions), versions[2].content, 'v0.py')).toBe('b = 2\na = «v1.py|3»\n');
});

test.each(['', '\n', ' \n\n', '\ufeff'])('the ranges cover a file with no tokens: %j', async (content) => {
  const { ranges } = await blameVersions([
    { path: 'a.py', content: 'x\n' },
    { path: 'a.py', content },
  ]);
  expect(ranges.reduce((sum, { start, end }) => sum + end - start, 0)).toBe(content.replace('\ufeff', '').length);
});
