import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { findLineRanges } from '../../src/blame/line-specs.ts';
import { Trouble } from '../../src/errors/trouble.ts';
import { Parsers } from '../../src/parse/parsers.ts';
import { Source } from '../../src/text/source.ts';
import { FUZZING } from '../support/fuzzing.js';
import { makeRepository } from '../support/repository.js';

const TEXT = `import os

def close(a, b):
    return a + b

class Pool:
    @guarded
    def close(self):
        self.path = "x/y"

    def close_all(self):
        pass
`;
const LINES = 12;

let tree;
let repository;
beforeAll(async () => {
  tree = await new Parsers().parse(new Source('a.py', TEXT));
  repository = makeRepository([{ files: { 'a.py': TEXT } }]);
});

const linesFor = (specs, within = tree) =>
  findLineRanges(within, specs).flatMap(({ first, last }) =>
    Array.from({ length: last - first + 1 }, (_, nth) => first + nth),
  );

function gitLinesFor(specs) {
  const output = repository.git('blame', '-s', ...specs.map((spec) => `-L${spec}`), 'a.py');
  return output.split('\n').map((row) => Number(/(\d+)\)/.exec(row)[1]));
}

test.each([
  ['3,4'],
  [' 3,4'],
  ['4,3'],
  ['11'],
  ['11,'],
  [',2'],
  ['3,+2'],
  ['4,-2'],
  ['2,-9'],
  ['10,99'],
  ['99,10'],
  ['12,12'],
  ['1,2', '2,4', '9,9'],
  ['9,9', '1,1'],
  ['/close(/,+1'],
  ['/^class/,/pass$/'],
  ['/a + b/,+1'],
  ['/x\\/y/,+1'],
  ['/\\(Pool\\|guarded\\)/,+1'],
  ['/[[:upper:]]o\\{2\\}/,+1'],
  ['3,/close/'],
  ['/close/,+1', '/close/,+1'],
  ['9,9', '^/close/,+1'],
])('-L %s %s means what it means to git', (...specs) => {
  expect(linesFor(specs)).toEqual(gitLinesFor(specs));
});

test.each([
  '0,3',
  '13',
  '13,14',
  '3,+0',
  '3,-0',
  '/absent/',
  '11,/import/',
  'a,b',
  '1,2,3',
  '/\\(/',
  '/open',
  ':',
  ':absent',
])('-L %s is refused, as by git', (spec) => {
  expect(() => linesFor([spec])).toThrow(Trouble);
  expect(() => gitLinesFor([spec])).toThrow();
});

test('a function is found by its name, its dotted name or a pattern, and ends where its syntax does', () => {
  expect(linesFor([':close'])).toEqual([3, 4]);
  expect(linesFor([':Pool.close'])).toEqual([7, 8, 9]);
  expect(linesFor([':close', ':close'])).toEqual([3, 4, 7, 8, 9]);
  expect(linesFor([':_a.l'])).toEqual([11, 12]);
});

test('without a grammar, a function runs to the next unindented word', async () => {
  expect(linesFor([':close'], await new Parsers().parse(new Source('a.unknown', TEXT)))).toEqual([3, 4, 5]);
});

test('any argument gives lines of the file, in order, or a message', () => {
  const parts = [
    ...'0123,,+-//^:\\()[]{}*.$| ',
    'close',
    '99999999999999999999',
    '[:alpha:]',
    '\\(',
    '\\{',
    '\n',
    '\ud800',
  ];
  const spec = fc.array(fc.constantFrom(...parts), { maxLength: 8 }).map((pieces) => pieces.join(''));
  const holds = (specs) => {
    try {
      const lines = linesFor(specs);
      return lines.length > 0 && lines.every((line, nth) => line > (lines[nth - 1] ?? 0) && line <= LINES);
    } catch (error) {
      return error instanceof Trouble;
    }
  };
  fc.assert(fc.property(fc.array(spec, { minLength: 1, maxLength: 2 }), holds), FUZZING);
});
