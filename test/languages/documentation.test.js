import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EFFECT_RULES, SCOPE_RULES } from '../../grammars/semantics.ts';
import { builtInProfiles, detectProfile } from '../../src/languages/catalogue.ts';
import { Source } from '../../src/text/source.ts';

const page = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');

const rows = page('languages.md')
  .match(/^\| `.*/gm)
  .map((row) => {
    const [, name, files, renames, verdicts] = row.split('|').map((cell) => cell.replaceAll('`', '').trim());
    return { name, files: files.split(' ').filter(Boolean), renames, verdicts };
  });

test('the table lists every language', () => {
  expect(rows.map(({ name }) => name)).toEqual(builtInProfiles.map(({ name }) => name).sort());
});

test.each(rows)('the row of $name is true', ({ name, files, renames, verdicts }) => {
  for (const file of files) {
    const detected = detectProfile(new Source(file, '')) ?? detectProfile(new Source(`a${file}`, ''));
    expect(detected?.name).toBe(name);
  }
  expect(renames).toBe(name in SCOPE_RULES ? 'yes' : '');
  expect(verdicts).toBe(name in EFFECT_RULES ? 'yes' : '');
});

test('the reference has every rule that a profile uses', () => {
  const reference = page('adding-a-language.md');
  const rules = new Set(builtInProfiles.flatMap(Object.keys));
  expect([...rules].filter((rule) => !reference.includes(`\`${rule}\``))).toEqual([]);
});
