import { describe, expect, test } from 'vitest';
import { logLines } from '../../src/index.ts';
import { editsOf, sblame } from '../support/command.js';
import { makeRepository } from '../support/repository.js';
import { AREA, PARSE, RETRY, versionsOf } from './owners.js';

/** Long enough that a step does not take the file for one region. */
const FILLER = Array.from({ length: 30 }, (_, nth) => `setting_${nth} = read_setting("name ${nth}", ${nth})\n`).join(
  '',
);

async function historyOf(commits, path, lines, options = {}) {
  const { folder: cwd, ids, git } = makeRepository(commits);
  const nameOf = (id) => Object.keys(ids).find((name) => ids[name] === id);
  const { history } = await logLines(path, { cwd, lines: [lines], ...options });
  for (const { commit, previous, edits } of history) {
    for (const [side, id] of Object.entries({ old: previous?.commit, new: commit })) {
      for (const span of edits.flatMap((edit) => edit.sites ?? edit).flatMap((edit) => edit[side] ?? [])) {
        expect(`${git('show', `${id}:${span.path}`)}\n`.slice(span.start, span.end)).toBe(span.text);
      }
    }
  }
  return history.map((entry) => {
    const edits = entry.type === 'change' ? editsOf({ edits: entry.edits.filter(({ node }) => node !== 'lines') }) : [];
    return [`${nameOf(entry.commit)} ${entry.type} ${entry.path}:${entry.line}-${entry.endLine}`, ...edits].join('; ');
  });
}

describe.each([
  ['a short file', '', 0],
  ['a long file', FILLER, 30],
])('in %s', (_, top, shift) => {
  const at = (first, last) => `${first + shift}-${last + shift}`;

  test('a function is followed through a move, a rename and a formatter, past the edits of its neighbours', async () => {
    const cubed = AREA.replace('** 2', '** 3');
    const styled = cubed.replaceAll('"', "'");
    const commits = [
      { files: { 'a.py': `${top}${PARSE}` } },
      { files: { 'a.py': `${top}${PARSE}\n${AREA}` } },
      { files: { 'a.py': `${top}${PARSE.replace(':limit', 'limit:')}\n${cubed}` } },
      { files: { 'a.py': `${top}${PARSE}\n${cubed}` } },
      { files: { 'a.py': `${top}${PARSE}\n${styled}` } },
      { files: { 'a.py': `${top}${PARSE}`, 'b.py': `${RETRY}\n${styled}` } },
      { files: { 'b.py': `${RETRY}\n${styled.replace('area', 'volume')}` } },
      { files: { 'b.py': null, 'c.py': `${RETRY}\n${styled.replace('area', 'volume')}` } },
    ];
    expect(await historyOf(commits, 'c.py', ':volume')).toEqual([
      'c8 move c.py:8-13',
      expect.stringMatching(/^c7 change b.py:8-13; re(name|place)/),
      'c6 move b.py:8-13',
      `c5 format a.py:${at(6, 11)}`,
      `c3 change a.py:${at(6, 11)}; replace 2 => 3`,
      `c2 write a.py:${at(6, 11)}`,
    ]);
    expect(await historyOf(commits, 'c.py', ':volume', { revision: 'c4..c8', limit: 1 })).toHaveLength(1);
    expect(await historyOf(commits, 'c.py', ':volume', { revision: 'c4..c8' })).toHaveLength(4);
  });

  test('a commit that only deleted is listed, even at the end of a body', async () => {
    const texts = [`${AREA}    unreachable(width)\n`, AREA, AREA.replace(/ {4}height = .*\n/, '')];
    const commits = versionsOf(
      'a.py',
      texts.map((text) => `${top}${text}\n${PARSE}`),
    );
    expect(await historyOf(commits, 'a.py', ':area')).toEqual([
      `c3 change a.py:${at(1, 5)}; delete height = shape.bottom - shape.top`,
      `c2 change a.py:${at(1, 6)}; delete unreachable(width)`,
      `c1 write a.py:${at(1, 7)}`,
    ]);
  });

  test('a function that was split off goes on as the lines that it was made of', async () => {
    const load = (body) => `def load(path, limit):\n    stream = open(path)\n    log.info("loading %s", path)\n${body}`;
    const body = PARSE.replace(/.*\n/, '');
    const texts = [
      load(body.replace('":"', '"="')),
      load(body),
      `${load('    return parse(stream, limit)\n')}\n${PARSE}`,
    ];
    const history = await historyOf(
      versionsOf(
        'a.py',
        texts.map((text) => top + text),
      ),
      'a.py',
      ':parse',
    );
    expect(history.slice(1)).toEqual([`c2 change a.py:${at(4, 6)}; replace "=" => ":"`, `c1 write a.py:${at(4, 6)}`]);
  });

  test('a line that was rewritten goes on as the line that it replaced', async () => {
    const commits = versionsOf(
      'a.py',
      ['x = 1\n', 'x = 2\n', 'x = compute(3)\n'].map((text) => `${top}${text}${AREA}`),
    );
    expect(await historyOf(commits, 'a.py', `${shift + 1},+1`)).toEqual([
      `c3 change a.py:${at(1, 1)}; replace 2 => compute(3)`,
      `c2 change a.py:${at(1, 1)}; replace 1 => 2`,
      `c1 write a.py:${at(1, 1)}`,
    ]);
  });

  test('both branches of a merge are followed, and the merge is listed only for what it wrote', async () => {
    const text = (limit, power) => top + AREA.replace('width < 0', `width < ${limit}`).replace('** 2', `** ${power}`);
    const commits = (merged) => [
      ...versionsOf('a.py', [text(0, 2), text(1, 2)]),
      { parents: ['c1'], files: { 'a.py': text(0, 3) } },
      { parents: ['c2', 'c3'], files: { 'a.py': merged } },
    ];
    const names = async (merged) => (await historyOf(commits(merged), 'a.py', ':area')).map((row) => row.slice(0, 2));
    expect(await names(text(1, 3))).toEqual(['c3', 'c2', 'c1']);
    expect(await names(text(1, 4))).toEqual(['c4', 'c3', 'c2', 'c1']);
  });
});

