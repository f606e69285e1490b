import { expect, test } from 'vitest';
import { MAX_TOKEN_TEXT } from '../../src/match/limits.ts';
import { Atoms } from '../../src/match/tokens/atoms.ts';
import { parse } from '../support/trees.js';

test('a line of megabytes is left out, and no run leads across it', async () => {
  const tree = await parse('a.txt', `first\n${'7,'.repeat(MAX_TOKEN_TEXT / 2 + 1)}\nlast\n`);
  const atoms = new Atoms(tree, tree.leaves(tree.files[0].root));
  expect(atoms.length).toBe(2);
  expect(atoms.isAfterBreak[1]).toBe(true);
});
