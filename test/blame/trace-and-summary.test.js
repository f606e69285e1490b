import { describe, expect, test } from 'vitest';
import { repositoryTarget } from '../../src/blame/repository-target.ts';
import { summarise } from '../../src/blame/summary/summary.ts';
import { trace } from '../../src/blame/trace.ts';
import { openRepository } from '../../src/git/open.ts';
import { blameFile } from '../../src/index.ts';
import { sblame, shell } from '../support/command.js';
import { makeRepository } from '../support/repository.js';
import { AREA, PARSE, RETRY, versionsOf } from './owners.js';

async function within(commits, use) {
  const { folder, ids } = makeRepository(commits);
  const repository = await openRepository(folder);
  const nameOf = (id) => Object.keys(ids).find((name) => ids[name] === id);
  return use(repository, nameOf, folder).finally(() => repository.close());
}

const storyOf = (commits, path, pointer) =>
  within(commits, async (repository, nameOf) => {
    const { owner, events } = await trace(await repositoryTarget(repository, path, {}), pointer);
    const told = ({ commit, type, old, new: now, effect }) =>
      [nameOf(commit), type, old?.text, now.text, effect?.verdict].filter(Boolean).join(' ');
    return { owner: nameOf(owner), events: events.map(told) };
  });

describe('the trace', () => {
  test('goes on past the owner', async () => {
    const commits = [
      ...versionsOf('a.py', ["mode = get('RUN_SERVER')\n", "mode = get('RUN')\n", 'mode = get("RUN")\n']),
      { files: { 'a.py': null, 'b.py': 'mode = get("RUN")\n' } },
    ];
    expect(await storyOf(commits, 'b.py', { line: 1, column: 14 })).toEqual({
      owner: 'c2',
      events: [
        'c4 move "RUN" "RUN"',
        `c3 format 'RUN' "RUN"`,
        "c2 replace 'RUN_SERVER' 'RUN'",
        "c1 write 'RUN_SERVER'",
      ],
    });
  });

  test('tells a renamed declaration from its use', async () => {
    const commits = versionsOf('a.py', [AREA, AREA.replaceAll('width', 'span')]);
    const events = ['c2 rename width span', 'c1 write width'];
    expect(await storyOf(commits, 'a.py', { line: 2 })).toEqual({ owner: 'c2', events });
    expect(await storyOf(commits, 'a.py', { line: 4, column: 7 })).toEqual({ owner: 'c1', events });
  });

  test('shows the old line, and a command that works from where the reader is', () => {
    const path = "src/it's.py";
    const texts = ['send(rows)\n', 'import os\nsend(rows, retries=1)\n', 'import os\nsend(rows, retries=5)\n'];
    const { folder, ids } = makeRepository([{ files: { 'docs/a.txt': '' } }, ...versionsOf(path, texts)]);
    const traced = (...args) => sblame([...args, `../${path}`], { cwd: `${folder}/docs` });
    const { stdout } = traced('--trace=2:20');
    expect(stdout.match(/was: .*/g)).toEqual(['was: send(rows, retries=1)', 'was: send(rows)']);
    expect(shell(/see: (.*)/.exec(stdout)[1], { cwd: `${folder}/docs` }).stdout).toMatch(/User3 .* retries=1/);
    const previous = { commit: ids.c3, path, line: 2, column: 20, text: 'send(rows, retries=1)' };
    expect(traced('--trace=2:20', '--format=json').json()).toMatchObject({ previous, events: [{ previous }, {}] });
    expect(traced('--trace=1', '--format=json').json().previous).toBeUndefined();
  });

  test('leaves a verdict of unknown to the JSON', () => {
    const { folder: cwd } = makeRepository([
      { files: { 'a.py': `${AREA}\n${PARSE}` } },
      { files: { 'a.py': AREA, 'b.py': `${RETRY}\n${PARSE}` } },
    ]);
    expect(sblame(['--trace=9', 'b.py'], { cwd }).stdout).not.toContain('unknown');
    expect(sblame(['--trace=9', '--format=json', 'b.py'], { cwd }).json().events[0].effect.verdict).toBe('unknown');
  });

  test('warns of a move that changes behaviour', async () => {
    const commits = versionsOf('a.py', [
      'rate = 2\ntotal = rate * hours + bonus\n',
      'total = rate * hours + bonus\nrate = 2\n',
    ]);
    expect((await storyOf(commits, 'a.py', { line: 2 })).events[0]).toBe('c2 move rate rate conflict');
  });
});

