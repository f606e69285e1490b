import { expect, test } from 'vitest';
import { startTallyThread } from '../../src/blame/threads/tally-thread.ts';
import { makeFolder, makeRepository } from '../support/repository.js';
import { versionsOf } from './owners.js';

// A thread that fails is passed over in silence, so only these tests would notice if none ever worked.
const { folder, ids } = makeRepository(versionsOf('a.py', ['x = 1\n', 'x = 2\n']));
const job = { commit: ids.c2, path: 'a.py' };

test('a thread tallies files, and outlives a job that fails', async () => {
  const worker = startTallyThread({ range: null, options: { cwd: folder, warn() {} } });
  const [failed, tally] = await Promise.all([{ ...job, commit: '1'.repeat(40) }, job].map((each) => worker.ask(each)));
  worker.stop();
  expect(failed).toBeUndefined();
  expect(tally.map(({ revision, written }) => [revision.id, written])).toEqual([
    [ids.c1, 2],
    [ids.c2, 1],
  ]);
});

test('a thread that cannot start leaves its jobs undone', async () => {
  const worker = startTallyThread({ range: null, options: { cwd: makeFolder() } });
  expect(await worker.ask(job)).toBeUndefined();
});
