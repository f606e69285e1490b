import { expect, test } from 'vitest';
import { compareFiles } from '../../src/compare/compare.ts';
import { whyPaired } from '../../src/compare/why.ts';

const compare = (files) =>
  compareFiles(
    Object.entries(files).map(([path, [old, now]]) => ({ old: { path, content: old }, new: { path, content: now } })),
  );

const SEND = ['open()\nsend(mail, to)\nclose()\n', 'open()\nsend(mail, copy)\nclose()\n'];

test('names the pass, and adds up the score', async () => {
  const lines = whyPaired(await compare({ 'a.py': SEND }), '2');
  expect(lines.slice(0, 3)).toEqual([
    'new  a.py:2  send(mail, copy)',
    'old  a.py:2  send(mail, to)',
    'The pass "statements" paired it with a.py:2.',
  ]);
  const [score, ...terms] = lines
    .slice(5)
    .join(' ')
    .match(/[-+]?\d\.\d\d/g)
    .map(Number);
  expect(lines[6]).toContain('alone +0.18, parents paired +0.15');
  expect(terms.reduce((sum, term) => sum + term)).toBeCloseTo(score, 1);
});

test('says that a pair was undone', async () => {
  const old = 'def price(order):\n    if not express:\n        total = 0\n    return total\n';
  const now =
    'def fee():\n    if express:\n        rate = tariff.lookup(zone, weight)\n        extra = tariff.fuel(month)\ndef price(order):\n    total = fee()\n    return total\n';
  const lines = whyPaired(await compare({ 'a.py': [old, now] }), 'a.py:2');
  expect(lines).toContain('old  none');
  expect(lines).toContain('The pass "poor moves" parted them.');
});

test.each([
  ['two', /takes LINE or PATH:LINE/],
  ['2', /several files changed/],
  ['c.py:2', /no text file 'c.py'/],
  ['b.py:9', /no statement stands on line 9 of lib\/b.py/],
])('refuses %s', async (place, message) => {
  const comparison = await compare({ 'a.py': SEND, 'lib/b.py': SEND });
  expect(() => whyPaired(comparison, place)).toThrow(message);
});
