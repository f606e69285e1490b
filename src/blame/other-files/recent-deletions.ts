import type { Entry } from '../../git/repository.ts';
import { type FilePair, type Revision, recentCommits } from '../history/history.ts';
import type { StepInputs } from '../steps/step.ts';
import { findTriples, runsAmong } from '../steps/word-triples.ts';
import { type Donor, mayShareCode, withRegionsHolding } from './donors.ts';

/** Twelve words in a row, as in two or three lines of code, are not typed again by chance. */
const MIN_RETURNED_TRIPLES = 10;

/**
 * A commit that changes more files is skipped. It is likely a bulk change, and would be read for each of the next five
 * commits.
 */
const MAX_SEARCHED_FILES = 300;

/** Reading files is most of this search's cost, so another file past this size is read only if it got shorter. */
const LARGE_FILE_BYTES = 10_000;

/**
 * Finds the donors of code that came back: the files from which `parent`, or a commit just before it, deleted long
 * pieces of the wanted text.
 */
export async function findRecentDeletions(
  inputs: StepInputs,
  parent: Revision,
  file: Entry,
  wanted: readonly Int32Array[],
): Promise<Donor[]> {
  const { history, files } = inputs;
  const pieces = wanted.filter((triples) => triples.length >= MIN_RETURNED_TRIPLES);
  if (!pieces.length) return [];
  const sought = new Set(pieces.flatMap((triples) => [...triples]));
  const commits = await Promise.all(
    (await recentCommits(history, parent)).map(async ([commit, base]) => {
      const all = await history.differences(base, commit);
      const related = all.filter((each) => mayShareCode(file.path, (each.old ?? each.new) as Entry));
      const changed = related.length > MAX_SEARCHED_FILES ? [] : related;
      const losses = changed.map(async (pair) => {
        if (!(await mayHaveLost(inputs, pair, file))) return new Set<number>();
        const triples = await files.changedTriples(pair);
        return findTriples(sought, triples.old, triples.new);
      });
      return { base, changed, losses: await Promise.all(losses) };
    }),
  );

  const donors: Donor[] = [];
  for (const [back, { base, changed, losses }] of commits.entries()) {
    for (const [nth, lost] of losses.entries()) {
      if (!runsAmong(pieces, lost, MIN_RETURNED_TRIPLES).length) continue;
      // Code that moved to another file, or has already come back, still exists. Adding it again is a copy, not a
      // restoration.
      for (const since of commits.slice(0, back + 1).flatMap((each) => each.changed)) {
        const triples = await files.changedTriples(since);
        for (const gained of findTriples(sought, triples.new, triples.old)) lost.delete(gained);
      }
      const returned = new Set(runsAmong(pieces, lost, MIN_RETURNED_TRIPLES));
      if (!returned.size) continue;
      const donor = await withRegionsHolding(files, changed[nth], returned);
      donors.push({ file: { ...donor, commit: base.id }, triples: returned });
    }
  }
  return donors;
}

async function mayHaveLost(
  { history, missing }: StepInputs,
  { old, new: now }: FilePair,
  blamed: Entry,
): Promise<boolean> {
  if (!old || !now || old.path === blamed.path) return old !== null;
  const [before, after] = await Promise.all(
    [old, now].map((each) => missing.unlessMissing(each, history.sizeOf(each))),
  );
  return before !== null && after !== null && (before < LARGE_FILE_BYTES || after < before);
}
