import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Parsers } from '../../src/parse/parsers.ts';
import { assetPath } from '../../src/system/assets.ts';
import { Source } from '../../src/text/source.ts';
import { TABLES, textsWith } from '../support/grammars.js';
import { makeFolder, writeFiles } from '../support/repository.js';

const languagesOf = (parsers, paths) => Promise.all(paths.map((each) => parsers.languageOf(new Source(each, ''))));

describe('a grammar of the options', () => {
  const folder = makeFolder({ 'Tables.g4': TABLES });
  const grammars = [path.join(folder, 'Tables.g4')];
  const files = ['a.py', 'older.py', 'b.js', 'c.tbl'];

  test('applies to every file, or to the kinds named and to what no language claims', async () => {
    expect(await languagesOf(new Parsers({ grammars }), files)).toEqual(['tables', 'tables', 'tables', 'tables']);
    expect(await languagesOf(new Parsers({ grammars, named: [] }), files)).toEqual([
      'python',
      'python',
      'javascript',
      'tables',
    ]);
    expect(await languagesOf(new Parsers({ grammars, named: ['a.py'] }), files)).toEqual([
      'tables',
      'tables',
      'javascript',
      'tables',
    ]);
  });

  test('is part of the fingerprint', async () => {
    const prints = [await new Parsers().fingerprint(), await new Parsers({ grammars }).fingerprint()];
    prints.push(await new Parsers({ grammars, start: 'item' }).fingerprint());
    writeFiles(folder, { 'Tables.g4': TABLES.replace('ITEM', 'FIELD') });
    prints.push(await new Parsers({ grammars }).fingerprint());
    expect(new Set(prints).size).toBe(4);
  });

  test('does not go with a language, and a start rule needs one', async () => {
    await expect(new Parsers({ grammars, language: 'python' }).prepare()).rejects.toThrow('not both');
    await expect(new Parsers({ start: 'item' }).prepare()).rejects.toThrow('--start needs --grammar');
  });
});

test('the roles of a tree-sitter grammar are inferred from its names', async () => {
  const parsers = new Parsers({ grammars: [assetPath('grammars', 'tree-sitter-java.wasm')] });
  const tree = await parsers.parse(new Source('a.x', 'class A { void f() { g(1, "s"); /* note */ h(); } }'));
  expect(tree.files[0].language.name).toBe('java.wasm');
  expect(textsWith(tree, 'Key')).toEqual(['A', 'f']);
  expect(textsWith(tree, 'Statement')).toEqual(expect.arrayContaining(['g(1, "s");', 'h();']));
  expect(textsWith(tree, 'List')).toContain('(1, "s")');
  expect(['String', 'Literal', 'Word'].map((role) => textsWith(tree, role))).toEqual([['"s"'], ['1'], ['note']]);
});
