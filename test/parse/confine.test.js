import { expect, test } from 'vitest';
import { diffTexts } from '../../src/index.ts';

const several = (write) => Array.from({ length: 8 }, (_, nth) => write(nth)).join('');

const YAML = `jobs:\n${several((nth) => `  job${nth}:\n    image: base\n    steps:\n      - make ${nth}\n`)}`;

test('an error after which the parser reads no further touches only its own entry', async () => {
  const { edits, files } = await diffTexts(YAML, YAML.replace('job2:', 'job2'), { path: 'a.yml' });
  const spans = edits.flatMap((edit) => [edit.old ?? [], edit.new ?? []].flat());
  expect(Math.min(...spans.map(({ line }) => line))).toBe(10);
  expect(Math.max(...spans.map(({ endLine }) => endLine))).toBeLessThanOrEqual(13);
  expect(files[0].fallback).toMatch(/^syntax error at line 1\d/);
});

test.each([
  ['    image: base\n    steps:\n      - make 2', '      image: base\n    steps:\n      - make 2'],
  ['make 2', 'make  2'],
])('white space counts in the lines that the parser did not see: %j', async (from, to) => {
  const broken = YAML.replace('job2:', 'job2');
  expect((await diffTexts(broken, broken.replace(from, to), { path: 'a.yml' })).files[0].status).toBe('changed');
});
