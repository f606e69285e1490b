import { expect, test, vi } from 'vitest';
import { startTallyThread } from '../../src/blame/summary/tally-thread.ts';
import { blameFile } from '../../src/index.ts';
import { Parsers } from '../../src/parse/parsers.ts';
import { sblame } from '../support/command.js';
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

test('a long history is matched in other threads, with the same answer in the same order', async () => {
  const numberOn = (line, version) => (line < version ? 1000 + line : line);
  const texts = Array.from({ length: 40 }, (_, version) =>
    Array.from({ length: 80 }, (_, line) => `variable${line} = compute(${numberOn(line, version)})\n`).join(''),
  );
  const { folder: cwd } = makeRepository(versionsOf('a.py', texts));
  const blame = async (threads) => {
    const parse = vi.spyOn(Parsers.prototype, 'parse');
    const report = await blameFile('a.py', { cwd, threads, cache: false });
    const parses = parse.mock.calls.length;
    parse.mockRestore();
    const { stdout } = sblame(['--incremental', '--no-cache', `--threads=${threads}`, 'a.py'], { cwd });
    return { answer: [report, stdout], parses };
  };
  const [alone, helped] = [await blame(1), await blame(3)];
  expect(Object.keys(alone.answer[0].commits)).toHaveLength(40);
  expect(helped.answer).toEqual(alone.answer);
  expect(helped.parses).toBeLessThan(alone.parses / 2);
});
