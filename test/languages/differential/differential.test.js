import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diffTexts } from '../../../src/index.ts';
import { Parsers } from '../../../src/parse/parsers.ts';
import { Source } from '../../../src/text/source.ts';
import { FUZZING } from '../../support/fuzzing.js';
import { isInstalled, JUDGES } from './judges.js';
import { mutantsOf, operatorPairs } from './mutations.js';
import { OPERATORS } from './operators.js';

/** The pairs that sdiff calls formatting, each with what the language's own parser makes of its two texts. */
async function judged(language, pairs) {
  const claimed = [];
  for (const [old, now] of pairs) {
    if ((await diffTexts(old, now, { path: 'sample', language })).files[0].status === 'formatting')
      claimed.push([old, now]);
  }
  const texts = [...new Set(claimed.flat())];
  const meanings = new Map(JUDGES[language].meaningsOf(texts).map((meaning, nth) => [texts[nth], meaning]));
  return claimed.map(([old, now]) => ({ old, now, meanings: [meanings.get(old), meanings.get(now)] }));
}

async function samplesOf(language) {
  const file = readFileSync(path.join(import.meta.dirname, 'samples', `${language}.txt`), 'utf8');
  const samples = [];
  for (const text of file.split(/^====\n/m)) {
    const tree = await new Parsers({ language }).parse(new Source('sample', text));
    samples.push({
      text,
      faults: tree.files[0].faults,
      nodes: Array.from(tree.start, (start, node) => [start, tree.end[node]]),
    });
  }
  return samples;
}

/** A text that the parser refuses differs from one that it accepts. */
const differs = ({ meanings: [old, now] }) => old !== now;

describe.for(Object.keys(JUDGES))('what sdiff calls formatting in %s', (language) => {
  const judge = JUDGES[language];
  const run = test.skipIf(!isInstalled(judge));

  run(`is so to ${path.basename(judge.program)}, in mutated samples`, { timeout: 0 }, async () => {
    const samples = await samplesOf(language);
    const meanings = judge.meaningsOf(samples.map(({ text }) => text));
    expect(
      samples.filter(({ faults }, nth) => faults.length || meanings[nth] === null).map(({ text }) => text),
    ).toEqual([]);

    const pair = fc.oneof(...samples.map((sample) => fc.tuple(fc.constant(sample.text), mutantsOf(sample))));
    const pairs = new Map(fc.sample(pair, FUZZING).map((each) => [each[1], each]));
    const claims = await judged(language, pairs.values());
    expect(claims.length).toBeGreaterThan(0);
    expect(claims.filter(differs)).toEqual([]);
  });

  for (const name of Object.keys(OPERATORS).filter((each) => each.split(' ')[0] === language)) {
    run(`is so to ${path.basename(judge.program)}, in pairs of the operators of ${name}`, { timeout: 0 }, async () => {
      const all = operatorPairs(OPERATORS[name]);
      const size = Math.min(all.length, FUZZING.numRuns);
      const [pairs] = fc.sample(fc.shuffledSubarray(all, { minLength: size, maxLength: size }), {
        ...FUZZING,
        numRuns: 1,
      });
      const claims = await judged(language, pairs);
      expect(claims.length).toBeGreaterThan(0);
      expect(claims.filter(differs)).toEqual([]);
    });
  }
});
