import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Frames } from '../../../src/render/diff/layout/frames.ts';
import { rowsOf } from '../../../src/render/diff/layout/rows.ts';
import { Sheets } from '../../../src/render/diff/layout/sheets.ts';
import { renderDiff } from '../../../src/render/diff/render-diff.ts';
import { reviewOf } from '../../../src/render/diff/review.ts';
import { displayWidth } from '../../../src/render/terminal/width.ts';
import { ink } from '../../../src/text/characters.ts';
import { range } from '../../../src/text/sequence.ts';
import { compare, pythonFunction } from '../../support/views.js';

const STATEMENTS = [
  ...['load', 'save', 'scan'].flatMap((name) => [pythonFunction(name), pythonFunction(name, 99)]),
  'send(first, second, "日本語")\n',
  'send(second, first)\n',
  'send(\n\tfirst,\n\tthird,\n)\n',
  'if ready:\n    send(second, first)\n    count = 1\n',
  'count = 1\n',
  'count = 2  # one more than before\n',
  '# one less than\n# before\n',
  '\n',
];

const program = fc.shuffledSubarray(STATEMENTS).map((statements) => statements.join(''));

/** Two files, between which code may move. */
const change = fc
  .tuple(program, program, program, program, fc.constantFrom('py', 'txt'))
  .map(([a, b, c, d, extension]) => ({ [`a.${extension}`]: [a, b], [`b.${extension}`]: [c, d] }));

const holdsFor = (check) =>
  fc.assert(
    fc.asyncProperty(change, async (files) => check(await compare(files))),
    { seed: 5, numRuns: 60 },
  );

test('every line of both versions has one row, and the new ones are in order', () =>
  holdsFor((comparison) => {
    const review = reviewOf(comparison, { context: 1000 });
    const frames = new Frames(new Sheets(review));
    const rows = review.files.flatMap((file) => rowsOf(frames, file)).filter((row) => row.type === 'code');
    for (const { report } of comparison.files) {
      for (const side of ['old', 'new']) {
        const sheet = frames.sheets.ofFile(side, report[`${side}Path`]);
        const numbers = rows.filter((row) => row[side]?.sheet === sheet).map((row) => row[side].number);
        expect(side === 'new' ? numbers : numbers.toSorted((a, b) => a - b)).toEqual(range(1, sheet.lineCount + 1));
      }
    }
  }));

test('with no context, the text of every edit is still shown', () =>
  holdsFor(async (comparison) => {
    const edits = comparison.report.edits.filter(({ type }) => ['replace', 'insert', 'delete'].includes(type));
    const texts = edits.flatMap((edit) => [edit.old, edit.new].flatMap((span) => span?.text.split('\n') ?? []));
    for (const format of ['inline', 'side']) {
      const shown = ink(await renderDiff(comparison, { format, width: 400, context: 0, fold: false }));
      for (const text of texts) expect(shown).toContain(ink(text));
    }
  }));

test('lines of code fit the window', () =>
  holdsFor(async (comparison) => {
    for (const [format, width] of [
      ['side', 61],
      ['inline', 24],
    ]) {
      const shown = await renderDiff(comparison, { format, width });
      for (const line of shown.split('\n').filter((each) => /^( |\d+ [ <>c][-+~ rf!] )/.test(each))) {
        expect(displayWidth(line)).toBeLessThanOrEqual(width);
      }
    }
  }));
