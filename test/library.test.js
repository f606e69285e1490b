import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as library from '../src/index.ts';
import { editsOf, filesOf, ROOT, run } from './support/command.js';
import { makeFolder, makeRepository } from './support/repository.js';

const { blameFile, diffFiles, diffPaths, diffTexts, Trouble } = library;
const manual = readFileSync(`${ROOT}/docs/library.md`, 'utf8');
const blockIn = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(manual)[1];

describe("the manual's example, in a project that has the package", () => {
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] };
  const cwd = makeFolder({
    'example.mjs': blockIn('js'),
    'typed.mts': `${blockIn('js')}\n// @ts-expect-error\nawait diffTexts(1, 2);\n`,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['typed.mts'] }),
  });
  mkdirSync(`${cwd}/node_modules`);
  symlinkSync(ROOT, `${cwd}/node_modules/sdiff`);

  it('prints what the manual says', () => {
    expect(run(process.execPath, ['example.mjs'], { cwd })).toMatchObject({ stdout: blockIn('text'), stderr: '' });
  });

  it('passes a strict type check with no other types', () => {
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
