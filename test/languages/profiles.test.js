import { expect, test } from 'vitest';
import { builtInProfiles } from '../../src/languages/catalogue.ts';
import { unknownMentions } from '../support/vocabulary.js';

const SELECTOR_LISTS = `blocks statements declarations keys lists separators names literals comments strings prose holes
  unbroken lineStarts aligned adjoining verbatim spaced optional parentheses transparent merged leading titles`.split(
  /\s+/,
);
const SELECTOR_TABLES = ['spacing', 'padding', 'kinds', 'spelling', 'labels'];

const selectorsOf = (profile) => [
  ...SELECTOR_LISTS.flatMap((name) => profile[name] ?? []),
  ...SELECTOR_TABLES.flatMap((name) => Object.keys(profile[name] ?? {})),
  ...Object.values(profile.markup ?? {}).flat(),
  ...(profile.quoting?.except ?? []),
  ...['groups', 'bounds', 'needed'].flatMap((name) => profile.precedence?.[name] ?? []),
  ...(profile.precedence?.levels ?? []).flatMap(([, ...operators]) => operators),
  ...(profile.gaps ?? []).flatMap(({ within }) => within ?? []),
  ...(profile.lexing?.unparsed ?? []),
  ...(profile.embedded ?? []).map((embedding) => embedding.in),
];

test.each(builtInProfiles.filter(({ parser }) => ['tree-sitter', 'peg'].includes(parser.type)))(
  '$name names only kinds and fields that its grammar has',
  async (profile) => {
    expect(await unknownMentions(profile, selectorsOf(profile))).toEqual([]);
  },
);

test.each([
  ['name or alias', ({ name, aliases = [] }) => [name, ...aliases]],
  ['extension', ({ detect }) => detect?.extensions ?? []],
  ['file name', ({ detect }) => detect?.fileNames ?? []],
  ['interpreter', ({ detect }) => detect?.interpreters ?? []],
])('no %s belongs to two languages', (_, listOf) => {
  const all = builtInProfiles.flatMap(listOf);
  expect(all.filter((each, nth) => all.indexOf(each) !== nth)).toEqual([]);
});
