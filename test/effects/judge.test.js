import { describe, expect, test } from 'vitest';
import { effectOf, effectOfSwap, effectsOf, judged } from './moves.js';
import { SWAPS } from './swaps.js';

describe.each(Object.entries(SWAPS))('in %s', (path, byVerdict) => {
  const cases = Object.entries(byVerdict).flatMap(([verdict, programs]) => programs.map((text) => [verdict, text]));
  test.each(cases)('%s: %j', async (verdict, text) => {
    expect(await effectOfSwap(path, text)).toMatchObject({ verdict });
  });
});

describe('reasons', () => {
  test.each([
    ['«processes = 2»\n«allrecords = range(10)»\n', 'nothing it passes uses `processes`'],
    ['rate = 1\n«rate = 2»\n«price = rate * 100»\n', 'now writes `rate` after line 2 reads it'],
    ['def show():\n    print(n)\n«n = 1 + 2 + 3»\n«show()»\n', 'now reads `n` in `show()` before line 4 writes it'],
    ['def f():\n    «go()»\n    «return [1, 2, 3]»\n', 'now stands after `return` on line 2'],
    ['«n = 1»\n«write(record, 2, 3)»\n', 'now stands after `write(record, 2, 3)` on line 1, which may run any code'],
  ])('%j: %s', async (text, reason) => {
    expect((await effectOfSwap('a.py', text)).reason).toBe(reason);
  });
});

describe('a move among other edits', () => {
  test('is judged against what it passes only because that moved too', async () => {
    const lines = ['a = 1', 'first = [1, 2, 3, 4]', 'second = (5, 6, 7, 8, 9)', 'b = a'];
    const change = await judged(
      { 'a.py': lines.join('\n') },
      { 'a.py': [3, 1, 2, 0].map((nth) => lines[nth]).join('\n') },
    );
    expect(effectsOf(change).map(({ verdict }) => verdict)).toEqual(['conflict', 'unknown']);
  });

  const TABLE = 'table = [10, 20, 30, 40, 50, 60]\n';
  test.each([
    ['an edit adds the dependence', `n = 1\n${TABLE}`, `${TABLE.replace('60', 'n')}n = 1\n`],
    ['it passes an inserted use', `n = 1\n${TABLE}`, `${TABLE}print(n)\nn = 1\n`],
  ])('is unknown, as no dependence was reversed, where %s', async (_, old, now) => {
    expect((await effectOf('a.py', old, now)).verdict).toBe('unknown');
  });

  test.each([
    ['an edit removes the dependence', `n = 1\n${TABLE.replace('60', 'n')}`, `${TABLE}n = 1\n`],
    ['it passes a deleted use', `n = 1\nprint(n)\n${TABLE}`, `${TABLE}n = 1\n`],
  ])('is unknown where %s', async (_, old, now) => {
    expect(await effectOf('a.py', old, now)).toEqual({
      verdict: 'unknown',
      reason: expect.stringContaining('old line'),
    });
  });

  const USE = TABLE.replace('60', 'n');
  test.each([
    ['lifted out of a block', `n = 1\nif a:\n    ${USE}`, `${USE}n = 1\n`],
    ['wrapped in a block', `n = 1\n${USE}`, `if a:\n    ${USE}n = 1\n`],
    ['drawn into its block', `if a:\n    n = 1\n${USE}`, `if a:\n    ${USE}    n = 1\n`],
  ])('is not harmless where it passes a use that was %s', async (_, old, now) => {
    expect((await effectOf('a.py', old, now)).verdict).not.toBe('harmless');
  });
});

describe('a move to another place', () => {
  const LOAD = 'def load(path):\n    with open(path) as stream:\n        return [line.split(",") for line in stream]\n';

  test('is unknown across files', async () => {
    const change = await judged(
      { 'a.py': `a = 1\n${LOAD}`, 'b.py': 'b = 2\n' },
      { 'a.py': 'a = 1\n', 'b.py': `b = 2\n${LOAD}` },
    );
    expect(effectsOf(change)).toEqual([{ verdict: 'unknown', reason: expect.stringContaining('another file') }]);
  });

  test('is unknown into a block', async () => {
    const effect = await effectOf(
      'a.py',
      'if a:\n    go(1, 2)\nn = [1, 2, 3, 4]\n',
      'if a:\n    go(1, 2)\n    n = [1, 2, 3, 4]\n',
    );
    expect(effect).toEqual({ verdict: 'unknown', reason: expect.stringContaining('`if a:…` on line 1') });
  });

  test('names the statement that an exit, lifted out of a block, now skips', async () => {
    const exit = ['if not session:', '    response.delete(session.name, path)', '    return'];
    const note = ['if session.accessed:', '    response.headers.add("Vary", "Cookie", session.id, session.age)'];
    const body = (lines) => `def save(session):\n${lines.map((line) => `    ${line}\n`).join('')}`;
    const effect = await effectOf(
      'a.py',
      body([...note, 'else:', ...exit.map((line) => `    ${line}`)]),
      body([...exit, ...note]),
    );
    expect(effect).toEqual({
      verdict: 'conflict',
      reason: expect.stringContaining('now stands after `return` on line 4'),
    });
  });
});

test('nothing is harmless in a file with a syntax error', async () => {
  expect((await effectOfSwap('a.js', '«let a = 1;»\n«const b = [2, 3];»\nfunction ( {\n')).verdict).toBe('unknown');
});

test('code that is nested too deeply to analyse is unknown', async () => {
  const deep = `${'['.repeat(5000)}a${']'.repeat(5000)}`;
  expect(await effectOfSwap('a.js', `function f() {\n«var a = 1;»\n«const b = ${deep};»\n}\n`)).toMatchObject({
    verdict: 'unknown',
    reason: expect.stringContaining('too deeply nested'),
  });
});

test('the kind of a value is followed through a long chain of variables', async () => {
  const chain = Array.from({ length: 1000 }, (_, nth) => `v${nth + 1} = v${nth} + 1\n`).join('');
  expect((await effectOfSwap('a.py', `v0 = 0\n${chain}«n = 1»\n«last = [v1000 * 2]»\n`)).verdict).toBe('harmless');
});
