import { expect, test } from 'vitest';
import { Mark } from '../../src/blame/steps/lineage.ts';
import { Helper } from '../../src/blame/threads/helper.ts';
import { makeFolder, makeRepository } from '../support/repository.js';
import { versionsOf } from './owners.js';

// A thread that fails is passed over in silence, so only these tests would notice if none ever worked.
const { folder, ids } = makeRepository(versionsOf('a.py', ['x = 1\n', 'x = 2\n']));
const job = { commit: ids.c2, path: 'a.py' };

test('a thread takes steps and tallies files, and outlives a job that fails', async () => {
  const helper = new Helper({ range: null, options: { cwd: folder, warn() {} } });
  const [failed, lineage, tally] = await Promise.all(
    [{ ...job, commit: '1'.repeat(40) }, { ...job, base: ids.c1 }, job].map((each) => helper.ask(each)),
  );
  helper.stop();
  expect(failed).toBeUndefined();
  expect(lineage.stretches.map(({ start, marks }) => [start, marks])).toEqual([
    [0, 0],
    [4, Mark.Replaced],
  ]);
  expect(tally.map(({ revision, written }) => [revision.id, written])).toEqual([
    [ids.c1, 2],
    [ids.c2, 1],
  ]);
});

test('a thread that cannot start leaves its jobs undone', async () => {
  const helper = new Helper({ range: null, options: { cwd: makeFolder() } });
  expect(await helper.ask(job)).toBeUndefined();
  expect(helper.load).toBe(Number.POSITIVE_INFINITY);
});
