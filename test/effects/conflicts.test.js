import { describe, expect, test } from 'vitest';
import { effectOfSwap, effectsOf, judged } from './moves.js';

async function verdictsOf(path, old, now) {
  return effectsOf(await judged({ [path]: old }, { [path]: now })).map(({ verdict }) => verdict);
}

const inFunction = (...lines) => `function f(a, b) {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;

describe('there is no conflict', () => {
  test.each([
    [
      'between the arguments of two functions',
      'a.c',
      'int f(void) {\n  begin(weight(1), label->text, mode);\n}\n',
      'int f(void) {\n  mark(label->text, weight(1), mode);\n}\n',
    ],
    [
      'between arguments that another one shifted',
      'a.js',
      'send(target.host, body(1));\n',
      'send(options, body(1), target.host);\n',
    ],
    [
      'where a new constant takes its value from a later line',
      'a.js',
      inFunction(
        'prepare(a);',
        "load('/catalog/spring/shoes.json');",
        "const page = find('/catalog/spring/shoes.json');",
      ),
      inFunction("const path = '/catalog/spring/shoes.json';", 'prepare(a);', 'load(path);'),
    ],
    [
      'where the use read another variable before',
      'a.py',
      'show(title, width, height, old)\nfresh = [1, 2, 3, 4, 5, 6]\n',
      'fresh = [1, 2, 3, 4, 5, 6]\nshow(title, width, height, fresh)\n',
    ],
    [
      'where the statement was mostly rewritten',
      'a.py',
      'n = first(a, b) + 1\nshow(n, title, width, height, depth)\n',
      'show(n, title, width, height, depth)\nn = first(a, c) + 2\n',
    ],
    [
      'where the code between the two is gone',
      'a.py',
      'app.debug = True\ncheck(post(one, two), three)\nverify(get(four), five, six)\napp.debug = bool(off)\n',
      'app.debug = bool(off)\napp.debug = True\n',
    ],
    [
      'between two branches that became a default and an exception',
      'a.py',
      'def f(self):\n    if not self.matching:\n        host = self.map.default_host or None\n    else:\n        host = fallback(self.name)\n',
      'def f(self):\n    host = fallback(self.name)\n    if not self.matching:\n        host = self.map.default_host or None\n',
    ],
    ['in a list that also gained an element', 'a.js', "x = ['test', sql(1)];\n", "x = ['sea', sql(1), 'test'];\n"],
    [
      'where a declaration moved above its use',
      'a.c',
      'void g(int a) { a = f() + 2; }\nstatic int f(void) { return 1; }\n',
      'static int f(void) { return 1; }\nvoid g(int a) { a = f() + 2; }\n',
    ],
  ])('%s', async (_, path, old, now) => {
    expect(await verdictsOf(path, old, now)).not.toContain('conflict');
  });

  test('in a table, but there is one in a short list', async () => {
    const list = (length) =>
      `[«"first"», «["second", 2]»${Array.from({ length }, (_, nth) => `, ${nth + 3}`).join('')}]\n`;
    expect((await effectOfSwap('a.json', list(10))).verdict).toBe('conflict');
    expect((await effectOfSwap('a.json', list(11))).verdict).toBe('unknown');
  });
});

test('a file has at most five conflicts', async () => {
  const rows = (order) =>
    Array.from({ length: 8 }, (_, nth) => `row${nth} = (${order(`"r${nth}"`, `size(${nth}, 1)`)})\n`).join('');
  const verdicts = await verdictsOf(
    'a.py',
    rows((a, b) => `${a}, ${b}`),
    rows((a, b) => `${b}, ${a}`),
  );
  expect(verdicts).toEqual([...Array(5).fill('conflict'), ...Array(3).fill('unknown')]);
});

describe('one conflict is reported', () => {
  test('for all the calls of a function whose arguments changed places', async () => {
    const calls = (order) =>
      ['one', 'two', 'three'].map((name) => `copy(${order(`${name}.from`, `to(${name}, 1)`)});\n`).join('');
    const change = await judged({ 'a.js': calls((a, b) => `${a}, ${b}`) }, { 'a.js': calls((a, b) => `${b}, ${a}`) });
    expect(effectsOf(change)).toEqual([
      { verdict: 'conflict', reason: expect.any(String) },
      ...Array(2).fill({ verdict: 'unknown', reason: expect.stringContaining('see the conflict on line 1') }),
    ]);
  });

  test('beside a large insertion', async () => {
    const added = Array.from({ length: 20 }, (_, nth) => `limit${nth} = compute(${nth})\n`).join('');
    const verdicts = await verdictsOf(
      'a.py',
      'rate = 2\nprice = [rate * 100, tax]\n',
      `price = [rate * 100, tax]\n${added}rate = 2\n`,
    );
    expect(verdicts).toEqual(['conflict']);
  });
});
