import { expect, test } from 'vitest';
import { diffTexts } from '../../src/index.ts';

const several = (write) => Array.from({ length: 8 }, (_, nth) => write(nth)).join('');

const YAML = `jobs:\n${several((nth) => `  job${nth}:\n    image: base\n    steps:\n      - make ${nth}\n`)}`;
const RUBY = `class Shelf\n${several((nth) => `  def take${nth}(slot)\n    fetch(slot, [${nth}])\n  end\n`)}end\n`;

test.each([
  ['a.yml', YAML, 'job2:', 'job2', [10, 13]],
  ['a.rb', RUBY, '[2])', '[2]', [8, 10]],
])('an error in %s touches only the lines near it', async (path, old, from, to, [first, last]) => {
  const { edits, files } = await diffTexts(old, old.replace(from, to), { path });
  const spans = edits.flatMap((edit) => [edit.old ?? [], edit.new ?? []].flat());
  expect(spans).not.toEqual([]);
  expect(spans.filter(({ line, endLine }) => line < first || endLine > last)).toEqual([]);
  expect(files[0].fallback).toMatch(/^syntax error/);
});

test.each([
  ['    image: base\n    steps:\n      - make 2', '      image: base\n    steps:\n      - make 2'],
  ['make 2', 'make  2'],
])('white space counts in the lines that the parser did not see: %j', async (from, to) => {
  const broken = YAML.replace('job2:', 'job2');
  expect((await diffTexts(broken, broken.replace(from, to), { path: 'a.yml' })).files[0].status).toBe('changed');
});
