/** In milliseconds. Short enough that nobody sees a cancelled command go on, and long enough to cost nothing. */
const MAX_TIME_WITHOUT_EVENTS = 20;

let lastPause = 0;

/**
 * Throws if the signal is aborted, and now and then lets the event loop run. Call it between the steps of work that
 * never waits for input: otherwise the timer or the message that aborts the signal could not arrive until the work is
 * done.
 */
export async function checkCancelled(signal: AbortSignal | undefined): Promise<void> {
  if (!signal) return;
  if (Date.now() - lastPause > MAX_TIME_WITHOUT_EVENTS) {
    await new Promise((resolve) => setImmediate(resolve));
    lastPause = Date.now();
  }
  signal.throwIfAborted();
}

/**
 * Yields the source's items until the signal is aborted. Then it throws at once, even if the source is still waiting
 * for git.
 */
export async function* untilAborted<Item>(source: AsyncIterable<Item>, signal: AbortSignal): AsyncGenerator<Item> {
  const iterator = source[Symbol.asyncIterator]();
  let fail: (reason: unknown) => void = () => {};
  const onAbort = () => {
    fail(signal.reason);
    // The reader may never ask for another item, so the source cannot be left to end then.
    iterator.return?.().catch(() => {});
  };
  signal.addEventListener('abort', onAbort);
  try {
    for (;;) {
      signal.throwIfAborted();
      const next = await new Promise<IteratorResult<Item>>((resolve, reject) => {
        fail = reject;
        iterator.next().then(resolve, reject);
      });
      if (next.done) return;
      yield next.value;
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    if (!signal.aborted) await iterator.return?.();
  }
}
