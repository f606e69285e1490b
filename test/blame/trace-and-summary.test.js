import { describe, expect, test } from 'vitest';
import { repositoryTarget } from '../../src/blame/repository-target.ts';
import { summarise } from '../../src/blame/summary.ts';
import { trace } from '../../src/blame/trace.ts';
import { openRepository } from '../../src/git/open.ts';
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

  test('warns of a move that changes behaviour', async () => {
    const commits = versionsOf('a.py', [
      'rate = 2\ntotal = rate * hours + bonus\n',
      'total = rate * hours + bonus\nrate = 2\n',
    ]);
    expect((await storyOf(commits, 'a.py', { line: 2 })).events[0]).toBe('c2 move rate rate conflict');
  });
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
