import { expect, test } from 'vitest';
import { compareLawfully, editsBetween, verdictsBetween } from '../support/laws.js';
import { code, notebook, plot, prose } from '../support/notebooks.js';
import { parse } from '../support/trees.js';

const SOURCES = [
  '%matplotlib inline\nimport math\nradii = [1, 2, 3]',
  '# All of them,\n# at once.\nareas = [math.pi * r * r for r in radii]\nprint("total", sum(areas))',
  'plot(radii,\n     areas);',
];
const withSources = (sources) => notebook(prose('# Circles\n\nSome text.'), ...sources.map((source) => code(source)));
const OLD = withSources(SOURCES);

test.each([
  ['2, 3]', '2, 3]\nscale = 10', ['insert \\n", "scale = 10']],
  [/radii/g, 'sizes', ['rename radii => sizes in 3']],
  ['"total", sum(areas)', "\n    'total',\n    sum(areas),\n", []],
  ['areas);', 'areas)', ['delete ;']],
  ['inline', 'widget', ['replace inline => widget']],
  ['     areas', '     colour,\n     areas', ['insert colour,\\n", "']],
  [/(import math)\n(.*)/, '$2\n$1', ['move import math']],
])('%s → %j', async (from, to, edits) => {
  const now = withSources(SOURCES.map((source) => source.replace(from, to)));
  expect(await editsBetween('a.ipynb', OLD, now)).toEqual(edits);
});

test('prose is compared by words', async () => {
  expect(await editsBetween('a.ipynb', OLD, OLD.replace('Some', 'More'))).toEqual(['replace Some => More']);
});

test('a cell that moves above what it needs is in conflict', async () => {
  expect(await verdictsBetween('a.ipynb', OLD, withSources([1, 0, 2].map((nth) => SOURCES[nth])))).toEqual([
    'conflict',
  ]);
});

test.each([
  ['on one line', (book) => JSON.stringify(book)],
  ['with Windows line ends', (book) => JSON.stringify(book, null, 2).replaceAll('\n', '\r\n')],
  [
    'with a string for each source',
    (book) => JSON.stringify(book, (key, value) => (key === 'source' ? value.join('') : value)),
  ],
])('it is formatting to save a notebook %s', async (_, save) => {
  expect(await editsBetween('a.ipynb', OLD, save(JSON.parse(OLD)))).toEqual([]);
});

test("a run changes two members of a cell, and spans are the file's own", async () => {
  const now = notebook(code('show()', 2, [plot()]));
  const { edits } = await compareLawfully({ 'a.ipynb': notebook(code('show()')) }, { 'a.ipynb': now });
  expect(edits.map(({ type, node }) => `${type} ${node}`)).toEqual(['replace run counter', 'replace outputs']);
  for (const { new: span } of edits) expect(now.slice(span.start, span.end)).toBe(span.text);
});

test.each([
  '!ls -l \\\n  a',
  'files = !ls',
  'if a:\n    %time f()',
  'len??',
  'pip install numpy',
  '%%time\nf()',
  '%%bash\nfor a in *; do :; done',
  'a = (b\n     % c\n     != d)',
])('%j is no error', async (source) => {
  expect((await parse('a.ipynb', notebook(code(source)))).files[0].faults).toEqual([]);
});

test("the cells are in the kernel's language, or else text", async () => {
  const languageWith = async (name) => {
    const tree = await parse(
      'a.ipynb',
      JSON.stringify({ cells: [code('f(1)')], metadata: { language_info: { name } } }),
    );
    return [...tree.files[0].regions.values()].map(({ language }) => language.name);
  };
  expect([await languageWith('julia'), await languageWith('cobol')]).toEqual([['julia'], ['text']]);
});

test("Colab's order of keys is harmless", async () => {
  const { source, ...rest } = code('a = 1');
  expect(await verdictsBetween('a.ipynb', notebook(code('a = 1')), notebook({ source, ...rest }))).toEqual([
    'harmless',
  ]);
});

test('a notebook may have NaN in it, as Python writes it', async () => {
  const old = notebook(code('a = 1', 1, [{ data: { 'application/json': 'none' } }])).replace('"none"', 'NaN');
  expect(await editsBetween('a.ipynb', old, old.replace('a = 1', 'a = 2'))).toEqual(['replace 1 => 2']);
});

test('a source that is no text hides nothing', async () => {
  const [old, now] = [1, 2].map((number) => notebook({ source: ['a', number] }));
  expect(await editsBetween('a.ipynb', old, now)).toHaveLength(1);
});

test('a notebook that is not JSON is text', async () => {
  const { files } = await compareLawfully({ 'a.ipynb': OLD }, { 'a.ipynb': `<<<<<<< HEAD\n${OLD}` });
  expect(files[0].fallback).toBe('the notebook is not valid JSON: compared as text');
});
