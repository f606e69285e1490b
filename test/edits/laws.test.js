import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FUZZING } from '../support/fuzzing.js';
import { compareLawfully, editLines } from '../support/laws.js';
import { edited, program, programEdits, SYNTAXES } from '../support/programs.js';

const QUICK = { ...FUZZING, numRuns: FUZZING.numRuns / 4 };

describe.each(Object.entries(SYNTAXES))('%s', (path, print) => {
  test('random edits are never hidden', async () => {
    const property = fc.asyncProperty(program, programEdits, async (functions, edits) => {
      const [old, now] = [print(functions), print(edited(functions, edits))];
      const report = await compareLawfully({ [path]: old }, { [path]: now });
      expect(report.files[0].status).toBe(old === now ? 'identical' : 'changed');
    });
    await fc.assert(property, QUICK);
  });

  test('nothing is hidden when edited functions are spread over two files', async () => {
    const property = fc.asyncProperty(program, programEdits, async (functions, edits) => {
      const [first, ...others] = edited(functions, edits);
      await compareLawfully({ [path]: print(functions) }, { [path]: print([first]), [`more/${path}`]: print(others) });
    });
    await fc.assert(property, QUICK);
  });

  test('a shuffle of declarations gives only moves', async () => {
    const shuffles = program.chain((functions) =>
      fc.tuple(fc.constant(functions), fc.shuffledSubarray(functions, { minLength: functions.length })),
    );
    const property = fc.asyncProperty(shuffles, async ([functions, shuffled]) => {
      const report = await compareLawfully({ [path]: print(functions) }, { [path]: print(shuffled) });
      expect(editLines(report).filter((line) => !/^move (def|function) step/.test(line))).toEqual([]);
    });
    await fc.assert(property, QUICK);
  });
});

test('in plain text every change but that of line ends is an edit', async () => {
  const text = fc
    .array(fc.constantFrom('tent', 'door', 'pack the', ' ', '  ', '\t', '\n', '\n'), { maxLength: 40 })
    .map((parts) => parts.join(''));
  const ended = (lines) => lines.replace(/(?<=[^\n])$/, '\n');
  const property = fc.asyncProperty(text, text, text, async (shared, was, is) => {
    const [old, now] = [was + shared, shared + is];
    const report = await compareLawfully({ notes: old }, { notes: now });
    expect(report.files[0].status === 'changed').toBe(ended(old) !== ended(now));
  });
  await fc.assert(property, FUZZING);
});
