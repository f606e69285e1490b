import { afterEach, expect, test, vi } from 'vitest';
import { Workspace } from '../../src/index.ts';

afterEach(() => vi.restoreAllMocks());

/** The parts that a terminal of ten rows gets, where each look at the clock finds so many milliseconds gone. */
async function partsAt(pace) {
  const lines = Array.from({ length: 120 }, (_, nth) => `variable${nth} = ${nth}\n`);
  const blame = new Workspace().blame(
    [
      { path: 'a.py', author: 'Al', content: lines.join('') },
      { path: 'a.py', author: 'A name that is longer than most', content: lines.with(99, 'print()\n').join('') },
    ],
    {},
  );
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += pace));
  const parts = [];
  for await (const part of blame.render({ height: 10 })) parts.push(part);
  return parts;
}

test('where the first screen takes long, it is printed before the rest, in the same columns', async () => {
  const [top, rest] = await partsAt(1000);
  expect([top, rest].map((part) => part.match(/\n/g).length)).toEqual([10, 110]);
  expect(new Set(`${top}${rest}`.match(/.+/g).map((row) => row.search(/variable|print/))).size).toBe(1);
});

test('a quick answer is printed whole', async () => {
  expect(await partsAt(0)).toHaveLength(1);
});
