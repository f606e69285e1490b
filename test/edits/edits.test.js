import { describe, expect, test } from 'vitest';
import { compareLawfully, editLines, editsBetween } from '../support/laws.js';

const PARSE =
  'def parse(text):\n    fields = text.strip().split(";")\n    return dict(field.split("=") for field in fields)\n';
const AVERAGE =
  'def average(samples):\n    kept = [each for each in samples if each > 0]\n    if len(kept) < 10:\n        raise ValueError("too few")\n    return sum(kept) / len(kept)\n';

describe('the defining example', () => {
  const first = 'processes = 1\na = 0\nallactive = []\n';
  const second = 'processes = 2\na = 0\nallrecords = range(10)\nallactive = []\n';
  const third = 'a = 0\nallrecords = range(10)\nallactive = []\nprocesses = 2\n';

  test('User2 replaces a number and adds a statement', async () => {
    expect(await editsBetween('a.py', first, second)).toEqual(['replace 1 => 2', 'insert allrecords = range(10)']);
  });

  test('User3 makes one harmless move', async () => {
    const { edits } = await compareLawfully({ 'a.py': second }, { 'a.py': third });
    expect(edits).toMatchObject([
      { type: 'move', node: 'statement', new: { text: 'processes = 2' }, effect: { verdict: 'harmless' } },
    ]);
  });
});

test.each([
  ['an operator', 'a.js', 'go(a < b);', 'go(a <= b);', ['replace < => <=']],
  ['an argument, without its comma', 'a.py', 'get(url)', 'get(url, wait=5)', ['insert wait=5']],
  ['a call around a name', 'a.py', 'show(title)', 'show(escape(title))', ['insert escape(', 'insert )']],
  ['a call taken off', 'a.py', 'open("~/{}".format(f))', 'open(f)', ['delete "~/{}".format(', 'delete )']],
  ['a link in a chain', 'a.js', 'rows.map(f).join();', 'rows.map(f).sort().join();', ['insert .sort()']],
  ['a term of a condition', 'a.js', 'if (a && b) go();', 'if (a && b && c) go();', ['insert && c']],
  ['parentheses that regroup', 'a.py', 'y = a * b + c', 'y = a * (b + c)', ['insert (', 'insert )']],
  ['parentheses that come with a term', 'a.py', 'y = a * b', 'y = a * (b + 1)', ['insert (', 'insert + 1)']],
  ['a comma that makes a tuple', 'a.py', 'grid[3]', 'grid[3,]', ['insert ,']],
  ['a wrapper with braces', 'a.js', 'a(1);\nb(2);', 'if (on) {\n a(1);\n b(2);\n}', ['insert if (on) {', 'insert }']],
  ['a wrapper without', 'a.py', 'a(1)\nb(2)', 'if on:\n  a(1)\nb(2)', ['insert if on:', 'move a(1)']],
  ['a dedent', 'a.py', 'if on:\n  a(1)\n  b(2)', 'if on:\n  a(1)\nb(2)', ['move b(2)']],
  ['a dedent out of a function', 'a.py', 'def f():\n  a(1)\n  b(2)', 'def f():\n  a(1)\nb(2)', ['move b(2)']],
  ['a type', 'a.ts', 'let n: number;', 'let n: bigint;', ['replace number => bigint']],
  ['a line that starts like the next', 'a.py', '# A:\n# see b\ngo()', '# A:\n# see a\n# see b\ngo()', ['insert see a']],
  ['a member into the next object', 'a.json', '{"a": 1, "b": {"c": 2}}', '{"b": {"c": 2, "a": 1}}', ['move "a": 1']],
  ['a short line of text', 'notes', 'tea\nbread\nbutter\n', 'bread\nbutter\ntea\n', ['move tea']],
  [
    'a body that became an expression',
    'a.js',
    'f = (a) => { return a + 1; }',
    'f = (a) => a + 1',
    ['delete { return', 'delete ; }'],
  ],
  ['a remark in the place of another', 'a.py', 'x = 1  # metres', 'x = 1  # feet', ['replace metres => feet']],
  [
    'the shorter of two that swap',
    'a.py',
    'a = 1\nsend(a, to=everyone)',
    'send(a, to=everyone)\na = 1',
    ['move a = 1'],
  ],
  ['neighbours as one move', 'a.py', 'x = [a, b, ccc, ddd, eee]', 'x = [ccc, ddd, eee, a, b]', ['move a, b']],
  ['an argument into another call', 'a.js', 'f(g(a), b);', 'f(g(a, b));', ['move b']],
  [
    'a statement with nothing in common',
    'a.py',
    'start()\nx = 1',
    'start()\nimport os',
    ['delete x = 1', 'insert import os'],
  ],
  ['a word of a comment', 'a.py', '# Wait ten seconds.\ngo()', '# Wait two\n# seconds.\ngo()', ['replace ten => two']],
  ['a comment above a new statement', 'a.py', '# Start here.\ngo()', '# Start here.\nset()\ngo()', ['insert set()']],
  ['a comment to another statement', 'a.py', 'a()  # noqa\nb()', 'a()\nb()  # noqa', ['move # noqa']],
  [
    'a line with its comment, past an equal comment',
    'a.py',
    'load(a, 1)  # noqa\nsave(b)\nsend(c)\nshow(d)  # noqa\nend()',
    'save(b)\nsend(c)\nshow(d)  # noqa\nload(a, 1)  # noqa\nend()',
    ['move load(a, 1) # noqa'],
  ],
  ['a comment off its line', 'a.py', 'a()  # noqa\nb()', 'a()\n# noqa\nb()', ['move # noqa']],
  ['a comment within its statement', 'a.py', 'f(a,  # why\n  b)', 'f(a, b)  # why', []],
  ['two comments joined', 'a.py', '# One thing.\n\n# Another.\ngo()', '# One thing.\n# Another.\ngo()', []],
  [
    'words that flow to the next line',
    'notes',
    'one two three\nfour\n',
    'one two\nthree four\n',
    ['insert ', 'delete '],
  ],
  [
    'an extracted variable',
    'a.js',
    'send(format(user.name, width), 2);',
    'const label = format(user.name, width);\nsend(label, 2);',
    ['insert const label =', 'move format(user.name, width)', 'insert ;', 'insert label'],
  ],
])('%s', async (_, path, old, now, expected) => {
  expect(await editsBetween(path, old, now)).toEqual(expected);
});

