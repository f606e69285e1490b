import { symlinkSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Parsers } from '../../../src/parse/parsers.ts';
import { compilePattern } from '../../../src/parse/project/pattern.ts';
import { parseSettings } from '../../../src/parse/project/settings.ts';
import { Source } from '../../../src/text/source.ts';
import { FUZZING } from '../../support/fuzzing.js';
import { meanTheSame, TABLES, textsWith } from '../../support/grammars.js';
import { makeFolder, writeFiles } from '../../support/repository.js';

const settingsOf = (...languages) => JSON.stringify({ languages });
const projectWith = (languages, files = {}) => makeFolder({ '.sdiff.json': settingsOf(...languages), ...files });
const tables = { files: '*.tbl', grammar: 'tools/Tables.g4' };

test('the first entry that fits gives the language, from any folder of the project', async () => {
  const entries = [
    { files: 'lib/old/**', language: 'text' },
    tables,
    { files: ['SConstruct', '*.js'], language: 'python' },
  ];
  const parsers = new Parsers({ projectRoot: path.join(projectWith(entries, { 'tools/Tables.g4': TABLES }), 'lib') });
  const names = ['old/a.tbl', 'new/a.tbl', 'SConstruct', 'a.js', 'a.java'].map((file) =>
    parsers.languageOf(new Source(file, '')),
  );
  expect(await Promise.all(names)).toEqual(['text', 'tables', 'python', 'python', 'java']);
  expect(await parsers.languageOf(new Source('a', ''), 'tables')).toBe('tables');
});

test('a repository does not take the project file of a folder around it', async () => {
  const folder = projectWith([{ files: '*', language: 'python' }], { 'inner/.git/HEAD': '' });
  expect(await new Parsers({ projectRoot: path.join(folder, 'inner') }).languageOf(new Source('a', ''))).toBe('text');
});

test('a profile adds rules, and its roles take the place of those inferred', async () => {
  const profile = { keys: 'table > NAME', spelling: { NAME: 'any-case' } };
  const parsers = new Parsers({ projectRoot: projectWith([{ ...tables, profile }], { 'tools/Tables.g4': TABLES }) });
  const parse = (text) => parsers.parse(new Source('a.tbl', text));
  expect(textsWith(await parse('TABLE t BEGIN ITEM a; END'), 'Key')).toEqual(['t']);
  expect(await meanTheSame(parse, 'TABLE t BEGIN END', 'TABLE T BEGIN END')).toBe(true);
});

test('the fingerprint covers the project file and all files of its grammars', async () => {
  const files = {
    'tools/Tables.g4': 'grammar Tables; import Words; a : WORD ;',
    'tools/Words.g4': 'lexer grammar Words;',
  };
  const projectRoot = projectWith([tables], files);
  const prints = new Set();
  const changes = [
    {},
    { 'tools/Words.g4': 'lexer grammar Words; ' },
    { '.sdiff.json': settingsOf({ ...tables, start: 'a' }) },
  ];
  for (const change of changes) {
    writeFiles(projectRoot, change);
    prints.add(await new Parsers({ projectRoot }).fingerprint());
  }
  expect(prints.size).toBe(3);
});

describe('a project file is refused', () => {
  const refusal = (projectRoot) => expect(new Parsers({ projectRoot }).prepare()).rejects;
  const python = { files: '*.x', language: 'python' };

  test.each([
    [{ files: '*.x', grammar: 'x.wasm' }, 'only --grammar may load'],
    [{ ...python, profile: { names: 'a:text(/(a+)+$/)' } }, 'may not use :text'],
    [{ ...python, profile: { names: 'a:has(b:has(c))' } }, 'too intricate'],
    [{ ...python, profile: { obstacles: '(a+)+$' } }, "has no field 'obstacles'"],
    [{ ...python, profile: { names: 'a >' } }, 'languages[0].profile.names: selector'],
    [{ ...python, files: '(a+)+b' }, 'only the wildcards'],
    [{ ...python, files: '*a*a*a*a*b' }, 'more than 3 wildcards'],
    [{ ...python, language: 'klingon' }, "unknown language 'klingon'"],
    [{ ...python, grammar: 'G.g4' }, "either 'language' or 'grammar'"],
    [{ language: 'python' }, "needs the field 'files'"],
    [tables, 'Tables.g4: no such file'],
  ])('for %j', (entry, message) => refusal(projectWith([entry])).toThrow(message));

  test('with the line at which it is not JSON', () =>
    refusal(makeFolder({ '.sdiff.json': '{\n"languages": []\n"more": 1 }' })).toThrow(/\.sdiff\.json: line 3 /));

  test('if a path, a link or an import leads out of the project', async () => {
    const outside = path.join(makeFolder({ 'Tables.g4': TABLES }), 'Tables.g4');
    const linked = projectWith([tables], { 'tools/empty': '' });
    const importing = projectWith([{ files: '*', grammar: 'tools/G.g4' }], {
      'tools/G.g4': 'grammar G; import Tables; a : table ;',
    });
    for (const folder of [linked, importing]) symlinkSync(outside, path.join(folder, 'tools/Tables.g4'));
    const climbing = projectWith([{ files: '*', grammar: path.relative(linked, outside) }]);
    for (const folder of [linked, importing, climbing, projectWith([{ files: '*', grammar: outside }])]) {
      await refusal(folder).toThrow('lies outside the project');
    }
  });
});

test.each([
  ['*.tbl', ['a.tbl', 'x/y/.a.tbl'], ['a.tbl/b', 'a.tblx']],
  ['/a.{c,h}', ['a.c', 'a.h'], ['x/a.c']],
  ['data/', ['data/a', 'data/x/y'], ['x/data/a']],
  ['src/**/gen/[a-c]?.c++', ['src/gen/a1.c++', 'src/x/y/gen/c2.c++'], ['src/gen/d1.c++', 'src/gen/a1.cc']],
  [`${'**/a/'.repeat(30)}b`, [], ['a/'.repeat(1000)]],
])('the pattern %s', (pattern, fitting, others) => {
  expect([...fitting, ...others].filter(compilePattern(pattern))).toEqual(fitting);
});

test('any text gives settings that work, or trouble', () => {
  const sound = settingsOf(
    { files: ['**/a/*.{x,y}', '[a-z]?'], grammar: ['G.g4'], start: 'a', profile: { commentStyles: [{ open: '#' }] } },
    { files: 'b/', language: 'java', profile: { lists: ['a|b:not(c) > ","'], spelling: { a: 'number' } } },
  );
  const pieces = fc.constantFrom('', ...'"\\*{}[]():,/|>-^!.+', 'null', '__proto__', 'constructor', '..', '\\u0000');
  const edits = fc.array(fc.tuple(fc.nat(sound.length), fc.nat(2), pieces), { minLength: 1, maxLength: 3 });
  const mutated = edits.map((list) =>
    list.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), sound),
  );
  const entries = fc.dictionary(
    fc.constantFrom('files', 'language', 'grammar', 'profile'),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const isHandled = (text) => {
    try {
      return parseSettings(text).every(({ files }) => files.every((fits) => typeof fits('x/a/b.y') === 'boolean'));
    } catch (error) {
      return error.name === 'Trouble';
    }
  };
  fc.assert(fc.property(fc.oneof(mutated, mutated, entries.map(settingsOf)), isHandled), FUZZING);
});
