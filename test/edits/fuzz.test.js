import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixtures } from '../support/fixtures.js';
import { FUZZING } from '../support/fuzzing.js';
import { compareLawfully } from '../support/laws.js';

/** `FUZZ_LANGUAGES=vue,sql` spends all runs on those. */
const FIXTURES = fixtures.filter(({ language }) => process.env.FUZZ_LANGUAGES?.split(',').includes(language) ?? true);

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

/** No respelling alters a letter, but for Python's idle string prefix and the white space in a notebook's JSON. */
function lettersOf(text, language) {
  const code = language === 'notebook' ? text.replace(/\\[nrt]/g, ' ') : text;
  const letters =
    code
      .toLowerCase()
      .replace(/^u(?=['"])/, '')
      .match(/\p{L}/gu) ?? [];
  return letters.sort().join('');
}

test('mutated fixtures of every language keep the first law', { timeout: FUZZING.numRuns * 200 }, async () => {
  const property = fc.asyncProperty(fc.nat(), mutations(2), mutations(5), async (nth, inOld, inNew) => {
    const fixture = FIXTURES[nth % FIXTURES.length];
    const [old, now] = [inOld.reduce(mutated, fixture.old), inNew.reduce(mutated, fixture.new)];
    const { files, edits } = await compareLawfully(
      { [fixture.path]: old },
      { [fixture.path]: now },
      { mappings: true },
    );
    expect(files[0].status === 'changed').toBe(edits.some(({ type }) => type !== 'format'));
    const letters = (span) => lettersOf(span?.text ?? '', fixture.language);
    for (const edit of edits.filter(({ type }) => type === 'format')) expect(letters(edit.new)).toBe(letters(edit.old));
  });
  await fc.assert(property, FUZZING);
});
