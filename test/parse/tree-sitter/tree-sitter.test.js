import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Parser } from 'web-tree-sitter';
import { profiles } from '../../../grammars/index.ts';
import { TreeSitter } from '../../../src/parse/tree-sitter/tree-sitter.ts';
import { assetPath } from '../../../src/system/assets.ts';
import { Source } from '../../../src/text/source.ts';

const load = (file) => TreeSitter.load(readFileSync(assetPath('grammars', file)));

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

test('a surrogate pair at the end of a chunk is not cut', async () => {
  const frontEnd = await load('tree-sitter-python.wasm');
  expect(frontEnd.parse(new Source('a', `x${'𝐱'.repeat(6000)} = 1\n`), 1).faults).toEqual([]);
});