test('a range names the file as it was before its commit', async () => {
  const { folder: cwd, ids } = makeRepository([
    { files: { 'a.py': AREA } },
    { files: { 'a.py': null, 'b.py': AREA.replace('2', '3') } },
  ]);
  const { ranges } = await blameFile('b.py', { cwd });
  expect(ranges.map(({ previous }) => previous)).toEqual([undefined, { commit: ids.c1, path: 'a.py' }]);
});

describe('the summary', () => {
  const size = (text) => text.replace(/\s/g, '').length;
  const commits = [
    { files: { 'src/a.py': `${AREA}\n${PARSE}`, 'logo.png': '\0', link: { content: 'src', mode: '120000' } } },
    { files: { 'src/b.py': RETRY, 'notes.txt': 'Some words.\n' } },
    { author: 'Mover', files: { 'src/a.py': AREA, 'src/b.py': `${RETRY}\n${PARSE}` } },
    { author: 'Styler', files: { 'src/a.py': AREA.replaceAll('"', "'") } },
    { author: 'Mover', files: { 'src/b.py': null, 'src/c.py': `${RETRY}\n${PARSE}` } },
  ];

  test('counts what survives, and each handling of it once', () =>
    within(commits, async (repository, nameOf) => {
      const { characters, authors, files, moves } = await summarise(repository, ['src'], {});
      expect(characters).toBe(size(AREA + PARSE + RETRY));
      expect(
        authors.map(({ author, written, moved, reformatted, files }) => [author, written, moved, reformatted, files]),
      ).toEqual([
        ['User1', size(AREA + PARSE), 0, 0, 2],
        ['User2', size(RETRY), 0, 0, 1],
        ['Mover', 0, size(PARSE + RETRY), 0, 0],
        ['Styler', 0, 0, size('""'), 0],
      ]);
      expect(files.map((file) => [file.path, file.authors.length])).toEqual([
        ['src/a.py', 1],
        ['src/c.py', 2],
      ]);
      expect(moves.map((move) => [nameOf(move.commit), move.verdict])).toEqual([
        ['c5', null],
        ['c3', 'unknown'],
      ]);
    }));

  test('takes a revision and pathspecs, and says what it leaves out', () =>
    within(commits, async (repository) => {
      const { files, skipped } = await summarise(repository, [':!src/a.py'], { revision: 'c2' });
      expect(files.map((file) => file.path)).toEqual(['notes.txt', 'src/b.py']);
      expect(skipped).toEqual([{ path: 'logo.png', reason: 'binary' }]);
    }));

  test.each(['git', 'isomorphic-git'])('says when each author last committed to any file, with %s', (backend) => {
    const { folder: cwd } = makeRepository([
      { author: 'Ann', files: { 'src/a.py': AREA } },
      { author: 'Bob', files: { 'src/b.py': PARSE } },
      { author: 'ann', email: 'old@example.com', files: { '.mailmap': 'Ann <old@example.com>\n' } },
      { author: 'Bob', files: { 'later.txt': '' } },
    ]);
    const { authors } = sblame(['--summary', '--format=json', 'c3', 'src'], {
      cwd,
      env: { SDIFF_BACKEND: backend },
    }).json();
    expect(authors.map(({ author, lastActive }) => `${author} ${lastActive}`).sort()).toEqual([
      'Ann 2023-11-16T22:13:20+00:00',
      'Bob 2023-11-15T22:13:20+00:00',
    ]);
  });

  test('names twenty authors, or as many as --limit says', () => {
    const { folder: cwd } = makeRepository(
      Array.from({ length: 23 }, (_, nth) => ({ files: { [`${nth}.txt`]: 'word\n' } })),
    );
    const rows = (...args) => sblame(['--summary', ...args], { cwd }).stdout.match(/^(User|\(\d+ more.* \d+ )/gm);
    expect(rows()).toHaveLength(21);
    expect(rows('--limit=1')).toEqual(['User', expect.stringMatching(/^\(22 more authors\) +88 $/)]);
    expect(rows('--limit=0')).toHaveLength(23);
  });

  test('is the same from any number of threads', () => {
    const files = (nth) =>
      Object.fromEntries(Array.from({ length: 12 }, (_, file) => [`f${file}.py`, `${AREA}x = ${nth * file}\n`]));
    return within(
      Array.from({ length: 20 }, (_, nth) => ({ files: files(nth) })),
      async (repository, _, cwd) => {
        const [several, one] = [3, 1].map((threads) => () => summarise(repository, [], { cwd, threads, cache: false }));
        expect(await several()).toEqual(await one());
      },
    );
  });
});
