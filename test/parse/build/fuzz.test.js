import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffTexts } from '../../../src/index.ts';
import { Role } from '../../../src/syntax/roles.ts';
import { withoutWhiteSpace } from '../../../src/text/characters.ts';
import { fixtures } from '../../support/fixtures.js';
import { FUZZING } from '../../support/fuzzing.js';
import { parse } from '../../support/trees.js';

/** A comparison costs several parses. */
const COMPARING = { ...FUZZING, numRuns: Math.ceil(FUZZING.numRuns / 4) };

const SCRAPS = [
  ...'"\'`\\(){}[]<>$#,;:|&@%\n\t \r\f😀\u00a0',
  ...['"""', '/*', '*/', '//', '<!--', '${', '#{', '<<A\n', '<?php ', '?>', '<script>', '</script>', '<pre>', '\r\n'],
  ...['\n#if A\n', '\n#else\n', '\n#define A ', '\n<<<<<<< ours\n', '\n=======\n', '\\\n', ' |+\n'],
];

const mutation = fc.record({
  at: fc.nat(),
  cut: fc.nat(12),
  scrap: fc.constantFrom('', ...SCRAPS),
  copyFrom: fc.option(fc.nat(), { freq: 1 }),
});

function mutate(text, { at, cut, scrap, copyFrom }) {
  const characters = [...text];
  const copied = copyFrom === null ? [] : characters.slice(copyFrom % (characters.length + 1)).slice(0, cut * 3);
  characters.splice(at % (characters.length + 1), cut, scrap, ...copied);
  return characters.join('');
}

const damaged = fc.tuple(fc.nat(), fc.array(mutation, { minLength: 1, maxLength: 6 })).map(([nth, mutations]) => {
  const { path, old } = fixtures[nth % fixtures.length];
  return { path, old, text: mutations.reduce(mutate, old) };
});

/** What is wrong with the tree's shape, if anything. */
function flawOf(tree, text) {
  let reached = 0;
  for (let node = 1; node < tree.size; node++) {
    const parent = tree.parent[node];
    if (!tree.contains(parent, node) || tree.after[node] > tree.after[parent]) return `node ${node} is misplaced`;
    if (tree.start[node] < tree.start[parent] || tree.end[node] > tree.end[parent]) return `node ${node} sticks out`;
    if (!tree.isLeaf(node)) continue;
    if (tree.start[node] < reached) return `leaf ${node} overlaps the one before`;
    if (tree.start[node] >= tree.end[node] && !tree.is(node, Role.Space)) return `leaf ${node} is empty`;
    if (withoutWhiteSpace(text.slice(reached, tree.start[node]))) return `text before leaf ${node} is in no leaf`;
    reached = tree.end[node];
  }
  return withoutWhiteSpace(text.slice(reached)) ? 'text at the end is in no leaf' : null;
}

test('every character but white space of a damaged file lies in exactly one leaf', async () => {
  const property = fc.asyncProperty(damaged, async ({ path, text }) => {
    expect(flawOf(await parse(path, text), text)).toBeNull();
  });
  await fc.assert(property, FUZZING);
});

test('the style of line ends makes no difference to a damaged file that is no script', async () => {
  const property = fc.asyncProperty(damaged, fc.constantFrom('\r\n', '\r'), async ({ path, text }, lineEnd) => {
    fc.pre(!/\.(sh|mk)$|Makefile/.test(path) && !text.includes('#!'));
    const report = await diffTexts(text.replace(/\r\n?/g, '\n'), text.replace(/\r\n?|\n/g, lineEnd), { path });
    expect(report.files[0].status).not.toBe('changed');
  });
  await fc.assert(property, COMPARING);
});

test('damage to the letters of a file is never taken for formatting', async () => {
  const letters = (text) => [...text.toLowerCase().replace(/[^a-z1-9]/g, '')].sort().join('');
  const property = fc.asyncProperty(damaged, async ({ path, old, text }) => {
    fc.pre(letters(old) !== letters(text));
    expect((await diffTexts(old, text, { path })).files[0].status).toBe('changed');
  });
  await fc.assert(property, COMPARING);
});
