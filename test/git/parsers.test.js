import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Trouble } from '../../src/errors/trouble.ts';
import { parseAttributes, parseConfig, parseHistory, parseRawDiff } from '../../src/git/command/output.ts';
import { runGit } from '../../src/git/command/run.ts';
import { parseCommit } from '../../src/git/commits.ts';
import { parseConfigFile } from '../../src/git/isomorphic/config-files.ts';
import { readIndex } from '../../src/git/isomorphic/index-file.ts';
import { Mailmap } from '../../src/git/mailmap.ts';
import { openRepository } from '../../src/git/open.ts';
import { listFiles } from '../../src/git/trees.ts';
import { decodeName, encodeName } from '../../src/text/file-names.ts';
import { FUZZING } from '../support/fuzzing.js';
import { makeFolder, makeRepository } from '../support/repository.js';

const { folder, ids } = makeRepository([
  { files: { 'a b.py': '1', é: '2', '.gitattributes': '*.py -diff text=auto' } },
  { files: { 'a b.py': '3', é: null, new: '4' } },
]);
const output = (line) => runGit(folder, line.split(' '));
const scratch = makeFolder();

const READERS = {
  'a raw diff': [await output('diff --raw -z --no-abbrev c1 c2'), parseRawDiff],
  'a history': [await output('rev-list --format=%T%x20%ct%x20%P c2'), parseHistory],
  attributes: [await output('check-attr -z diff text eol -- a.py b'), parseAttributes],
  settings: [await output('config --list -z'), parseConfig],
  'a file of settings': [readFileSync(`${folder}/.git/config`), (bytes) => parseConfigFile(`${bytes}`)],
  'a commit': [await output('cat-file commit c2'), (bytes) => parseCommit(ids.c2, bytes)],
  'a mailmap': [Buffer.from('A <a@x> B <b@x>\n<c@x> <d@x>\n'), (bytes) => new Mailmap(`${bytes}`)],
  'a tree': [
    await output('cat-file tree c1'),
    (content) => listFiles({ read: async (id) => ({ type: id === ids.c1 ? 'tree' : 'blob', content }) }, ids.c1),
  ],
  'an index': [
    readFileSync(`${folder}/.git/index`),
    (bytes) => {
      writeFileSync(`${scratch}/index`, bytes);
      return readIndex(scratch);
    },
  ],
};

const splice = fc.record({ at: fc.nat(), length: fc.nat(20), put: fc.uint8Array({ maxLength: 3 }) });

function damaged(sound, splices) {
  return splices.reduce((bytes, { at, length, put }) => {
    const start = at % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(start + length)]);
  }, sound);
}

describe('damaged input is read or refused with a message', () => {
  it.each(Object.keys(READERS))('%s', async (name) => {
    const [sound, read] = READERS[name];
    expect(await read(sound)).toBeTruthy();
    const property = fc.asyncProperty(fc.array(splice, { minLength: 1, maxLength: 4 }), async (splices) => {
      try {
        await read(damaged(sound, splices));
      } catch (error) {
        expect(error).toBeInstanceOf(Trouble);
      }
    });
    await fc.assert(property, FUZZING);
  });
});

it('gives back the bytes of any name', () => {
  const name = fc.oneof(fc.uint8Array(), fc.string({ unit: 'binary' })).map((each) => Buffer.from(each));
  fc.assert(
    fc.property(name, (bytes) => encodeName(decodeName(bytes)).equals(bytes)),
    FUZZING,
  );
});

it("cuts git's stream of objects in the right places, whatever their sizes", async () => {
  const sizes = [0, 1, 65_535, 65_536, 300_000, ...fc.sample(fc.nat(9000), { numRuns: 200, seed: 1 })];
  const contents = sizes.map((size, nth) => Buffer.alloc(size, `${nth} blob 1\n`));
  const made = makeRepository([{ files: { ...contents } }]);
  const repository = await openRepository(made.folder);
  const entries = await listFiles(repository, made.git('rev-parse', 'HEAD^{tree}'));
  const wasRead = async ({ id, path }) => (await repository.read(id)).content.equals(contents[path]);
  expect(await Promise.all(entries.map(wasRead))).toEqual(sizes.map(() => true));
  repository.close();
});
