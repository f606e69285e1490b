import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';

const LAYERS = [
  'errors',
  'collections',
  'text',
  'system',
  'git',
  'syntax',
  'languages',
  'parse',
  'threads',
  'match',
  'scope',
  'edits',
  'effects',
  'compare',
  'blame',
  'render',
  'workspace',
  'index.ts',
  'lsp',
  'cli',
];
const PURE = ['match', 'scope', 'edits', 'effects'];

const imports = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    [...readFileSync(path.join('src', file), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(([, target]) => ({
      file,
      target,
      layer: file.split(path.sep)[0],
      targetLayer: target.startsWith('.') ? path.join(path.dirname(file), target).split(path.sep)[0] : null,
    })),
  );

test('every folder is a layer, and imports only from the layers below it', () => {
  const upwards = imports.filter(
    ({ layer, targetLayer }) => !LAYERS.includes(layer) || LAYERS.indexOf(targetLayer) > LAYERS.indexOf(layer),
  );
  expect(upwards).toEqual([]);
});

test('the commands and the language server reach the engine only through the library', () => {
  const allowed = ['errors', 'collections', 'text', 'system', 'git', 'index.ts', 'lsp', 'cli', null];
  const ofHosts = imports.filter(({ layer }) => layer === 'cli' || layer === 'lsp');
  expect(ofHosts.filter(({ targetLayer }) => !allowed.includes(targetLayer))).toEqual([]);
  expect(ofHosts.filter(({ target }) => target.endsWith('git/open.ts'))).toEqual([]);
});

test('the engine touches neither git nor the system', () => {
  const impure = imports.filter(
    ({ layer, target, targetLayer }) =>
      PURE.includes(layer) && (['git', 'system'].includes(targetLayer) || /^node:(?!path$)/.test(target)),
  );
  expect(impure).toEqual([]);
});

test('no imports go in a circle, not even those of types', () => {
  let open = imports
    .filter(({ targetLayer }) => targetLayer)
    .map(({ file, target }) => [file, path.join(path.dirname(file), target)]);
  // Dropping the imports that nothing leads to, or that lead nowhere, leaves only circles in the end.
  for (let size = 0; size !== open.length; ) {
    size = open.length;
    const [importers, imported] = [0, 1].map((end) => new Set(open.map((edge) => edge[end])));
    open = open.filter(([file, target]) => imported.has(file) && importers.has(target));
  }
  expect(open).toEqual([]);
});
