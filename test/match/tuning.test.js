import { describe, expect, test } from 'vitest';
import { PASSES } from '../../src/match/match.ts';
import { EVIDENCE, LIKENESS, PHRASE_EVIDENCE, SEQUENCE } from '../../src/match/weights.ts';
import knownFailures from './known-failures.js';
import { linesOf, reportOn } from './outcome.js';
import passCases from './passes.js';
import weightCases from './weights.js';

/** By the name of each pass and weight: where it is kept, and what switches it off. */
const SWITCHES = new Map([
  ...PASSES.map((pass) => [pass[0], { holder: pass, key: 1, off: () => {} }]),
  ...Object.entries({ LIKENESS, EVIDENCE, PHRASE_EVIDENCE, SEQUENCE }).flatMap(([group, holder]) =>
    Object.keys(holder).map((key) => [`${group}.${key}`, { holder, key, off: 0 }]),
  ),
]);

async function without(name, run) {
  const { holder, key, off } = SWITCHES.get(name);
  const on = holder[key];
  holder[key] = off;
  try {
    return await run();
  } finally {
    holder[key] = on;
  }
}

/** The edits, and for a case that names an old statement as `unpaired`, whether it is. */
async function outcomeOf(example) {
  const report = await reportOn(example);
  const isPaired =
    example.unpaired && report.mappings.some(([, from, to]) => example.old.slice(from, to) === example.unpaired);
  return { edits: linesOf(report), isWronglyPaired: Boolean(isPaired) };
}

const cases = [...passCases, ...weightCases];

test('every pass and every weight has a case', () => {
  expect(new Set(cases.flatMap(({ needs }) => needs))).toEqual(new Set(SWITCHES.keys()));
});

describe.each(cases)('$name', (example) => {
  const expected = { edits: example.edits, isWronglyPaired: false };

  test('is described well', async () => {
    expect(await outcomeOf(example)).toEqual(expected);
  });

  test.each(example.needs)('needs %s', async (name) => {
    expect(await without(name, () => outcomeOf(example))).not.toEqual(expected);
  });
});

test.each(knownFailures)('known failure: $name', async (example) => {
  expect(example.today).not.toEqual(example.ideal);
  expect(linesOf(await reportOn(example))).toEqual(example.today);
});
