import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Language as Grammar } from 'web-tree-sitter';
import { builtInProfiles, profileNamed } from '../../src/languages/catalogue.ts';
import { assetPath } from '../../src/parse/assets.ts';
import { startRuntime } from '../../src/parse/tree-sitter/runtime.ts';
import { kinds as allKinds, Kind } from '../../src/syntax/kinds.ts';
import { compileSelector } from '../../src/syntax/selector.ts';

const SELECTOR_LISTS = `blocks statements declarations keys lists separators names literals comments strings prose holes
  unbroken verbatim spaced optional parentheses transparent merged leading`.split(/\s+/);
const SELECTOR_TABLES = ['spacing', 'padding', 'kinds', 'spelling', 'labels'];

const ADDED_KINDS = Object.values(Kind).map((kind) => allKinds.names[kind]);

const selectorsOf = (profile) => [
  ...SELECTOR_LISTS.flatMap((name) => profile[name] ?? []),
  ...SELECTOR_TABLES.flatMap((name) => Object.keys(profile[name] ?? {})),
  ...Object.values(profile.markup ?? {}).flat(),
  ...(profile.lexing?.unparsed ?? []),
  ...(profile.embedded ?? []).map((embedding) => embedding.in),
];

/** The kinds and fields of the language's trees, with those of the languages embedded in it. */
async function vocabularyOf(profile) {
  await startRuntime();
  const grammar = Grammar.loadSync(new WebAssembly.Module(readFileSync(assetPath('grammars', profile.parser.file))));
  const kinds = Array.from({ length: grammar.nodeTypeCount }, (_, id) =>
    grammar.nodeTypeIsNamed(id) ? grammar.nodeTypeForId(id) : `"${grammar.nodeTypeForId(id)}"`,
  );
  const guests = new Set(profile.embedded?.map(({ language }) => profileNamed(language)));
  const inner = await Promise.all([...guests].map(vocabularyOf));
  return {
    kinds: [...ADDED_KINDS, ...kinds, ...inner.flatMap((each) => each.kinds)],
    fields: [...grammar.fields, ...inner.flatMap((each) => each.fields)],
  };
}

describe.each(builtInProfiles.filter(({ parser }) => parser.type === 'tree-sitter'))('$name', (profile) => {
  test('names only kinds and fields that its grammar has', async () => {
    const known = await vocabularyOf(profile);
    const unknown = selectorsOf(profile).flatMap((selector) => {
      const { kinds, fields } = compileSelector(selector).mentions;
      return [
        ...kinds.filter((kind) => !known.kinds.includes(kind)),
        ...fields.filter((field) => !known.fields.includes(field)).map((field) => `${field}=`),
      ];
    });
    expect([...new Set(unknown)]).toEqual([]);
  });
});

test.each([
  ['name or alias', ({ name, aliases = [] }) => [name, ...aliases]],
  ['extension', ({ detect }) => detect?.extensions ?? []],
  ['file name', ({ detect }) => detect?.fileNames ?? []],
  ['interpreter', ({ detect }) => detect?.interpreters ?? []],
])('no %s belongs to two languages', (_, listOf) => {
  const all = builtInProfiles.flatMap(listOf);
  expect(all.filter((each, nth) => all.indexOf(each) !== nth)).toEqual([]);
});