describe('across functions and files', () => {
  test('an edit inside a move names the move and the declaration', async () => {
    const moved = AVERAGE.replace('10', '20');
    const { edits } = await compareLawfully(
      { 'a.py': PARSE + AVERAGE, 'b.py': 'x = 1\n' },
      { 'a.py': PARSE, 'b.py': `x = 1\n${moved}` },
    );
    expect(edits).toMatchObject([
      { type: 'move', node: 'function', old: { path: 'a.py' }, new: { path: 'b.py' } },
      { type: 'replace', within: 0, symbol: 'average' },
    ]);
  });

  test('a short statement in another function is a coincidence', async () => {
    const file = (inFirst, inLast) => `def first():\n    a()\n${inFirst}${AVERAGE}def last():\n    b()\n${inLast}`;
    const done = '    return True\n';
    expect(await editsBetween('a.py', file(done, ''), file('', done))).toEqual([
      'delete return True',
      'insert return True',
    ]);
  });

  test('a short statement follows its call into a new function', async () => {
    const old = 'function stop() {\n  halt();\n  pool.close();\n}\n';
    const now = 'function stop() {\n  halt();\n  release();\n}\nfunction release() {\n  pool.close();\n}\n';
    expect(await editsBetween('a.js', old, now)).toContain('move pool.close();');
  });

  test('a renamed and reformatted file pairs by content', async () => {
    const report = await compareLawfully(
      { 'old.py': PARSE },
      { 'lib/new.py': PARSE.replaceAll('"', "'").replaceAll('    ', '\t') },
    );
    expect(report.files).toMatchObject([{ oldPath: 'old.py', newPath: 'lib/new.py', status: 'formatting' }]);
  });

  test('a copy says how it differs from its source', async () => {
    const copy = AVERAGE.replace('average', 'mean').replace('10', '3');
    const { edits } = await compareLawfully({ 'a.py': AVERAGE }, { 'a.py': AVERAGE + copy });
    expect(edits).toMatchObject([{ type: 'copy', old: { line: 1 }, new: { line: 6 } }]);
    expect(editLines(edits[0])).toEqual(['replace average => mean', 'replace 10 => 3']);
  });

  test('mappings pair a helper with each of the places that it came from', async () => {
    const check = (name) => `  if (${name}.size > limits.maximum) throw new RangeError("too large");\n`;
    const old = `function put(key) {\n${check('key')}}\nfunction add(item) {\n${check('item')}}\n`;
    const now = `function put(key) {\n  fit(key);\n}\nfunction add(item) {\n  fit(item);\n}\nfunction fit(item) {\n${check('item')}}\n`;
    const { mappings } = await compareLawfully({ 'a.js': old }, { 'a.js': now }, { mappings: true });
    const sources = mappings.filter(([, , , , start, end]) => now.slice(start, end) === check('item').trim());
    expect(sources.map(([, start, end]) => old.slice(start, end)).sort()).toEqual([
      check('item').trim(),
      check('key').trim(),
    ]);
  });
});

test.each([
  ['a.js', 'f(', ')'],
  ['a.json', '[', ']'],
])('ten thousand levels of nesting give one edit: %s', async (path, open, close) => {
  const nested = (inner) => `${open.repeat(10_000)}${inner}${close.repeat(10_000)}`;
  expect(await editsBetween(path, nested(1), nested(2))).toEqual(['replace 1 => 2']);
});

test('a word that error recovery puts among optional tokens is no formatting', async () => {
  expect(await editsBetween('a.ts', 'type P = { unit: ( const Unit) }', 'type P = { unit: Unit }')).toContain(
    'delete const',
  );
});
