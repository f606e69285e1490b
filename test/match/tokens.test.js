import { describe, expect, test } from 'vitest';
import { compareFiles } from '../../src/compare/compare.ts';
import { hasChanges } from '../../src/render/diff/hide.ts';
import { code, editsOf, reportOn } from './outcome.js';

describe('code that is commented out', () => {
  const live = 'def f(rows):\n    for row in rows:\n        n += row.size\n    return n\n';
  const dead = 'def f(rows):\n    # for row in rows:\n    #     n += row.size\n    return n\n';

  test('gains only the marks, and loses them when it comes back', async () => {
    expect(await editsOf('a.py', live, dead)).toEqual(['insert #', 'insert #']);
    expect(await editsOf('a.py', dead, live)).toEqual(['delete #', 'delete #']);
  });

  test('beside a comment that was there keeps its text too', async () => {
    expect(
      await editsOf(
        'a.js',
        '// Sort first.\nrows.sort(byDate);\ngo();\n',
        '// Sort first.\n// rows.sort(byDate);\ngo();\n',
      ),
    ).toEqual(['insert //']);
  });

  test('is not hidden with the comments', async () => {
    const comparison = await compareFiles([
      { old: { path: 'a.py', content: live }, new: { path: 'a.py', content: dead } },
    ]);
    expect(hasChanges(comparison, { hide: ['comments'] })).toBe(true);
  });

  test.each([
    ['a line end', '// note\nstop(pump, now);\n', '// note stop(pump, now);\n'],
    ['a mark that only moves', '// a\nstop(pump, now); // b\n', '// a\n// stop(pump, now); b\n'],
  ])('by %s is a change of the code', async (_, old, now) => {
    for (const [before, after] of [
      [old, now],
      [now, old],
    ]) {
      const comparison = await compareFiles([
        { old: { path: 'a.js', content: before }, new: { path: 'a.js', content: after } },
      ]);
      expect(hasChanges(comparison, { hide: ['comments'] })).toBe(true);
    }
  });
});

test('a line end that splits a statement shows, though all the tokens stay', async () => {
  const file = (gap, last) => `function f() {\n  return${gap}lookUp(customers, invoice.number);\n}\ngo(${last});\n`;
  expect(
    (await editsOf('a.js', file(' ', 1), file('\n  ', 2))).filter((line) => line !== 'replace 1 => 2'),
  ).not.toEqual([]);
});

test('a function goes from one macro into another as one move', async () => {
  const item = (name) => `    pub fn ${name}(&self) -> u64 {\n        self.gauge.${name}.load(Relaxed)\n    }\n`;
  const between = code`
    fn other(list: &[u8], from: usize, to: usize) -> Vec<u8> {
        list[from..to].iter().map(|byte| byte + 1).filter(|byte| *byte > 2).collect()
    }`;
  const old = `cfg_a! {\n${item('sent')}}\n${between}cfg_a! {\n${item('lost')}${item('late')}}\n`;
  const now = `${between}cfg_a! {\n${item('sent')}${item('lost')}${item('late')}}\n`;
  expect(await editsOf('a.rs', old, now)).toEqual([
    'delete cfg_a! {',
    'move pub fn sent(&self) -> u64 { self.gauge.sent.loa…',
    'delete }',
  ]);
});

test('a mark that ends one phrase is not the same mark at the start of another', async () => {
  const edits = await editsOf(
    'a.rs',
    'fn f() {\n    assert!(pool.all(|c| c.is_open(now)));\n}\n',
    'fn f() {\n    if !pool.all(|c| c.is_open(now)) {\n        return;\n    }\n}\n',
  );
  expect(edits.join('\n')).toMatch(/(insert|=>) (if )?!/);
  expect(edits.join('\n')).not.toContain('is_open');
});

