import { expect, test } from 'vitest';
import { diffTexts } from '../../src/index.ts';
import { builtInProfiles } from '../../src/languages/catalogue.ts';
import { editLines, fixtures } from '../support/fixtures.js';

/** The cases that every language has, with what must hold whatever `expected.txt` says. */
const REQUIRED = {
  move: (types) => expect(types).toEqual(['move']),
  replace: (types) => expect(new Set(types)).toEqual(new Set(['replace'])),
  formatting: (types) => expect(types).toEqual([]),
  'white-space': (types) => expect(types).not.toEqual([]),
};

test.each(fixtures)('$language: $name', async (fixture) => {
  const report = await diffTexts(fixture.old, fixture.new, { path: fixture.path });
  const [{ language, status, fallback }] = report.files;
  const lines = editLines(report);
  await expect(`${[status, ...lines].join('\n')}\n`).toMatchFileSnapshot(fixture.expected);
  expect({ language, fallback }).toEqual({ language: fixture.language, fallback: null });
  REQUIRED[fixture.name]?.(lines.map((line) => line.split(' ')[0]));
});

test.each(builtInProfiles.filter(({ name }) => name !== 'text'))('$name has every required case', ({ name }) => {
  const cases = fixtures.filter(({ language }) => language === name);
  expect(cases.map((each) => each.name)).toEqual(expect.arrayContaining(Object.keys(REQUIRED)));
  const trap = cases.find((each) => each.name === 'white-space');
  expect(trap.new.replace(/\s/g, '')).toBe(trap.old.replace(/\s/g, ''));
});
