import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { painter, Styles } from '../../../src/render/terminal/palette.ts';
import { clipRuns, printable, printableRuns, runsWidth, wrapRuns } from '../../../src/render/terminal/runs.ts';
import { renderTable } from '../../../src/render/terminal/table.ts';
import { clip, displayWidth, padEnd } from '../../../src/text/width.ts';

const plain = (...texts) => texts.map((text) => ({ text, style: '' }));

test.each([
  ['abc', 3],
  ['日本語', 6],
  ['e\u0301', 1],
  ['😀', 2],
  ['ｱ', 1],
])('%s takes %i cells', (text, width) => {
  expect(displayWidth(text)).toBe(width);
  expect(displayWidth(padEnd(text, 8))).toBe(8);
});

test('controls and bidirectional marks are shown', () => {
  expect(printable('a\x1b[2Jb\r\x7f\x9b')).toBe('a␛[2Jb␍␡<U+009B>');
  expect(printable('x\u202ey\u2066z\u200b\ud800')).toBe('x<U+202E>y<U+2066>z<U+200B><U+D800>');
});

test('tabs reach the next stop, across runs and after wide characters', () => {
  expect(printableRuns(plain('日', '\tx\t', 'y')).map((run) => run.text)).toEqual(['日', '  x   ', 'y']);
});

test('clipping never halves a character', () => {
  expect(clip('日本語', 6)).toBe('日本語');
  expect(clip('日本語', 4)).toBe('日…');
  expect(clip('abcdef', 4)).toBe('abc…');
});

test('wrapped and clipped rows fit, and wrapping loses nothing', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '\t', '日', '😀', 'e\u0301', '\x1b') });
  fc.assert(
    fc.property(fc.array(text), fc.integer({ min: 3, max: 20 }), (texts, width) => {
      const runs = printableRuns(plain(...texts));
      const rows = wrapRuns(runs, width);
      const joined = (some) => some.map((run) => run.text).join('');
      expect(joined(rows.flat())).toBe(joined(runs));
      for (const row of [...rows, clipRuns(runs, width)]) expect(runsWidth(row)).toBeLessThanOrEqual(width);
    }),
    { seed: 1 },
  );
});

test('a long table keeps its columns, with wide and painted cells', async () => {
  const rows = Array.from({ length: 120 }, (_, nth) => [
    nth === 110 ? '日本語' : 'a',
    painter(true)(Styles.faint, `${nth}`),
  ]);
  const table = await renderTable([{ title: 'name' }, { title: 'n', align: 'right' }], rows);
  const widths = stripVTControlCharacters(table).trimEnd().split('\n').map(displayWidth);
  expect(widths).toEqual(Array(121).fill('123456  123'.length));
});
