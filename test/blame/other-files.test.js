import { renameSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { blameFile } from '../../src/index.ts';
import { Parsers } from '../../src/parse/parsers.ts';
import { makeFolder, makeRepository } from '../support/repository.js';
import { expectOwners, versionsOf } from './owners.js';

const task = (nth) => `def task${nth}(rows${nth}):
    chosen${nth} = [row for row in rows${nth} if row.weight > ${nth}]
    return summarise${nth}(chosen${nth}, title="Report number ${nth}")


`;
const tasks = (from, to) => Array.from({ length: to - from }, (_, nth) => task(from + nth)).join('');

/** The texts that were parsed, but for the blamed file itself. */
async function parsedBy(path, options) {
  const parse = vi.spyOn(Parsers.prototype, 'parse');
  const report = await blameFile(path, { cache: false, ...options });
  const texts = parse.mock.calls.slice(1).map(([source, , excerpt]) => excerpt ?? source.text);
  parse.mockRestore();
  return { texts, authors: [...new Set(report.ranges.map(({ commit }) => report.commits[commit].author))] };
}

test('one function of a large split is found without matching the others', async () => {
  const { folder } = makeRepository([
    { files: { 'all.py': tasks(0, 600) } },
    { files: { 'all.py': tasks(0, 300), 'part.py': tasks(300, 600) } },
  ]);
  const { texts, authors } = await parsedBy('part.py', { cwd: folder, lines: [':task450'] });
  expect(authors).toEqual(['User1']);
  expect(texts.join('')).toContain('task450');
  expect(texts.join('')).not.toMatch(/Report number (320|580)/);
});

test('a function that is edited in its middle as it moves keeps its header and its last line', async () => {
  const moved = (limit) =>
    `def pick(rows):\n    chosen = [row for row in rows if row.weight > ${limit} and row.is_ready]\n    return chosen\n`;
  await expectOwners('b.py', [
    { files: { 'a.py': tasks(0, 30) + moved(1) + tasks(30, 60), 'b.py': tasks(60, 80) } },
    { files: { 'a.py': tasks(0, 60), 'b.py': tasks(60, 80) + moved('«User2|2»') } },
  ]);
});

test('a line that another file lost keeps its owner, though a like line took its place there', async () => {
  const line = 'from werkzeug.serving import is_running_from_reloader\n';
  await expectOwners('b.py', [
    { files: { 'a.py': `import os\n${line}import sys\n${tasks(0, 2)}` } },
    {
      files: {
        'a.py': `import os\nfrom werkzeug.sansio import Response\nimport sys\n${task(0)}`,
        'b.py': line + task(1),
      },
    },
  ]);
});

test('of two names that a commit exchanged, only the one that another file renamed keeps its owner', async () => {
  const uses = (first, second) =>
    `import shapes\n\nprint(shapes.${first}(1))\n${tasks(0, 12)}print(${second}(2, 3, 4))\n${tasks(12, 14)}`;
  const declaration = (name) => `def ${name}(size):\n    return size * size\n`;
  await expectOwners('b.py', [
    { files: { 'shapes.py': declaration('area'), 'b.py': uses('area', 'min') } },
    { files: { 'shapes.py': declaration('surface'), 'b.py': uses('surface', '«User2|max»') } },
  ]);
});

test('a merge whose lines are all in its parents parses nothing', async () => {
  const edited = (...numbers) => numbers.reduce((text, nth) => text.replace(`> ${nth}]`, `> 100]`), tasks(0, 30));
  const [base, main, side, merge] = versionsOf('a.py', [edited(), edited(3), edited(20), edited(3, 20)]);
  const { folder, ids } = makeRepository([
    base,
    main,
    { ...side, parents: ['c1'] },
    { ...merge, parents: ['c2', 'c3'] },
  ]);
  const { texts } = await parsedBy('a.py', { cwd: folder, revision: ids.c4 });
  // Two versions for each of the two edits.
  expect(texts).toHaveLength(4);
});

describe('where the clone lacks a blob', () => {
  function withLost(version) {
    const { folder, git, ids } = makeRepository([
      { files: { 'a.py': tasks(0, 1), 'b.py': tasks(1, 3) } },
      { files: { 'a.py': tasks(0, 2), 'b.py': tasks(2, 3) } },
    ]);
    const id = git('rev-parse', version);
    const object = `${folder}/.git/objects/${id.slice(0, 2)}/${id.slice(2)}`;
    renameSync(object, `${folder}/lost`);
    const warn = vi.fn();
    const owners = async () => (await blameFile('a.py', { cwd: folder, warn })).ranges.map(({ commit }) => commit);
    return { ids, warn, owners, repair: () => renameSync(`${folder}/lost`, object) };
  }

  test('of another file, the blame warns and goes on, and caches nothing that a repair would change', async () => {
    const { ids, warn, owners, repair } = withLost('c1:b.py');
    expect(await owners()).toEqual([ids.c1, ids.c2]);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^b\.py: git object \w+ is missing/)]]);
    repair();
    expect(await owners()).not.toContain(ids.c2);
  });

  test('of the file itself, the blame fails', async () => {
    vi.stubEnv('XDG_CACHE_HOME', makeFolder());
    await expect(withLost('c1:a.py').owners()).rejects.toThrow('missing or damaged');
    vi.unstubAllEnvs();
  });
});
