import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutWhiteSpace } from '../../src/text/characters.ts';
import { FUZZING } from '../support/fuzzing.js';
import { meanTheSame, nonSpaceInLeaves, textsWith } from '../support/grammars.js';
import { parse } from '../support/trees.js';

const markdown = (text) => parse('a.md', text);

test('a heading holds all up to the next of its level', async () => {
  const tree = await markdown('# A\none\n## B\ntwo\n\nC\n===\n');
  expect(textsWith(tree, 'Declaration')).toEqual(['# A\none\n## B\ntwo', '## B\ntwo', 'C\n===']);
  expect(textsWith(tree, 'Key')).toEqual(['A', 'B', 'C']);
});

test.each([
  ['one two\nthree', 'one\ntwo   three\n'],
  ['> one two\n> three', '> one\n> two three'],
  ['- one two\n  three', '*   one\n    two three'],
  ['1. a\n1. b', '1. a\n2. b'],
  ['a *b* __c__.', 'a _b_ **c**.'],
  ['a  \nb', 'a    \r\nb'],
  ['run `a b`', 'run `a\nb`'],
  ['# A #\n\n***', '# A\n\n- - -'],
  ['<p>\na b\n</p>', '<p>\n  a\n  b\n</p>'],
  ['A\n=', 'A\n====='],
  ['|a|b|\n|-|-:|\n|1|2|', '| a | b |\n| --- | --: |\n| 1 | 2 |'],
  ['- a\n  ```\n  x\n  ```', '-   a\n    ~~~~\n    x\n    ~~~~'],
])('%j means the same as %j', async (one, other) => {
  expect(await meanTheSame(markdown, one, other)).toBe(true);
});

test.each([
  ['a\nb', 'a  \nb'],
  ['a\\ b', 'a\\\nb'],
  ['a\nb', 'a\n\nb'],
  ['`a b`', '`a  b`'],
  ['```\n"a"\n```', '```\n" a"\n```'],
  ['```\na\n```', '```\na \n```'],
  ['`a` b', '`a`b'],
  ['a_b_c', 'a*b*c'],
  ['- a\n- b', '- a\n  - b'],
  ['1. a', '3. a'],
  ['# A', '## A'],
  ['A\n===', 'A\n---'],
  ['|a|\n|:-|', '|a|\n|-:|'],
  ['```\na b\n```', '```\na\nb\n```'],
  ['```\na\n```', '```\n a\n```'],
  ['```\na\n```', '```\na\n\n```'],
  ['> ```\n> a\n> b\n> ```', '> ```\n> a\n>\n> b\n> ```'],
  ['    a\n    b', '    a\n      b'],
  ['<pre>\na b\n</pre>', '<pre>\na  b\n</pre>'],
  ['---\na:\n  b: 1\n---', '---\na:\nb: 1\n---'],
])('%j differs from %j', async (one, other) => {
  expect(await meanTheSame(markdown, one, other)).toBe(false);
});

test('no text is lost', async () => {
  const pieces = fc.constantFrom(
    ...'#>-*_`|\\=[]:a \t\n\n\n',
    '```',
    '1. ',
    '- ',
    '> ',
    '  ',
    '---',
    '<p>',
    '<!--',
    '\r\n',
  );
  const keepsAll = async (parts) =>
    nonSpaceInLeaves(await markdown(parts.join(''))) === withoutWhiteSpace(parts.join(''));
  await fc.assert(fc.asyncProperty(fc.array(pieces, { maxLength: 40, size: 'max' }), keepsAll), FUZZING);
});
