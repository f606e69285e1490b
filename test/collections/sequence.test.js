import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alignEqual, keepInOrder, UNPAIRED } from '../../src/collections/sequence.ts';
import { FUZZING } from '../support/fuzzing.js';

test('an alignment pairs only equal items, in order', () => {
  const numbers = fc.array(fc.nat(6), { maxLength: 60 });
  const property = fc.property(numbers, numbers, (old, now) => {
    const pairs = [...alignEqual(old, now).entries()].filter(([, place]) => place !== UNPAIRED);
    expect(pairs.every(([at, place], nth) => old[at] === now[place] && place > (pairs[nth - 1]?.[1] ?? -1))).toBe(true);
    expect(pairs.length > 0).toBe(old.some((item) => now.includes(item)));
  });
  fc.assert(property, FUZZING);
});

test('of two orders the heavier stays', () => {
  const alignment = Int32Array.of(2, 0, 1);
  keepInOrder(alignment, (at) => (at === 0 ? 5 : 2));
  expect([...alignment]).toEqual([2, UNPAIRED, UNPAIRED]);
});
