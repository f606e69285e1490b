import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alignEqualTexts, UNPAIRED } from '../../../src/collections/sequence.ts';
import { describeEdits } from '../../../src/compare/describe.ts';
import { deriveEdits } from '../../../src/edits/derive.ts';
import { Matching } from '../../../src/match/matching.ts';
import { renderDiff } from '../../../src/render/diff/render-diff.ts';
import { withoutWhiteSpace } from '../../../src/text/characters.ts';
import { displayWidth } from '../../../src/text/width.ts';
import { compare, pythonFunction } from '../../support/views.js';

const STATEMENTS = [
  ...['load', 'save', 'scan'].flatMap((name) => [pythonFunction(name), pythonFunction(name, 99)]),
  'send(first, second, "日本語")\n',
  'send(second, first)\n',
  'send(\n\tfirst,\n\tthird,\n)\n',
  'if ready:\n    send(second, first)\n    count = 1\n',
  'count = 1\n',
  'send(first, third)\n',
  `if late:\n${pythonFunction('scan').replace(/^(?=.)/gm, '    ')}`,
  'count = 2  # one more than before\n',
  '# one less than\n# before\n',
  '\n',
];

const program = fc.shuffledSubarray(STATEMENTS).map((statements) => statements.join(''));

/** Two files, between which code may move. */
const change = fc
  .tuple(program, program, program, program, fc.constantFrom('py', 'txt'))
  .map(([a, b, c, d, extension]) => ({ [`a.${extension}`]: [a, b], [`b.${extension}`]: [c, d] }));

/** The comparison as the worst of matchers would give it: nothing is paired but the files themselves. */
function withNothingMatched(comparison) {
  const matching = new Matching(comparison.matching.old, comparison.matching.new);
  for (const { oldFile, newFile } of comparison.files) matching.link(oldFile.root, newFile.root);
  const { edits } = deriveEdits(matching);
  const report = { ...comparison.report, edits: describeEdits(matching, edits), duplicates: [] };
  return { ...comparison, matching, edits, report };
}

const textOn = (side, code) =>
  code
    .replace(/ {4,}\([^()]*\)$/, '')
    .replace(/\[-(.*?)-\]/g, side === 'old' ? '$1' : '')
    .replace(/\{\+(.*?)\+\}/g, side === 'new' ? '$1' : '')
    .replaceAll('·', ' ')
    .replaceAll('→', '\t');

/** The hunks of a printed view, each with the lines that it shows of either version. */
function hunksIn(shown) {
  return shown
    .split(/^@@ /m)
    .slice(1)
    .map((hunk) => {
      const [, path, origin] = /^(.*?):\d+(?:.*from (\S+):\d+\)$)?/m.exec(hunk);
      const rows = [...hunk.matchAll(/^ *(\d+|\.) +(\d+|\.)(?: (.)(?: {2}(.*))?)?$/gm)];
      const linesOn = (side, column) =>
        rows
          .filter((row) => row[column] !== '.')
          .map((row) => ({ number: Number(row[column]), sign: row[3] ?? ' ', text: textOn(side, row[4] ?? '') }));
      return { paths: { old: origin ?? path, new: path }, old: linesOn('old', 1), new: linesOn('new', 2) };
    });
}

const linesOf = (comparison, side, path) =>
  comparison.files
    .find(({ report }) => report.newPath === path)
    [side].content.split('\n')
    .slice(0, -1);

/** A row with both numbers shows the new line, from which the old one may differ in formatting. */
function expectLine({ number, sign, text }, lines, side) {
  const comparable = (line) =>
    side === 'old' && 'f~»«'.includes(sign) ? withoutWhiteSpace(line).replaceAll(',', '') : withoutWhiteSpace(line);
  expect(comparable(text)).toBe(comparable(lines[number - 1]));
}

describe.each([
  ['as matched', (comparison) => comparison],
  ['with nothing matched', withNothingMatched],
])('%s', (_, alter) => {
  const holdsFor = (check) =>
    fc.assert(
      fc.asyncProperty(change, async (files) => check(alter(await compare(files)))),
      { seed: 5, numRuns: 60 },
    );

  test('the view is both files', () =>
    holdsFor(async (comparison) => {
      for (const hunk of hunksIn(await renderDiff(comparison, { context: 1000, fold: false }))) {
        for (const side of ['old', 'new']) {
          const lines = linesOf(comparison, side, hunk.paths[side]);
          const [first, last] = [hunk[side][0]?.number ?? 1, hunk[side].at(-1)?.number ?? 0];
          expect(hunk[side].map((line) => line.number)).toEqual(hunk[side].map((_, nth) => first + nth));
          expect(lines.slice(0, first - 1).join('') + lines.slice(last).join('')).toBe('');
          for (const line of hunk[side]) expectLine(line, lines, side);
        }
      }
    }));

  test('with folds, both numbers rise within a hunk, and each row is the line that it says', () =>
    holdsFor(async (comparison) => {
      for (const hunk of hunksIn(await renderDiff(comparison, { context: 1 }))) {
        for (const side of ['old', 'new']) {
          const numbers = hunk[side].map((line) => line.number);
          expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
          for (const line of hunk[side]) expectLine(line, linesOf(comparison, side, hunk.paths[side]), side);
        }
      }
    }));

  test('what no hunk shows is the same in both files, formatting aside', () =>
    holdsFor(async (comparison) => {
      const hunks = hunksIn(await renderDiff(comparison, { context: 0, fold: false }));
      for (const { newPath: path } of comparison.report.files) {
        const [old, now] = ['old', 'new'].map((side) => {
          const own = hunks.filter((hunk) => hunk.paths[side] === path);
          const shown = new Set(own.flatMap((hunk) => hunk[side].map((line) => line.number)));
          const rest = linesOf(comparison, side, path).filter((_, nth) => !shown.has(nth + 1));
          return withoutWhiteSpace(rest.join('')).replace(/[,#]/g, '');
        });
        expect(now).toBe(old);
      }
    }));

  test('lines of code fit the window', () =>
    holdsFor(async (comparison) => {
      for (const [format, width] of [
        ['side', 61],
        ['inline', 24],
      ]) {
        const shown = await renderDiff(comparison, { format, width });
        for (const line of shown.split('\n').filter((each) => /^( |[\d.⋮]+ +[-+<>\d.⋮] )/.test(each))) {
          expect(displayWidth(line)).toBeLessThanOrEqual(width);
        }
      }
    }));
});

test('a poor matching calls no more lines new than a line diff does', async () => {
  const old = ['load', 'save', 'scan'].map((name) => pythonFunction(name)).join('');
  const now = pythonFunction('load', 11) + pythonFunction('open') + pythonFunction('scan');
  const [hunk] = hunksIn(await renderDiff(withNothingMatched(await compare({ 'a.py': [old, now] })), { context: 99 }));
  const alignment = alignEqualTexts(now.split('\n'), old.split('\n'));
  const changed = [...alignment.keys()].filter((nth) => alignment[nth] === UNPAIRED).map((nth) => nth + 1);
  expect(hunk.new.filter((line) => line.sign !== ' ').map((line) => line.number)).toEqual(changed);
  expect(hunk.new[5].sign).toBe('~');
});
