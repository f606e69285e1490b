import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Budget } from '../../../src/parse/budget.ts';
import { withoutWhiteSpace } from '../../../src/text/characters.ts';
import { FUZZING } from '../../support/fuzzing.js';
import { nonSpaceInLeaves, parserFor, TABLES, textsWith } from '../../support/grammars.js';
import { makeFolder } from '../../support/repository.js';

const faultsOf = (tree) => tree.files[0].faults.map(({ offset, message }) => `${offset}: ${message}`);

describe('grammar files', () => {
  test('may be split and imported, with modes and channels', async () => {
    const parse = parserFor({
      'PageParser.g4':
        'parser grammar PageParser; options { tokenVocab = PageLexer; } import Holes; page : (TEXT | hole)* EOF ;',
      'Holes.g4': 'parser grammar Holes; hole : OPEN NAME CLOSE ;',
      'PageLexer.g4': `lexer grammar PageLexer; channels { NOTES } // import Nothing;
        OPEN : '{' -> pushMode(CODE) ; TEXT : ~'{'+ ;
        mode CODE; CLOSE : '}' -> popMode ; NAME : [a-z]+ ; NOTE : '!' [a-z]* -> channel(NOTES) ;`,
    });
    const tree = await parse('Dear {name!todo}');
    expect(faultsOf(tree)).toEqual([]);
    expect(tree.files[0].language.name).toBe('page');
    expect(textsWith(tree, 'Comment')).toEqual(['!todo']);
  });

  test.each([
    [{ 'G.g4': 'grammar G;\nstart : missing EOF ;' }, /G\.g4:2:9: reference to undefined rule: missing/],
    [{ 'G.g4': 'grammar G;\n\nstart : ( EOF ;' }, /G\.g4:3:\d+: syntax error/],
    [{ 'G.g4': "grammar G;\na : b 'x' ;\nb : a | 'y' ;" }, /G\.g4:2:1: .*left-recursive/],
    [{ 'G.g4': 'grammar G;\nimport H;\na : b ;' }, /G\.g4:2: cannot find the grammar H\.g4/],
    [{ 'G.g4': 'grammar G;\nimport H;\na : b ;', 'H.g4': 'parser grammar H;\n\n\nb : c ;' }, /H\.g4:4:5: /],
    [{ 'G.g4': "lexer grammar G; A : 'a' ;" }, /is a lexer grammar/],
    [{ 'G.g4': 'parser grammar G; a : A ;' }, /names no lexer grammar/],
    [{ 'G.txt': '' }, /a grammar is an ANTLR 4 file/],
    [{ 'G.wasm': 'text' }, /G\.wasm: is no tree-sitter grammar/],
  ])('with a fault are refused by name: %j', async (files, message) => {
    await expect(parserFor(files)('')).rejects.toMatchObject({
      name: 'Trouble',
      message: expect.stringMatching(message),
    });
  });

  test('may start at any rule that they have', async () => {
    expect(faultsOf(await parserFor({ 'Tables.g4': TABLES }, { start: 'item' })('ITEM a;'))).toEqual([]);
    await expect(parserFor({ 'Tables.g4': TABLES }, { start: 'row' })('')).rejects.toThrow("no parser rule 'row'");
  });

  test('have their code left out, with one warning', async () => {
    const warn = vi.fn();
    const grammar =
      "grammar G; options { language = JavaScript; } a : {false}? X { process.exit(1); } ; X : 'x' {false}? ;";
    const parse = parserFor({ 'G.g4': grammar }, { warn });
    expect([...faultsOf(await parse('x')), ...faultsOf(await parse('x'))]).toEqual([]);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/actions are not run/)]]);
  });
});

test('the compiled grammar is cached, and a damaged entry is ignored', async () => {
  const cache = makeFolder();
  vi.stubEnv('XDG_CACHE_HOME', cache);
  const parse = () => parserFor({ 'Tables.g4': TABLES })('TABLE t BEGIN END');
  const { hash } = await parse();
  const folder = path.join(cache, 'sdiff/grammars');
  const entry = path.join(folder, readdirSync(folder, { recursive: true }).at(-1));
  const sound = readFileSync(entry, 'utf8');
  for (const damaged of [sound.replace('"table"', '"fable"'), sound.slice(0, 200), '']) {
    writeFileSync(entry, damaged);
    expect((await parse()).hash).toEqual(hash);
    expect(readFileSync(entry, 'utf8')).toBe(sound);
  }
  vi.stubEnv('XDG_CACHE_HOME', entry);
  expect((await parse()).hash).toEqual(hash);
  vi.unstubAllEnvs();
});