test('a new function does not go on as a scrap that it took over', async () => {
  const scrap = '    audit.record(shape.name, shape.owner, shape.created, shape.changed)\n';
  const long = `def setup(shape):\n${scrap}${FILLER.replace(/^(?=.)/gm, '    ')}`;
  const commits = versionsOf('a.py', [AREA.replace('    width', `${scrap}    width`), `${AREA}\n${long}`]);
  expect(await historyOf(commits, 'a.py', ':setup')).toEqual(['c2 write a.py:8-39']);
});

test('a long deletion inside a function is shown, but not the functions that stood between two that were joined', async () => {
  const body = FILLER.replace(/^(?=.)/gm, '    ');
  const [area, parse] = [AREA.replace(/ {4}return.*\n/, ''), PARSE.replace(/.*\n/, '')];
  const between = (size) => `\ndef between():\n${body}    return ${size}\n\n`;
  const texts = [
    `${area.replace('    height', `${body}    height`)}${between(1)}${PARSE}`,
    `${area}${between(1)}${PARSE}`,
    `${area}${between(2)}${PARSE}`,
    `${area}${parse}`,
  ];
  const history = await historyOf(versionsOf('a.py', texts), 'a.py', ':area');
  expect(history.map((row) => row.slice(0, 2))).toEqual(['c4', 'c2', 'c1']);
  expect(history[1]).toContain('delete setting_0');
});

test('a name means the definition, and not its prototype', async () => {
  const commits = versionsOf('a.c', ['int size(void);\n\nint size(void) {\n  return 1;\n}\n']);
  expect(await historyOf(commits, 'a.c', ':size')).toEqual(['c1 write a.c:3-5']);
});

test('a method that does not parse alone is compared within its class, whose other edits are left out', async () => {
  const text = (name, size) =>
    `class ${name} {\n  static async *open(path) {\n    yield read(path, ${size});\n  }\n}\n`;
  const commits = versionsOf('a.js', [text('Pool', 10), text('Store', 20)]);
  expect(await historyOf(commits, 'a.js', ':open')).toEqual([
    'c2 change a.js:2-4; replace 10 => 20',
    'c1 write a.js:2-4',
  ]);
});

test('plain text has no edits for the lines around it', async () => {
  const commits = versionsOf('a.txt', ['one\nthe quick fox\nend\n', 'zero\nnil\none\nthe slow fox\nend\n']);
  expect(await historyOf(commits, 'a.txt', '4,4')).toEqual([
    'c2 change a.txt:4-4; replace quick => slow',
    'c1 write a.txt:2-2',
  ]);
});

describe('the command', () => {
  const text = (size) => `def limit():\n    return ${size}\n`;
  const { folder: cwd, write } = makeRepository([
    { files: { 'a.py': `import os\n\n${text(1)}` } },
    { files: { 'a.py': `import sys\n\n${text(2)}` } },
    { files: { 'a.py': `import sys\n\n${text('(2)')}` } },
    { files: { 'a.py': null, 'b.py': `import sys\n\n${text('(2)')}` } },
  ]);

  test("shows each commit's edits, and one row for a move or a formatter", () => {
    write({ 'b.py': `import sys\n\n${text('(3)')}` });
    const { stdout } = sblame(['--log', '-s', '-L', ':limit', 'b.py'], { cwd });
    expect(stdout.replace(/^\^?[0-9a-f]{7,8}/gm, 'id')).toBe(`\
id  Version of b.py from b.py
@@ b.py:4  limit
3 3    def limit():
4 4 ~      return ([-2-]{+3+})

id  c4  (moved from a.py:3 to b.py:3)
id  c3  (reformatted)

id  c2
@@ a.py:4  limit
3 3    def limit():
4 4 ~      return [-1-]{+2+}

id  c1  (written)
@@ a.py:3  limit
. 3 +  def limit():
. 4 +      return 1
`);
  });

  test.each([
    [['b.py'], /--log needs the lines/],
    [['-L', ':absent', 'b.py'], /no function matches/],
    [['-L1', '--format=html', 'b.py'], /as text or with --format json/],
  ])('%j gets one line', (args, message) => {
    expect(sblame(['--log', ...args], { cwd })).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
