import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FUZZING } from '../support/fuzzing.js';
import { compareLawfully } from '../support/laws.js';
import { edited, program, programEdits, SYNTAXES } from '../support/programs.js';

const QUICK = { ...FUZZING, numRuns: FUZZING.numRuns / 4 };

const lettersIn = (text) => text.replace(/\W/g, '').length;

/** For each code unit of one side, whether an edit calls it new, or gone. */
function writtenUnits({ edits }, side, text) {
  const written = new Uint8Array(text.length);
  for (const edit of edits) {
    if (['insert', 'delete', 'replace'].includes(edit.type) && edit[side])
      written.fill(1, edit[side].start, edit[side].end);
  }
  return (start, end) => lettersIn([...text.slice(start, end)].filter((_, at) => written[start + at]).join(''));
}

/** The lines of some substance that the text has once, white space aside. */
function uniqueLines(text) {
  const lines = [...text.matchAll(/.+/g)].map(({ 0: line, index }) => ({
    nonSpace: line.replace(/\s/g, ''),
    start: index,
    end: index + line.length,
  }));
  return lines.filter(
    ({ nonSpace }) => lettersIn(nonSpace) >= 16 && lines.filter((other) => other.nonSpace === nonSpace).length === 1,
  );
}

/** What a line diff would have said better. */
async function breaches(path, old, now) {
  const report = await compareLawfully({ [path]: old }, { [path]: now });
  const written = { old: writtenUnits(report, 'old', old), new: writtenUnits(report, 'new', now) };
  const before = new Set(uniqueLines(old).map(({ nonSpace }) => nonSpace));
  const isThin = (move, side) => 3 * written[side](move[side].start, move[side].end) > 2 * lettersIn(move[side].text);
  const moves = report.edits.filter(({ type }) => type === 'move');
  return [
    ...uniqueLines(now)
      .filter(({ nonSpace, start, end }) => before.has(nonSpace) && 2 * written.new(start, end) > lettersIn(nonSpace))
      .map(({ nonSpace }) => `lost line: ${nonSpace}`),
    ...moves.filter((move) => isThin(move, 'old') || isThin(move, 'new')).map((move) => `thin move: ${move.new.text}`),
    ...moves.filter((move) => !/[\w"]/.test(move.new.text)).map((move) => `only marks move: ${move.new.text}`),
    ...report.edits
      .filter((edit) => edit.type === 'replace' && edit.old.text === edit.new.text)
      .map((edit) => `replaces itself: ${edit.new.text}`),
  ];
}

describe.each(Object.entries(SYNTAXES))('%s', (path, print) => {
  test('random edits lose no line, and every move pays', async () => {
    const property = fc.asyncProperty(program, programEdits, async (functions, edits) => {
      expect(await breaches(path, print(functions), print(edited(functions, edits)))).toEqual([]);
    });
    await fc.assert(property, QUICK);
  });

  test('the same holds for two programs that share only some statements', async () => {
    const property = fc.asyncProperty(program, program, programEdits, async (one, other, edits) => {
      const mixed = other.map((each, nth) => ({
        ...each,
        body: [...each.body, ...one.at(-1 - (nth % 2)).body.slice(nth)],
      }));
      expect(await breaches(path, print(one), print(edited(mixed, edits)))).toEqual([]);
    });
    await fc.assert(property, QUICK);
  });
});

test('the same holds when code goes into the body of a macro', async () => {
  const asRust = (functions) =>
    SYNTAXES['a.js'](functions).replaceAll('function', 'fn').replaceAll('(rows, limit) {', '() {');
  const property = fc.asyncProperty(program, programEdits, async (functions, edits) => {
    const inMacro = `cfg_steps! {\n${asRust(edited(functions, edits))}}\n`;
    expect(await breaches('a.rs', asRust(functions), inMacro)).toEqual([]);
    expect(await breaches('a.rs', inMacro, asRust(functions))).toEqual([]);
  });
  await fc.assert(property, QUICK);
});
