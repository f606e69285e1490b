import { append } from '../../collections/arrays.ts';
import { MAX_EQUAL_RUNS } from '../limits.ts';
import type { Matcher } from '../matcher.ts';
import { type AtomRun, Atoms, trimmed } from './atoms.ts';
import { linkRun } from './link-run.ts';

/** A moved run needs this many atoms. Unrelated tests and declarations often have a dozen in a row in common. */
const MIN_MOVED_RUN = 20;

/**
 * Pairs long runs of moved tokens that are not a whole node on both sides, such as a function that moved into a macro.
 */
export function matchMovedRuns(matcher: Matcher): void {
  const { old, new: now } = matcher;
  const before = old.freeLeaves();
  const after = before.length < MIN_MOVED_RUN ? [] : now.freeLeaves();
  if (after.length < MIN_MOVED_RUN) return;
  const [olds, news] = [new Atoms(old.tree, before), new Atoms(now.tree, after)];
  for (const run of longRuns(olds, news, MIN_MOVED_RUN, true)) linkRun(matcher, olds, news, run);
}

/**
 * Goes through the new atoms and finds the longest equal old run at each place. With `isExclusive`, each old atom is
 * used only once, as a move requires and a copy does not.
 */
export function longRuns(olds: Atoms, news: Atoms, minLength: number, isExclusive: boolean): AtomRun[] {
  const [before, after] = [olds.windows(minLength), news.windows(minLength)];
  const sought = new Set(after.hashes);
  const starts = new Map<number, number[]>();
  before.hashes.forEach((window, nth) => {
    if (sought.has(window) && (starts.get(window)?.length ?? 0) < MAX_EQUAL_RUNS)
      append(starts, window, before.starts[nth]);
  });
  const isTaken = new Uint8Array(olds.length);
  const runFrom = (old: number, now: number): AtomRun => {
    let length = 0;
    while (
      old + length < olds.length &&
      olds.hash[old + length] === news.hash[now + length] &&
      !isTaken[old + length]
    ) {
      if (length && (olds.isAfterBreak[old + length] || news.isAfterBreak[now + length])) break;
      length++;
    }
    return trimmed(olds, { old, new: now, length });
  };
  const runs: AtomRun[] = [];
  let reached = 0;
  for (let nth = 0; starts.size && nth < after.starts.length; nth++) {
    const start = after.starts[nth];
    const sources = start < reached ? undefined : starts.get(after.hashes[nth]);
    if (!sources) continue;
    const [run] = sources.map((from) => runFrom(from, start)).sort((a, b) => b.length - a.length);
    if (run.length < minLength) continue;
    runs.push(run);
    if (isExclusive) isTaken.fill(1, run.old, run.old + run.length);
    reached = run.new + run.length;
  }
  return runs;
}
