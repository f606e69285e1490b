import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareFiles } from '../../src/compare/compare.ts';
import { diffTexts } from '../../src/index.ts';
import { renderDiff } from '../../src/render/diff/render-diff.ts';
import { expectVersions } from '../blame/owners.js';
import { editLines } from '../support/fixtures.js';
import { FUZZING } from '../support/fuzzing.js';
import { compareLawfully } from '../support/laws.js';

const TABLE = [
  ['sku', 'name', 'price', 'stock', 'note'],
  ...Array.from({ length: 20 }, (_, nth) => [
    `A${nth}`,
    `tea ${nth}`,
    `${nth}.50`,
    `${(nth * 7) % 5}`,
    nth % 3 ? '' : 'on "sale", now',
  ]),
];
const EDITED = TABLE.map((row) => row.map((cell) => (cell === '12.50' ? '12.75' : cell)));

function written(rows, { separator = ',', quote = '"', quotesAll = false, mark = quote, end = '\n' } = {}) {
  const field = (cell) =>
    quotesAll || /["\n]/.test(cell) || cell.includes(separator)
      ? quote + cell.replaceAll(quote, mark + quote) + quote
      : cell;
  return rows.map((row) => row.map(field).join(separator) + end).join('');
}

const diff = (old, now) => diffTexts(old, now, { path: 'a.csv' });
const changes = ({ edits }) => edits.filter(({ type }) => type !== 'format');
const picked = (rows, columns) => rows.map((row) => columns.map((column) => row[column]));

async function view(old, now, options) {
  const [before, after] = [old, now].map((rows) => ({ path: 'a.csv', content: written(rows) }));
  return renderDiff(await compareFiles([{ old: before, new: after }]), options);
}

describe.each([
  ['commas', (rows) => written(rows)],
  ['semicolons and CRLF', (rows) => written(rows, { separator: ';', end: '\r\n' })],
  ['tabs and CR', (rows) => written(rows, { separator: '\t', end: '\r' })],
  ['bars', (rows) => written(rows, { separator: '|' })],
  ['every cell in quotes', (rows) => written(rows, { quotesAll: true })],
  ['backslashes', (rows) => written(rows, { mark: '\\' })],
  ['single quotes', (rows) => written(rows, { quote: "'" })],
  ['blank lines', (rows) => written(rows, { end: '\n\n' }).trimEnd()],
])('a table with %s', (_, save) => {
  test('has the same cells', async () => {
    expect(changes(await diff(written(TABLE), save(TABLE)))).toEqual([]);
  });

  test.each([
    ['no title', (rows) => rows],
    ['a title', (rows) => [['Stock; spring, 2024'], [''], ...rows]],
    [
      'a padded title and empty rows',
      (rows) => [['Stock', '', '', '', ''], ...rows, ...Array(3).fill(['', '', '', '', ''])],
    ],
  ])('and %s has its edit named by row and column', async (_, framed) => {
    const edits = changes(await diff(save(framed(TABLE)), save(framed(EDITED))));
    expect(edits).toMatchObject([{ type: 'replace', node: 'cell', symbol: 'A12.price' }]);
  });
});

test('decimal commas are no separators', async () => {
  expect(editLines(await diff('1,5;2,5\n3,5;4,5\n', '1,5;2,5\n3,5;4,75\n'))).toEqual(['replace cell `4,5` → `4,75`']);
});

test.each([
  ['a value in another column', 'a,b,c\n1,2,\n3,4,5\n', 'a,b,c\n1,,2\n3,4,5\n'],
  ['values that changed columns', 'a,b,c\n1,2,3\n4,5,6\n', 'a,b,c\n1,3,2\n4,5,6\n'],
  ['an empty column', '1,2\n3,4\n', '1,,2\n3,,4\n'],
  ['an empty last column', '1,2\n3,4\n', '1,2,\n3,4,\n'],
  ['a blank beside a value', 'a,b\n1,2\n', 'a,b\n1, 2\n'],
  ['a line break in a cell', 'a,b\n1,"x y"\n', 'a,b\n1,"x\ny"\n'],
  ['a separator that left its quotes', 'a,b\n1,"2,3"\n', 'a,b\n1,2,3\n'],
  ['two rows that became one', 'a,b\n1,\n2,3\n', 'a,b\n1,2,3\n'],
])('%s is a change', async (_, old, now) => {
  expect((await diff(old, now)).files[0].status).toBe('changed');
});

describe.each([
  ['Inserted column "name" at position 2', [0, 2, 3, 4], [0, 1, 2, 3, 4]],
  ['Inserted columns "stock", "note" at position 4', [0, 1, 2], [0, 1, 2, 3, 4]],
  ['Deleted column "note" at position 5', [0, 1, 2, 3, 4], [0, 1, 2, 3]],
  ['Moved column "stock" to position 2', [0, 1, 2, 3, 4], [0, 3, 1, 2, 4]],
  ['Moved column "note" to position 1', [0, 1, 2, 3, 4], [4, 0, 1, 2, 3]],
])('%s', (sentence, before, after) => {
  const [old, now] = [picked(TABLE, before), picked(EDITED, after)];

  test('is told once, beside the edited cell', async () => {
    const lines = (await view(old, now, { format: 'edits' })).trimEnd().split('\n').slice(1);
    expect(lines.map((line) => line.trim())).toEqual([
      sentence,
      expect.stringMatching(/^Replaced cell "12.50" by "12.75" .* A12.price$/),
    ]);
  });

  test('is folded in the code view, unless all is asked for', async () => {
    const folded = await view(old, now, { format: 'inline' });
    expect(folded).toMatch(/not shown: columns? "/);
    expect(folded).toContain('12.75');
    expect(folded).not.toContain('A19');
    expect(await view(old, now, { format: 'inline', fold: false })).toContain('A19');
  });

  test('is found without a header', async () => {
    const edits = changes(await diff(written(old.slice(1)), written(now.slice(1))));
    expect(edits.filter(({ column }) => !column).map((edit) => edit.new?.text)).toEqual(['12.75']);
  });
});

test('a column that got another name is one edit', async () => {
  const renamed = [['sku', 'name', 'cost', 'stock', 'note'], ...TABLE.slice(1)];
  expect(editLines(await diff(written(TABLE), written(renamed)))).toEqual(['replace cell `price` → `cost`']);
});

test('names that changed places over unchanged rows move no column', async () => {
  const swapped = [['sku', 'name', 'stock', 'price', 'note'], ...TABLE.slice(1)];
  expect(changes(await diff(written(TABLE), written(swapped))).map((edit) => edit.new.line)).toEqual([1, 1]);
});

test('rows are followed by their values when their numbers shift', async () => {
  const numbered = (names) =>
    written([['n', 'name', 'city'], ...names.map((name, nth) => [`${nth + 1}`, name, `${name}ton`])]);
  expect(editLines(await diff(numbered(['Ab', 'Cd']), numbered(['New', 'Ab', 'Cd'])))).toEqual([
    'insert row `1,New,Newton`',
    'replace cell `1` → `2`',
    'replace cell `2` → `3`',
  ]);
});

test('a row is followed by its key when all else in it changed', async () => {
  const now = TABLE.map((row) => (row[0] === 'A3' ? ['A3', 'honey', '9', '99', 'new'] : row));
  expect(changes(await diff(written(TABLE), written(now))).map(({ symbol }) => symbol)).toEqual([
    'A3.name',
    'A3.price',
    'A3.stock',
    'A3.note',
  ]);
});

test('an unclosed quotation mark is reported, and takes in no other row', async () => {
  const report = await diff('a,b\n1,"x\n2,y\n', 'a,b\n1,"x\n2,z\n');
  expect(report.files[0].fallback).toMatch(/line 2: an unclosed quotation mark/);
  expect(editLines(report)).toEqual(['replace cell `y` → `z`']);
});

test('the status is `changed` just when a cell is, and the edits explain all text', async () => {
  const cell = fc.constantFrom('', 'a', 'b', 'c', '1', '2', ' ', 'x,y', 'p"q', 'some longer text');
  const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 6 });
  const columns = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2 });
  await fc.assert(
    fc.asyncProperty(table, table, columns, fc.nat(6), fc.boolean(), async (old, other, order, cut, quotesAll) => {
      const now = [...old.slice(0, cut).map((row) => order.map((column) => row[column] ?? '')), ...other.slice(cut)];
      const [before, after] = [written(old), written(now, { quotesAll })];
      const { files } = await compareLawfully({ 'a.csv': before }, { 'a.csv': after });
      expect(files[0].status === 'changed').toBe(JSON.stringify(old) !== JSON.stringify(now));
    }),
    FUZZING,
  );
});

test('a cell keeps its owner through other separators, quotes, columns and orders of rows', async () => {
  const { report } = await expectVersions('a.csv', [
    'sku,name,price\nA1,green tea,3.50\nA2,black tea,3.20\nB1,oat milk,1.95\n',
    'sku,name,price\nA1,green tea,3.50\nA2,black tea,3.25\nB1,oat milk,1.95\n',
    'sku;price;name\r\nB1;1.95;"oat milk"\r\nA1;3.50;"green tea"\r\nA2;3.25;"black tea"\r\n',
    'sku;price;name«User4|;stock»\r\nB1;1.95;"oat milk"«User4|;7»\r\nA1;3.50;"green tea"«User4|;12»\r\nA2;«User2|3.25;»"black tea"«User4|;40»\r\n',
  ]);
  expect(report.language).toBe('csv');
});
