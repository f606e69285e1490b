import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LongJobs, MAX_RUNNING_JOBS, UNWANTED_TIME } from '../../src/blame/documents/long-jobs.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** `started` has each job's key, its signal, and the function that ends it. */
function makeJobs() {
  const [jobs, started] = [new LongJobs(), []];
  const join = (key, controller = new AbortController()) => {
    const work = (signal) => new Promise((finish) => started.push({ key, signal, finish }));
    const outcome = jobs.join(key, work, controller.signal).then(
      () => 'done',
      () => 'left',
    );
    return { outcome, leave: () => controller.abort() };
  };
  return { jobs, started, join };
}

test('a job outlasts a short time in which nobody waits for it, but not a long one', async () => {
  const { started, join } = makeJobs();
  const first = join('a');
  first.leave();
  expect(await first.outcome).toBe('left');
  await vi.advanceTimersByTimeAsync(UNWANTED_TIME - 1);
  const second = join('a');
  await vi.advanceTimersByTimeAsync(10 * UNWANTED_TIME);
  expect(started.map(({ signal }) => signal.aborted)).toEqual([false]);
  second.leave();
  await vi.advanceTimersByTimeAsync(UNWANTED_TIME);
  join('a');
  expect(started.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

test('a few jobs run at a time, then the newest, and never one that nobody wants any more', async () => {
  const { started, join } = makeJobs();
  for (let nth = 0; nth < MAX_RUNNING_JOBS; nth++) join(`running ${nth}`);
  const [, , unwanted] = ['older', 'newer', 'unwanted'].map((key) => join(key));
  unwanted.leave();
  await vi.advanceTimersByTimeAsync(UNWANTED_TIME);
  expect(started).toHaveLength(MAX_RUNNING_JOBS);
  for (const { finish } of started.splice(0)) finish();
  await vi.advanceTimersByTimeAsync(0);
  expect(started.map(({ key }) => key)).toEqual(['newer', 'older']);
});

test('a job gives way until the preferred work has ended, even if that fails', async () => {
  const { jobs } = makeJobs();
  const preferred = jobs.prefer(new Promise((_, reject) => setTimeout(reject, 100, 'failed'))).catch((error) => error);
  const resumed = vi.fn();
  jobs.giveWay().then(resumed);
  await vi.advanceTimersByTimeAsync(99);
  expect(resumed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect([await preferred, resumed.mock.calls.length]).toEqual(['failed', 1]);
});
