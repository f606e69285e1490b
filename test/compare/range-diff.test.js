import { describe, expect, test } from 'vitest';
import { compareInputs } from '../../src/compare/compare-inputs.ts';
import { rangeDiffSection } from '../../src/compare/sections/range-diff.ts';
import { openRepository } from '../../src/git/open.ts';
import { editsOf, filesOf, sdiff } from '../support/command.js';
import { FIRST_TIME, makeRepository } from '../support/repository.js';

/** A branch of one commit, before and after a rebase. Each argument has the files that its commit changes. */
const rebased = (start, old, base, now) =>
  makeRepository([
    { name: 'start', files: start },
    { name: 'old', message: 'topic', author: 'Ann', time: FIRST_TIME + 1, files: old },
    { name: 'base', parents: ['start'], files: base },
    { name: 'new', message: 'topic', author: 'Ann', time: FIRST_TIME + 1, files: now },
  ]);

async function rangeDiff(...files) {
  const repository = await openRepository(rebased(...files).folder);
  const reading = rangeDiffSection(repository, { operands: ['base', 'old', 'new'], paths: null }, {});
  const { inputs } = await reading.finally(() => repository.close());
  return { ...(await compareInputs(inputs, {})).report, notes: inputs.notes.join(' '), changes: inputs.changes };
}

const FEE = `def fee(order, rate):
  if order.total > 100:
    return round(order.total * rate, 2)
  return lookup('flat', order.country)
`;
const OTHER = 'def other():\n  return 1\n';
const reformatted = (text) =>
  text
    .replace(/^ +/gm, '$&$&')
    .replaceAll("'", '"')
    .replace(/lookup\((.*)\)/, 'lookup(\n        $1,\n    )');
const own = (limit) =>
  FEE.replace('100', limit)
    .replace('    return round', "    audit('fee', order)\n$&")
    .replace('country', 'country, True');

describe('only the amendment shows', () => {
  const AMENDMENT = ['replace 200 => 300'];

  test('where the base was reformatted', async () => {
    const report = await rangeDiff(
      { 'a.py': FEE },
      { 'a.py': own(200) },
      { 'a.py': reformatted(FEE) },
      { 'a.py': reformatted(own(300)) },
    );
    expect(editsOf(report)).toEqual(AMENDMENT);
  });

  test('where the base moved the code into a class of another file, and edited it', async () => {
    const moved = (text) => `class Fees:\n${text.replace(/^(?=.)/gm, '  ').replace(', 2)', ', 4)')}`;
    const report = await rangeDiff(
      { 'a.py': `${OTHER}\n${FEE}` },
      { 'a.py': `${OTHER}\n${own(200)}` },
      { 'a.py': OTHER, 'b.py': moved(FEE), 'c.py': 'unrelated = 1\n' },
      { 'b.py': moved(own(300)) },
    );
    expect([filesOf(report), editsOf(report)]).toEqual([['changed b.py'], AMENDMENT]);
  });

  test('where the base renamed the file', async () => {
    const report = await rangeDiff(
      { 'a.py': FEE },
      { 'a.py': own(200) },
      { 'a.py': null, 'b.py': FEE },
      { 'b.py': own(300) },
    );
    expect([filesOf(report), editsOf(report)]).toEqual([['changed b.py'], AMENDMENT]);
  });

  test('where the branch renamed a file that the base edited', async () => {
    const edited = (text) => text.replace(', 2)', ', 4)');
    const report = await rangeDiff(
      { 'a.py': FEE },
      { 'a.py': null, 'b.py': own(200) },
      { 'a.py': edited(FEE) },
      { 'a.py': null, 'b.py': edited(own(300)) },
    );
    expect([filesOf(report), editsOf(report)]).toEqual([['changed b.py'], AMENDMENT]);
  });
});

