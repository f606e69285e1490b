import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as library from '../src/index.ts';
import { editsOf, filesOf, ROOT, run } from './support/command.js';
import { makeFolder, makeRepository } from './support/repository.js';

const { blameFile, diffFiles, diffPaths, diffTexts, Trouble } = library;
const manual = readFileSync(`${ROOT}/docs/library.md`, 'utf8');
const examples = [...manual.matchAll(/```js\n(.*?)```\s+```text\n(.*?)```/gs)].map(([, code, output]) => ({
  code,
  output,
}));

describe("the manual's examples, in a project that has the package", () => {
  const { folder: cwd } = makeRepository(
    [
      'processes = 1\na = 0\nallactive = []\n',
      'processes = 2\na = 0\nallrecords = range(10)\nallactive = []\n',
      'a = 0\nallrecords = range(10)\nallactive = []\nprocesses = 2\n',
    ].map((text) => ({ files: { 'config.py': text } })),
  );
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] };
  const files = examples.map((_, nth) => `example${nth}.mts`);
  writeFileSync(`${cwd}/tsconfig.json`, JSON.stringify({ compilerOptions, files }));
  mkdirSync(`${cwd}/node_modules`);
  symlinkSync(ROOT, `${cwd}/node_modules/sdiff`);

  it('are all followed by their output', () => {
    expect(examples).toHaveLength(manual.match(/```js/g).length);
  });

  it.each(examples)('print what the manual says: %$', ({ code, output }) => {
    const ran = run(process.execPath, ['--input-type=module', '--eval', code], { cwd });
    expect(ran).toMatchObject({ stdout: output, stderr: '' });
  });

  it('pass a strict type check with no other types', () => {
    const misuse = "// @ts-expect-error\nawait (await import('sdiff')).diffTexts(1, 2);\n";
    for (const [nth, file] of files.entries()) writeFileSync(`${cwd}/${file}`, examples[nth].code + misuse);
    expect(run(`${ROOT}/node_modules/.bin/tsc`, [], { cwd })).toMatchObject({ stdout: '', status: 0 });
  });
});

describe('the library', () => {
  it('exports what the manual lists, and no more', () => {
    const listed = /## Exports(.*?)##/s.exec(manual)[1].match(/(?<=^\| `)\w+/gm);
    expect(Object.keys(library).sort()).toEqual(listed.sort());
  });

  it('compares bytes with text', async () => {
    const report = await diffTexts(Buffer.from('\ufeffa = 1\n', 'utf16le'), 'a = 1\n', { language: 'python' });
    expect(filesOf(report)).toEqual(['formatting file']);
  });

  it('gives the same answer for files in memory and on disk', async () => {
    const sides = [
      { 'same.py': 'a = 1\n', 'b.py': 'b = 1\n', constructor: 'gone' },
      { 'same.py': 'a = 1\n', 'b.py': 'b = 2\n' },
    ];
    const report = await diffFiles(...sides);
    expect(editsOf(report)).toEqual(['replace 1 => 2', 'delete gone']);
    expect(await diffPaths(...sides.map((files) => makeFolder(files)))).toEqual(report);
  });

  it('blames a file of a repository', async () => {
    const { folder, ids } = makeRepository([{ files: { 'a.py': 'a = 1\n' } }, { files: { 'a.py': 'a = 2\n' } }]);
    const { ranges } = await blameFile('a.py', { cwd: folder });
    expect(ranges.map(({ commit }) => commit)).toEqual([ids.c1, ids.c2]);
  });

  it('rejects bad input with Trouble', async () => {
    await expect(diffTexts('', '', { language: 'klingon' })).rejects.toThrow(Trouble);
    await expect(diffPaths('nowhere', 'nowhere')).rejects.toThrow(Trouble);
  });
});