describe('a table of numbers', () => {
  const table = (numbers) =>
    `int t[] = {\n${numbers.map((each, at) => `${each},${at % 10 === 9 ? '\n' : ' '}`).join('')}};\n`;
  const numbers = (count, seed) => {
    let state = seed;
    return Array.from({ length: count }, () => {
      state = (state * 48_271) % 2_147_483_647;
      return state % 251;
    });
  };
  const typesOf = async (old, now) =>
    (await reportOn({ path: 'a.c', old: table(old), new: table(now) })).edits.map(({ type }) => type);

  test('with every tenth changed has just those replacements', async () => {
    const old = numbers(3000, 1);
    expect(
      await typesOf(
        old,
        old.map((each, at) => (at % 10 ? each : (each + 7) % 251)),
      ),
    ).toEqual(new Array(300).fill('replace'));
  });

  test('that is made anew has no moves', async () => {
    expect(await typesOf(numbers(200, 1), numbers(210, 2))).not.toContain('move');
  });

  test('that is only reordered has', async () => {
    expect(await editsOf('a.py', 'ports = [80, 443, 8080, 22]', 'ports = [22, 80, 443, 8080]')).toEqual(['move 22']);
  });
});

test.each([
  ['most of it stays', 'say("pack the tent now")', 'say("pack the stove now")', ['replace tent => stove']],
  ['little stays', 'say("pack the tent")', 'say("mind the step")', ['replace "pack the tent" => "mind the step"']],
])('a short string of which %s', async (_, old, now, expected) => {
  expect(await editsOf('a.py', old, now)).toEqual(expected);
});

test('an entry of a change log is no copy of an earlier one', async () => {
  const entry = (text, number, id) =>
    `* fix: ${text} ([#${number}](https://example.com/tool/issues/${number})) ([${id.slice(0, 7)}](https://example.com/tool/commit/${id}))\n`;
  const first = entry('keep the cache', 101, '3fa85f6457174562b3fc2c963f66afa6a1b2c3d4');
  const second = entry('keep the order', 207, '9c858901a8a5747911b10c3ef6d8b0227e5f1a09');
  expect((await editsOf('CHANGES.md', first, second + first)).map((line) => line.split(' ')[0])).toEqual(['insert']);
});

test('in a macro, brackets stay with the name before them', async () => {
  const wake =
    '        fn wake(&self) {\n            match self {\n                On(v) => v.wake(),\n                Off(v) => v.wake(),\n            }\n        }\n';
  const take =
    '        fn take(self, reason: &str) -> Handle {\n            self.handle.expect(reason).into_inner(Blocking, deadline)\n        }\n';
  const file = (items) => `cfg_io! {\n    impl Waker {\n${items}    }\n}\n`;
  expect(await editsOf('a.rs', file(wake), file(wake + take))).toEqual([
    'insert fn take(self, reason: &str) -> Handle { self.ha…',
  ]);
});

test('of equal statements that were merged, the nearest is the one that is kept', async () => {
  const miss = 'stats.misses.add(key, db);';
  const old = `function get(key) {\n  if (expired(key)) {\n    ${miss}\n  }\n  const value = look(key, db, flags);\n  if (!value) {\n    ${miss}\n  }\n  touch(key);\n}\n`;
  const now = `function get(key) {\n  if (expired(key)) {\n    drop();\n  }\n  const value = look(key, db, flags);\n  if (!value) {\n    wait();\n  }\n  touch(key);\n  while (noisy) {\n    ${miss}\n  }\n}\n`;
  const { edits } = await reportOn({ path: 'a.js', old, new: now });
  expect(edits.filter(({ type }) => type === 'move').map((move) => move.old.line)).toEqual([7]);
});

test('a blank that splits a word shows, though the line has the same tokens and another line changed', async () => {
  const script = (gap, code) => `clean() {\n  rm -rf $BUILD${gap}/generated_sources\n  exit ${code}\n}\n`;
  expect(
    (await editsOf('a.sh', script('', 0), script(' ', 1))).filter((line) => line !== 'replace 0 => 1'),
  ).not.toEqual([]);
});

test('an example in a comment that is indented further shows the blanks that it gained', async () => {
  const file = (indent) => `/// \`\`\`\n/// if ready {\n/// ${indent}go();\n/// }\n/// \`\`\`\nfn a() {}\n`;
  const { edits } = await reportOn({ path: 'a.rs', old: file('  '), new: file('    ') });
  expect(edits.map((edit) => edit.new.text.length - edit.old.text.length)).toEqual([2]);
});
