import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixtures } from '../support/fixtures.js';
import { FUZZING } from '../support/fuzzing.js';
import { compareLawfully } from '../support/laws.js';

const NOISE = [
  '\n',
  ' ',
  '\t',
  '\r\n',
  '"',
  "'",
  '(',
  ')',
  '{',
  '}',
  ',',
  ';',
  '#',
  '//',
  '/*',
  '\\',
  '<',
  '😀',
  'x',
  '1',
];

/** Each takes the text's lines or tokens, two places and a length. */
const MUTATIONS = {
  cut: (pieces, from, _, length) => pieces.splice(from, length),
  move: (pieces, from, to, length) => pieces.splice(to, 0, ...pieces.splice(from, length)),
  repeat: (pieces, from, to, length) => pieces.splice(to, 0, ...pieces.slice(from, from + length)),
  noise: (pieces, from, to) => pieces.splice(from, 0, NOISE[to % NOISE.length]),
};

const mutations = (most) =>
  fc.array(
    fc.tuple(
      fc.constantFrom(...Object.keys(MUTATIONS)),
      fc.boolean(),
      fc.nat(),
      fc.nat(),
      fc.integer({ min: 1, max: 8 }),
    ),
    {
      maxLength: most,
    },
  );

function mutated(text, [kind, byLines, from, to, length]) {
  const pieces = text.match(byLines ? /.*\n|.+/g : /\w+|./gsu) ?? [''];
  MUTATIONS[kind](pieces, from % pieces.length, to % (pieces.length + NOISE.length), length);
  return pieces.join('');
}

test('mutated fixtures of every language keep the first law', { timeout: FUZZING.numRuns * 200 }, async () => {
  const property = fc.asyncProperty(fc.nat(), mutations(2), mutations(5), async (nth, inOld, inNew) => {
    const fixture = fixtures[nth % fixtures.length];
    const [old, now] = [inOld.reduce(mutated, fixture.old), inNew.reduce(mutated, fixture.new)];
    const { files, edits } = await compareLawfully(
      { [fixture.path]: old },
      { [fixture.path]: now },
      { mappings: true },
    );
    expect(files[0].status === 'changed').toBe(edits.some(({ type }) => type !== 'format'));
    // No respelling alters a letter, but for Python's idle string prefix.
    const letters = (span) =>
      (
        span?.text
          .toLowerCase()
          .replace(/^u(?=['"])/, '')
          .match(/\p{L}/gu) ?? []
      )
        .sort()
        .join('');
    for (const edit of edits.filter(({ type }) => type === 'format')) expect(letters(edit.new)).toBe(letters(edit.old));
  });
  await fc.assert(property, FUZZING);
});
