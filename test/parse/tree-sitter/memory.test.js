import { expect, test } from 'vitest';
import { diffFiles, diffTexts } from '../../../src/index.ts';
import { hasRoomFor, startRuntime } from '../../../src/parse/tree-sitter/runtime.ts';

const MEGABYTE = 2 ** 20;

test("a file that would exhaust the parser's memory costs only its own structure", async () => {
  // Memory that is taken but never touched costs nothing, and spares the test an input of 24 MB.
  const runtime = await startRuntime();
  const taken = [];
  while (hasRoomFor(runtime, 64 * MEGABYTE)) taken.push(runtime._malloc(32 * MEGABYTE));
  // The change stays under 3 MB. A larger one is shared with threads, each of which has a memory of its own.
  const table = (last) => `[${'7,'.repeat(300_000)}${last}]`;

  const { files } = await diffFiles(
    { 'grown.json': '[7]', 'large.json': table(1), 'small.py': 'x = 1\n' },
    { 'grown.json': table(1), 'large.json': table(2), 'small.py': 'x = 2\n' },
  );
  const asText = { language: 'text', status: 'changed', fallback: 'the parser ran out of memory: compared as text' };
  expect(files).toMatchObject([asText, asText, { language: 'python', fallback: null }]);

  for (const address of taken) runtime._free(address);
  expect((await diffTexts('[1]', '[2]', { path: 'a.json' })).files).toMatchObject([{ fallback: null }]);
});