describe('input with errors', () => {
  const parse = parserFor({ 'Tables.g4': TABLES });

  test('keeps its structure around them', async () => {
    const tree = await parse('TABLE t BEGIN ITEM a; 7 8 ITEM ? b; ITEM c; END');
    expect(faultsOf(tree)).toEqual(["22: unexpected '7'; expected 'END' or 'ITEM'", "31: no token matches '?'"]);
    expect(textsWith(tree, 'Statement').slice(1)).toEqual(['ITEM a;', '7 8', 'ITEM ? b;', 'ITEM c;']);
  });

  test('includes what is left after the start rule', async () => {
    const tree = await parserFor({ 'Tables.g4': TABLES }, { start: 'item' })('ITEM a; ITEM b;');
    expect(faultsOf(tree)).toEqual(["8: unexpected 'ITEM' after the end of the rule item"]);
  });

  test('loses no text', async () => {
    const pieces = fc.constantFrom(
      'TABLE',
      'BEGIN',
      'END',
      'ITEM',
      'x',
      '1',
      ';',
      '#',
      '?',
      '😀',
      ' ',
      ' ',
      '\n',
      '\r\n',
    );
    const keepsAll = async (parts) =>
      nonSpaceInLeaves(await parse(parts.join(''))) === withoutWhiteSpace(parts.join(''));
    await fc.assert(fc.asyncProperty(fc.array(pieces, { maxLength: 30, size: 'max' }), keepsAll), FUZZING);
  });

  test('ends, though a token may be empty and a mode be popped too often', async () => {
    const tree = await parserFor({ 'G.g4': "grammar G; a : (A | B)* EOF ; A : 'a'* ; B : 'b' -> popMode ;" })('ab?b');
    expect(nonSpaceInLeaves(tree)).toBe('ab?b');
  });
});

test('a lexer command may start with a capital', async () => {
  const parse = parserFor({ 'G.g4': "grammar G; a : 'x'* EOF ; A : ' ' -> Skip ; B : '#' -> Channel(HIDDEN) ;" });
  expect(faultsOf(await parse('x #x'))).toEqual([]);
});

test('a choice that only the enclosing rule can settle is made rightly, each time', async () => {
  const parse = parserFor({
    'G.g4': "grammar G; a : ('$' b | '@' c)* EOF ; b : e 'x' ; c : e 'n' 'x' ; e : 'n' | ; W : ' ' -> skip ;",
  });
  const tree = await parse('$ n x @ n x '.repeat(50));
  expect(faultsOf(tree)).toEqual([]);
  expect(tree.children(0)).toHaveLength(100);
});

test('a wildcard may have a label, and a grammar any file name', async () => {
  const parse = parserFor({ 'Other.g4': "grammar G; a : '(' inner=.+? ')' EOF ; X : 'x' ;" });
  expect(faultsOf(await parse('(xx)'))).toEqual([]);
});

test('the end of the file may be one of a set', async () => {
  const parse = parserFor({ 'G.g4': "grammar G; a : 'x' (';' | EOF) ;" });
  expect(faultsOf(await parse('x'))).toEqual([]);
});

describe('limits', () => {
  test('10,000 levels are parsed', async () => {
    const tree = await parserFor({ 'G.g4': "grammar G; a : e EOF ; e : '(' e ')' | 'x' ;" })(
      `${'('.repeat(10_000)}x${')'.repeat(10_000)}`,
    );
    expect(tree.files[0].fallback).toBeNull();
    expect(tree.size).toBe(30_002);
  });

  // Each level has to look to its end before it can choose.
  const SLOW = { 'G.g4': "grammar G; a : e EOF ; e : '(' e ')' '!' | '(' e ')' | 'x' ;" };
  const nested = (depth) => `${'('.repeat(depth)}x${')'.repeat(depth)}`;

  test('a parse past its budget falls back to text, and says why', async () => {
    const [file] = (await parserFor(SLOW, { effort: 0.001 })(nested(300))).files;
    expect([file.language.name, file.fallback]).toEqual(['text', expect.stringContaining('budget')]);
  });

  test('so does one past its time limit', async () => {
    const [file] = (await parserFor(SLOW, { timeLimit: 1e-9 })(nested(3))).files;
    expect(file.fallback).toContain('ran out of time');
  });

  test('a file is charged the same, whatever was parsed before it', async () => {
    const spend = vi.spyOn(Budget.prototype, 'spend');
    const parse = parserFor(SLOW);
    const charge = async (text) => {
      await parse(text);
      return spend.mock.contexts.at(-1).spent;
    };
    const first = await charge(nested(6));
    await charge(nested(9));
    expect(await charge(nested(6))).toBe(first);
    spend.mockRestore();
  });
});
