import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Parser } from 'web-tree-sitter';
import { profiles } from '../../../grammars/index.ts';
import { assetPath } from '../../../src/parse/assets.ts';
import { editsBetween } from '../../../src/parse/tree-sitter/reuse.ts';
import { TreeSitter } from '../../../src/parse/tree-sitter/tree-sitter.ts';
import { Source } from '../../../src/text/source.ts';
import { FUZZING } from '../../support/fuzzing.js';
import { edited, program, programEdits, SYNTAXES } from '../../support/programs.js';

const load = (file, isIncremental) => TreeSitter.load(readFileSync(assetPath('grammars', file)), isIncremental);

function rowsOf(frontEnd, text) {
  const raw = frontEnd.parse(new Source('a', text), 1);
  return Array.from(raw.kind, (_, node) =>
    [raw.kindName(node), raw.fieldName(node), raw.start[node], raw.end[node], raw.parent[node]].join(),
  );
}

function cursorRowsOf(grammar, text) {
  const cursor = new Parser().setLanguage(grammar).parse(text).walk();
  const rows = [];
  const visit = (parent) => {
    const { nodeType, nodeIsNamed, currentFieldName, startIndex, endIndex } = cursor;
    const node =
      rows.push([nodeIsNamed ? nodeType : `"${nodeType}"`, currentFieldName, startIndex, endIndex, parent].join()) - 1;
    if (!cursor.gotoFirstChild()) return;
    do visit(node);
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
  };
  visit(-1);
  return rows;
}

// Every grammar makes something of it, with errors, missing tokens, aliases and extras.
const MEDLEY =
  'class A { int f(int x) { return g(x, "é😀") + [1, 2]; } } // end\ndef f(x):\n  # why\n  a = {"k": x}\n<p id=a>b</p>\nf(1';

test.each(profiles.filter(({ parser }) => parser.type === 'tree-sitter'))(
  'reading memory agrees with the cursor: $name',
  async ({ parser }) => {
    const frontEnd = await load(parser.file);
    expect(rowsOf(frontEnd, MEDLEY)).toEqual(cursorRowsOf(frontEnd.grammar, MEDLEY));
  },
);

test.each([
  ['a.py', 'tree-sitter-python.wasm'],
  ['a.js', 'tree-sitter-javascript.wasm'],
])('reparsing gives the tree of a fresh parse: %s', async (path, file) => {
  const [reusing, fresh] = [await load(file, true), await load(file, false)];
  const property = fc.property(program, programEdits, (functions, edits) => {
    for (const text of [functions, edited(functions, edits)].map(SYNTAXES[path]))
      expect(rowsOf(reusing, text)).toEqual(rowsOf(fresh, text));
  });
  fc.assert(property, { ...FUZZING, numRuns: FUZZING.numRuns / 5 });
});

test('a surrogate pair at the end of a chunk is not cut', async () => {
  const frontEnd = await load('tree-sitter-python.wasm');
  expect(frontEnd.parse(new Source('a', `x${'𝐱'.repeat(6000)} = 1\n`), 1).faults).toEqual([]);
});

test('the edits for a reparse turn the old text into the new', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c', 'dd', ''), { minLength: 1, maxLength: 4 });
  const shared = Array.from({ length: 20 }, (_, nth) => `line ${nth}`);
  const property = fc.property(fc.tuple(lines, lines, lines), fc.tuple(lines, lines, lines), (was, is) => {
    const [old, now] = [was, is].map(([head, middle, tail]) => [...head, ...shared, ...middle, ...shared, ...tail]);
    const wanted = now.join('\n');
    const applied = (text, edit) =>
      text.slice(0, edit.startIndex) + wanted.slice(edit.startIndex, edit.newEndIndex) + text.slice(edit.oldEndIndex);
    expect(editsBetween(old, now).reduce(applied, old.join('\n'))).toBe(wanted);
  });
  fc.assert(property, FUZZING);
});
