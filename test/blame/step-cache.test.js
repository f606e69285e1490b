import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Steps } from '../../src/blame/steps/steps.ts';
import { blameFile } from '../../src/index.ts';
import { Parsers } from '../../src/parse/parsers.ts';
import { DiskCache } from '../../src/system/disk-cache.ts';
import { FUZZING } from '../support/fuzzing.js';
import { makeFolder, makeRepository } from '../support/repository.js';
import { AREA, versionsOf } from './owners.js';

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => statSync(file).isFile());

const entryFor = (path) => ({ path, segments: [0, 1] });

function setUp() {
  const cache = makeFolder();
  vi.stubEnv('XDG_CACHE_HOME', cache);
  const repository = makeRepository(
    versionsOf(
      'a.py',
      Array.from({ length: 8 }, (_, nth) => AREA.replace('** 2', `** ${nth}`)),
    ),
  );
  return { ...repository, cache, blame: (options) => blameFile('a.py', { cwd: repository.folder, ...options }) };
}

async function parsesDuring(action) {
  const parse = vi.spyOn(Parsers.prototype, 'parse');
  await action();
  const { length } = parse.mock.calls;
  parse.mockRestore();
  return length;
}

test('a second run parses only the file itself, and a new commit costs one more', async () => {
  const { blame, write, git } = setUp();
  expect(await parsesDuring(blame)).toBe(8);
  expect(await parsesDuring(blame)).toBe(1);
  write({ 'a.py': `${AREA}x = 1\n` });
  git('commit', '-qam', 'More');
  expect(await parsesDuring(blame)).toBe(2);
});

test('lines far from every change cost no parsing, and have the owners that they have in the whole', async () => {
  const lines = (number) =>
    Array.from({ length: 90 }, (_, nth) => `variable${nth} = ${nth === 45 ? number : nth}\n`).join('');
  const { folder: cwd } = makeRepository(versionsOf('a.py', [1, 22, 333].map(lines)));
  const blame = (options) => blameFile('a.py', { cwd, ...options });
  expect(await parsesDuring(() => blame({ lines: ['1,2', '90'] }))).toBe(1);
  const part = await blame({ lines: ['90'] });
  await blame();
  expect(part.ranges[0].origin).toEqual({ path: 'a.py', line: 90, column: 1 });
  expect(await blame({ lines: ['90'] })).toEqual(part);
});

test('a rebase onto a change of another file costs no parse', async () => {
  const { blame, write, git } = setUp();
  await blame();
  git('checkout', '-qb', 'base', 'c1');
  write({ 'notes.txt': 'Read this first.\n' });
  git('add', '.');
  git('commit', '-qm', 'Notes');
  git('rebase', '-q', 'base', 'main');
  expect(await parsesDuring(blame)).toBe(1);
});

test('steps taken under other options are not reused', async () => {
  const { blame } = setUp();
  await blame();
  for (const options of [{ language: 'text' }, { copies: 1 }, { effort: 2 }]) {
    expect(await parsesDuring(() => blame(options))).toBe(8);
  }
});

test('without the cache, nothing is read or written', async () => {
  const { blame, cache } = setUp();
  await blame({ cache: false });
  expect(readdirSync(cache)).toEqual([]);
  await blame();
  expect(await parsesDuring(() => blame({ cache: false }))).toBe(8);
});

test('runs at the same time agree, and leave a cache that works', async () => {
  const { blame } = setUp();
  const expected = await blame({ cache: false });
  expect(await Promise.all([blame(), blame(), blame()])).toEqual([expected, expected, expected]);
  expect(await parsesDuring(blame)).toBe(1);
});

test('a damaged cache changes no answer, and mends itself', async () => {
  const { blame, cache } = setUp();
  const expected = await blame();
  const files = filesIn(cache);
  const contents = files.map((file) => readFileSync(file));
  for (const [nth, file] of files.entries())
    writeFileSync(file, nth % 2 ? contents[nth - 1] : contents[nth].subarray(0, 60));
  expect(await blame()).toEqual(expected);
  expect(await parsesDuring(blame)).toBe(1);
});

test('a cache that cannot be made is done without', async () => {
  const { blame, cache } = setUp();
  writeFileSync(path.join(cache, 'sdiff'), '');
  expect(await blame()).toEqual(await blame({ cache: false }));
});

test('a write that fails ends the writing, and not the run', () => {
  const cache = new DiskCache(makeFolder());
  cache.write('first', entryFor('a.py'));
  const [file] = filesIn(cache.folder);
  rmSync(file);
  mkdirSync(file);
  cache.write('first', entryFor('a.py'));
  cache.write('second', entryFor('a.py'));
  expect([cache.read('first'), cache.read('second')]).toEqual([undefined, undefined]);
});

test('a mutated entry is read rightly or not at all', () => {
  const cache = new DiskCache(makeFolder());
  const lineage = entryFor('données.py');
  cache.write('key', lineage);
  const [file] = filesIn(cache.folder);
  const intact = readFileSync(file);
  const mutation = fc.tuple(fc.nat(intact.length), fc.nat(20), fc.uint8Array({ maxLength: 4 }));
  const holds = ([at, cut, added]) => {
    writeFileSync(file, Buffer.concat([intact.subarray(0, at), added, intact.subarray(at + cut)]));
    expect([undefined, lineage]).toContainEqual(cache.read('key'));
  };
  fc.assert(fc.property(mutation, holds), FUZZING);
});

test('its size is bounded, and the newest entries stay', () => {
  const capacity = 4 * 2 ** 20;
  const cache = new DiskCache(makeFolder(), capacity);
  const large = entryFor('x'.repeat(2500));
  for (let nth = 0; nth < 2000; nth++) cache.write(`key ${nth}`, large);
  expect(filesIn(cache.folder).reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThanOrEqual(capacity);
  expect(cache.read('key 1999')).toEqual(large);
});

test('the owners of a long file are kept whole, until a commit or an option could change them', async () => {
  vi.stubEnv('XDG_CACHE_HOME', makeFolder());
  const lines = Array.from({ length: 400 }, (_, nth) => `variable${nth} = compute(${nth})\n`);
  const edited = lines.with(7, 'variable7 = compute(70)\n');
  const texts = [lines, edited, [...edited.slice(10), ...edited.slice(0, 10)]].map((each) => each.join(''));
  const { folder, ids, write, git } = makeRepository(versionsOf('a.py', texts));
  const blame = async (options) => {
    const lineage = vi.spyOn(Steps.prototype, 'lineage');
    const report = await blameFile('a.py', { cwd: folder, ...options });
    const tookSteps = lineage.mock.calls.length > 0;
    lineage.mockRestore();
    return { report, tookSteps };
  };
  const cold = await blame();
  write({ 'other.txt': 'More\n' });
  git('add', '.');
  git('commit', '-qm', 'Another file');
  expect(await blame()).toEqual({ report: cold.report, tookSteps: false });
  for (const options of [{ ignoreRevs: [ids.c2] }, { revision: `${ids.c2}..HEAD` }, { firstParent: true }]) {
    expect(await blame(options)).toEqual(await blame({ ...options, cache: false }));
  }
  git('replace', '--graft', ids.c2);
  expect(await blame()).toEqual(await blame({ cache: false }));
});
