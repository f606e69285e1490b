import { expect, test } from 'vitest';
import { sblame } from '../support/command.js';
import { makeRepository } from '../support/repository.js';
import { versionsOf } from './owners.js';

/** The number of each line's owner, in each of the formats that name one. */
function ownersIn(path, texts) {
  const { folder: cwd, ids } = makeRepository(versionsOf(path, texts));
  const output = (...args) => sblame([...args, path], { cwd }).stdout;
  const numberOf = (id) => Object.values(ids).indexOf(id) + 1;
  const incremental = [];
  for (const [, id, line, count] of output('--incremental').matchAll(/^(\w{40}) \d+ (\d+) (\d+)$/gm)) {
    for (let nth = 0; nth < count; nth++) incremental[line - 1 + nth] = numberOf(id);
  }
  const gutter = output()
    .match(/(?<=^\S+ User)\d(?= \S+ +\d)/gm)
    .map(Number);
  expect(incremental).toEqual(gutter);
  expect(
    output('--line-porcelain')
      .match(/(?<=^author User)\d/gm)
      .map(Number),
  ).toEqual(gutter);
  expect(
    output('--format=git')
      .match(/(?<=\(User)\d/g)
      .map(Number),
  ).toEqual(gutter);
  const page = output('--format=html').matchAll(/class="owner c(\d)"/g);
  expect(
    Array.from(
      page,
      ([, rank]) => [...new Set(gutter), 1].sort().filter((each, nth, all) => each !== all[nth - 1])[rank],
    ),
  ).toEqual(gutter);
  return { gutter, rows: output().trimEnd().split('\n') };
}

test('a line goes to the newest commit that wrote a token of it, however small', () => {
  const text = (sign) => `if amount ${sign} limit_for(customer):\n    refuse()\n`;
  expect(ownersIn('a.py', [text('>'), text('>=')]).gutter).toEqual([2, 1]);
});

test('a comma or a closing bracket takes only a line that has nothing else, and makes none mixed', () => {
  const { gutter, rows } = ownersIn('a.js', [
    'const sizes = [\n  small\n];\nconst width =\n  measure(sizes);\nconst height =\n  measure(box)\n',
    'const sizes = [\n  small,\n  large\n];\nconst width = round(\n  measure(sizes));\nconst height = round(\n  measure(box)\n)\n',
  ]);
  expect(gutter).toEqual([1, 1, 2, 1, 2, 1, 2, 1, 2]);
  // Only the two lines with `round(` are mixed.
  expect(rows).toHaveLength(gutter.length + 2);
});

test('a comma in a string is part of its value', () => {
  const text = (mark) => `header = "name${mark} size in bytes"\n`;
  expect(ownersIn('a.py', [text(''), text(',')]).gutter).toEqual([2]);
});

test('a line with many owners gets one more row', () => {
  const texts = Array.from(
    { length: 7 },
    (_, last) =>
      `f(${'abcdefg'
        .slice(0, last + 1)
        .split('')
        .join(', ')})\n`,
  );
  const { folder: cwd } = makeRepository(versionsOf('a.py', texts));
  const rows = (...args) => sblame([...args, 'a.py'], { cwd, env: { GIT_PAGER_IN_USE: '1', COLUMNS: '60' } }).stdout;
  expect(rows('--no-color').replace(/\^?[0-9a-f]{7,8}\b/g, 'id')).toBe(
    'id User7 2023-11-20 1  f(a, b, c, d, e, f, g)\n' +
      'id User1 2023-11-14    ^^^  ~  +  =  ~ id User2  + id User3  = id User4  and 2 more owners\n',
  );
  expect(rows('--color').trimEnd().split('\n')).toHaveLength(2);
});
