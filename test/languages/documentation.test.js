import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EFFECT_RULES, SCOPE_RULES } from '../../grammars/semantics.ts';
import { diffTexts } from '../../src/index.ts';
import { builtInProfiles, detectProfile } from '../../src/languages/catalogue.ts';
import { Source } from '../../src/text/source.ts';
import { ABILITIES } from './abilities.js';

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

async function findsRename(language, code) {
  const { edits } = await diffTexts(code, code.replaceAll('total', 'sum'), { language });
  return edits.length === 1 && edits[0].type === 'rename';
}

async function firstWithVerdict(language, moves) {
  for (const [what, code] of Object.entries(moves)) {
    const [head, first, second, tail] = code.split(/[«¦»]/);
    const { edits } = await diffTexts(head + first + second + tail, head + second + first + tail, { language });
    const move = edits.find(({ type }) => type === 'move');
    if (move.effect.verdict !== 'unknown') return what;
  }
  return '';
}

test.each(rows)('the row of $name is true', async ({ name, files, renames, verdicts }) => {
  for (const file of files) {
    const detected = detectProfile(new Source(file, '')) ?? detectProfile(new Source(`a${file}`, ''));
    expect(detected?.name).toBe(name);
  }
  const { renames: code, ...moves } = ABILITIES[name] ?? {};
  if (name in SCOPE_RULES) expect(code, 'a sample in abilities.js').toBeDefined();
  if (name in EFFECT_RULES) expect(moves, 'samples in abilities.js').not.toEqual({});
  expect(renames).toBe(code && (await findsRename(name, code)) ? 'yes' : '');
  expect(verdicts).toBe(await firstWithVerdict(name, moves));
});

test('the reference has every rule that a profile uses', () => {
  const reference = page('adding-a-language.md');
  const rules = new Set(builtInProfiles.flatMap(Object.keys));
  expect([...rules].filter((rule) => !reference.includes(`\`${rule}\``))).toEqual([]);
});