test.each([
  [
    'both added a line at one place',
    'a.py',
    'a = 1\n',
    'a = 1\nown = 2\n',
    'a = 1\nbase = 3\n',
    'a = 1\nbase = 3\nown = 2\n',
  ],
  [
    'they did so in the other order',
    'a.py',
    'a = 1\n',
    'a = 1\nown = 2\n',
    'a = 1\nbase = 3\n',
    'a = 1\nown = 2\nbase = 3\n',
  ],
  [
    'the base has taken one of its lines',
    'a.py',
    'a = 1\n',
    'a = 1\nown = 2\n',
    'a = 1\nown = 2\nbase = 3\n',
    'a = 1\nown = 2\nbase = 3\n',
  ],
  ['both edited one line', 'a.py', 'f(a, b)\n', 'f(a, 2)\n', 'f(1, b)\n', 'f(1, 2)\n'],
  [
    'a deleted statement got a semicolon',
    'a.js',
    'a()\nb()\nc()\n',
    'a()\nc()\n',
    'a();\nb();\nc();\n',
    'a();\nc();\n',
  ],
  ['a list lost its last comma', 'a.js', 'f(\n  a,\n)\n', 'f(\n  a,\n  b,\n)\n', 'f(a);\n', 'f(a, b);\n'],
  [
    'a comment came between lines that were joined',
    'a.js',
    'f(\n  a,\n  b,\n)\n',
    'f(\n  a,\n  // why\n  b,\n)\n',
    'f(a, b);\n',
    'f(\n  a,\n  // why\n  b\n);\n',
  ],
  [
    'a string of several lines keeps its indentation',
    'a.js',
    '{\n  f()\n}\n',
    '{\n  f(`\n  x\n  `)\n}\n',
    '{\n    f();\n}\n',
    '{\n    f(`\n  x\n  `);\n}\n',
  ],
])('nothing shows where %s', async (_, path, ...texts) => {
  const report = await rangeDiff(...texts.map((text) => ({ [path]: text })));
  expect(editsOf(report)).toEqual([]);
  expect(report.notes).not.toContain('conflict');
});

describe('nothing is hidden', () => {
  const versions = (...texts) => rangeDiff(...texts.map((text) => ({ 'a.py': text })));

  test("where the rebase undid the base's work", async () => {
    const report = await versions('f(a, b)\n', 'f(a, 2)\n', 'f(1, b)\n', 'f(a, 2)\n');
    expect(editsOf(report)).toEqual(['replace 1 => a']);
  });

  test('where the branch no longer touches a file', async () => {
    const report = await rangeDiff(
      { 'a.py': 'a = 1\n' },
      { 'a.py': 'a = 2\n' },
      { 'b.py': 'b = 1\n' },
      { 'c.py': 'pass\n' },
    );
    expect(editsOf(report)).toEqual(['replace 2 => 1', 'insert pass']);
  });

  test('where both changed one token: the old side has both', async () => {
    const report = await versions('a\nx = 1\nb\n', 'a\nx = 2\nb\n', 'a\nx = 3\nb\n', 'a\nx = 2\nb\n');
    expect(report.notes).toBe('The old version conflicts with the new base in a.py.');
    expect(String(report.changes[0].old.content)).toBe(
      'a\n<<<<<<< new base\nx = 3\n=======\nx = 2\n>>>>>>> old version\nb\n',
    );
  });

  test('where the base deleted the file, or both changed a binary one', async () => {
    const report = await rangeDiff(
      { 'a.py': FEE, b: '\x001' },
      { 'a.py': own(200), b: '\x002' },
      { 'a.py': null, b: '\x003' },
      { b: '\x004' },
    );
    expect(filesOf(report)).toEqual(['binary b', 'deleted a.py']);
    expect(report.notes).toContain('conflicts with the new base in a.py, b.');
  });
});

describe('the command', () => {
  const { folder: cwd, ids } = rebased(
    { a: 'a\n' },
    { 't.py': 'rate = 111\n' },
    { a: 'b\n' },
    { 't.py': 'rate = 222\n' },
  );

  test.each([
    ['range-diff base old new', {}],
    ['--range-diff start..old base..new', {}],
    ['--range-diff old...new', {}],
    ['--range-diff old...new -- t.py', { SDIFF_BACKEND: 'isomorphic-git' }],
  ])('%s', (line, env) => {
    const report = sdiff(['--git', '--format=json', ...line.split(' ')], { cwd, env }).json();
    expect(editsOf(report)).toEqual(['replace 111 => 222']);
    expect(report.rangeDiff).toEqual({
      old: { base: ids.start, tip: ids.old },
      new: { base: ids.base, tip: ids.new },
      pairs: [{ old: ids.old, new: ids.new }],
    });
  });

  test('says what it took for the base, and when nothing changed', () => {
    expect(sdiff(['--range-diff', 'old...new'], { cwd }).stdout).toMatch(/^Base: +taken to have gained 1 commit/m);
    expect(sdiff(['--range-diff', 'base', 'new', 'new'], { cwd }).stdout).toContain(
      "The branch's own work is the same.",
    );
    expect(sdiff(['--range-diff', 'old', 'new'], { cwd }).stderr).toContain('takes BASE OLD NEW');
  });
});
