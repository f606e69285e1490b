import { expect, test } from 'vitest';
import { parse } from '../support/trees.js';

const ENTRY = 'part:\n  needs:\n    - "base"\n\n  note: |\n    first\n    second\n';
const ENTRY_LINES = 7;

test.each([0, 1, 2, 3, 4, 5, 6])(
  'long YAML parses alike when %i blank lines shift its overflowing line',
  async (shift) => {
    const short = await parse('a.yml', ENTRY.repeat(2));
    const long = await parse('a.yml', '\n'.repeat(2 ** 15 - ENTRY_LINES - shift) + ENTRY.repeat(2));
    expect(long.files[0].fallback).toBeNull();
    expect(long.hash[0]).toBe(short.hash[0]);
  },
);

test('YAML parses past the second overflow', async () => {
  const tree = await parse('a.yml', `a: 1${'\n'.repeat(2 ** 15)}b: 2${'\n'.repeat(2 ** 16 - 1)}c: 3\nd: 4\n`);
  expect(tree.hash[0]).toBe((await parse('a.yml', 'a: 1\nb: 2\nc: 3\nd: 4\n')).hash[0]);
});
