import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { diffTexts } from '../../src/index.ts';
import { Role } from '../../src/syntax/roles.ts';
import { editLines, fixtures } from '../support/fixtures.js';
import { FUZZING } from '../support/fuzzing.js';
import { parse } from '../support/trees.js';

const samplesIn = (languages) =>
  fixtures.filter(({ language, name }) => languages.includes(language) && name === 'formatting');

const OWN_CODE = path.resolve(import.meta.dirname, '../../src/syntax');
const ownCode = readdirSync(OWN_CODE).map((name) => ({
  path: name,
  new: readFileSync(path.join(OWN_CODE, name), 'utf8'),
}));

const prettierOptions = fc.record({
  printWidth: fc.integer({ min: 20, max: 160 }),
  tabWidth: fc.constantFrom(2, 4, 8),
  semi: fc.boolean(),
  singleQuote: fc.boolean(),
  jsxSingleQuote: fc.boolean(),
  bracketSpacing: fc.boolean(),
  trailingComma: fc.constantFrom('all', 'es5', 'none'),
  arrowParens: fc.constantFrom('always', 'avoid'),
  quoteProps: fc.constantFrom('as-needed', 'consistent'),
  endOfLine: fc.constantFrom('lf', 'crlf', 'cr'),
});

test('prettier gives no edit but format, whatever its options', async () => {
  const samples = [
    ...ownCode,
    ...samplesIn(['javascript', 'typescript', 'tsx', 'css', 'scss', 'less', 'graphql', 'html', 'json', 'yaml']),
  ];
  const property = fc.asyncProperty(fc.constantFrom(...samples), prettierOptions, async (sample, options) => {
    const formatted = await format(sample.new, { ...options, filepath: sample.path });
    expect(editLines(await diffTexts(sample.new, formatted, { path: sample.path }))).toEqual([]);
  });
  await fc.assert(property, { ...FUZZING, numRuns: Math.ceil(FUZZING.numRuns / 12) });
});

/** The runs of white space between tokens of code, outside directives and away from comments. */
async function gapsIn(sample) {
  const tree = await parse(sample.path, sample.new);
  const isCode = (leaf) =>
    tree.enclosing(leaf, Role.Comment | Role.Prose) < 0 && !/^#\w/.test(sample.new.split('\n')[tree.line(leaf) - 1]);
  const leaves = tree.leaves(0);
  return leaves.slice(1).flatMap((leaf, nth) => {
    const [start, end] = [tree.end[leaves[nth]], tree.start[leaf]];
    return start < end && isCode(leaf) && isCode(leaves[nth]) ? [{ start, end }] : [];
  });
}

test('any other layout gives no edit but format, in languages that ignore line breaks', async () => {
  const samples = samplesIn([
    'java',
    'c',
    'cpp',
    'objc',
    'csharp',
    'rust',
    'json',
    'lua',
    'ocaml',
    'sql',
    'protobuf',
    'dart',
    'solidity',
    'clojure',
  ]);
  const blanks = fc.infiniteStream(fc.constantFrom(' ', '   ', '\t', '\n', '\n\n    ', ' \r\n'));
  const property = fc.asyncProperty(fc.constantFrom(...samples), blanks, async (sample, stream) => {
    const gaps = await gapsIn(sample);
    const laidOut = gaps.reduceRight(
      (text, gap) => text.slice(0, gap.start) + stream.next().value + text.slice(gap.end),
      sample.new,
    );
    expect(editLines(await diffTexts(sample.new, laidOut, { path: sample.path }))).toEqual([]);
  });
  await fc.assert(property, { ...FUZZING, numRuns: Math.ceil(FUZZING.numRuns / 8) });
});
