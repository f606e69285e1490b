import { expect, test } from 'vitest';
import { compareVersions } from '../support/versions.js';

test.each([
  'SELECT 1 WHERE «→a > 1 AND »b = 2 AND c = 3',
  'SELECT 1 WHERE a > 1 OR «b = 2 OR →»c = 3',
  'SELECT 1 WHERE «a = 1 AND b = f(2)→b = f(2) AND a = 1»',
])('the word between two conditions is never formatting in %j', async (text) => {
  const { edits } = await compareVersions(text, { path: 'a.sql' });
  expect(edits).not.toEqual([]);
  expect(edits.filter(({ type }) => type === 'format')).toEqual([]);
});
