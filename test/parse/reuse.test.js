import fc from 'fast-check';
import { expect, test } from 'vitest';
import { profiles } from '../../grammars/index.ts';
import { languageOf, profileNamed } from '../../src/languages/catalogue.ts';
import { buildTree } from '../../src/parse/build/build-tree.ts';
import { frontEndOf } from '../../src/parse/load-front-end.ts';
import { parseWithReuse } from '../../src/parse/reuse/reuse.ts';
import { Source } from '../../src/text/source.ts';
import { FUZZING } from '../support/fuzzing.js';
import { edited, program, programEdits, SYNTAXES } from '../support/programs.js';

const COLUMNS = ['kind', 'field', 'roles', 'start', 'end', 'parent', 'after', 'hash', 'shape', 'weight'];
const contentOf = (tree) => [
  ...COLUMNS.map((name) => tree[name].join()),
  tree
    .leaves(0)
    .map((leaf) => tree.spelling(leaf))
    .join(),
];

/** Parses texts one after another, holds each tree to that of a fresh parse, and gives how much the parser saw. */
async function checkerFor(name) {
  const profile = profileNamed(name);
  const [language, frontEnd] = [languageOf(profile), await frontEndOf(profile)];
  const latest = new Map();
  return (text) => {
    let seen = 0;
    const parse = (part) => {
      seen += part.text.length;
      return frontEnd.parse(part, 1);
    };
    const source = new Source('file', text);
    const tree = parseWithReuse(source, latest, parse, () => buildTree(parse(source), language));
    expect(contentOf(tree)).toEqual(contentOf(buildTree(frontEnd.parse(source, 1), language)));
    return seen;
  };
}

test.each([
  ['python', 'a.py'],
  ['javascript', 'a.js'],
  ['typescript', 'a.js'],
])('a later version gets the tree of a fresh parse: %s', async (name, syntax) => {
  const check = await checkerFor(name);
  const property = fc.property(program, program, programEdits, (some, more, edits) => {
    const functions = [...some, ...more];
    for (const version of [functions, edited(functions, edits.slice(0, 2))]) check(SYNTAXES[syntax](version));
  });
  fc.assert(property, { ...FUZZING, numRuns: FUZZING.numRuns / 5 });
});

const steps = (from) => Array.from({ length: 100 }, (_, nth) => `step('${from + nth}')\n`).join('');

test('unchanged statements are not parsed again', async () => {
  const check = await checkerFor('python');
  check(`${steps(0)}limit = 1\n${steps(100)}`);
  expect(check(`${steps(0)}limit = 2\n${steps(100)}`)).toBeLessThan(100);
});

test.each([
  ['python', 'a = 1\nb = 2\n', 'a = """\nb = 2"""\n'],
  ['javascript', 'a();\nb();\n', 'function a() {\n}\n'],
])('unchanged lines that now mean something else are parsed again: %s', async (name, was, is) => {
  const check = await checkerFor(name);
  const around = (ends) => ends.replace('\n', `\n${steps(0)}`);
  check(around(was));
  expect(check(around(is))).toBeGreaterThan(around(is).length);
});

test('only profiles that need no other treatment ask for it', () => {
  const unfit = profiles.filter(
    ({ parser, obstacles, embedded, overflowComment }) =>
      parser.incremental && (obstacles || embedded || overflowComment),
  );
  expect(unfit).toEqual([]);
});
