import type { Entry } from '../../git/repository.ts';
import type { FilePair, History, Revision } from '../history/history.ts';
import { type Cut, type Lineage, WRITTEN } from './lineage.ts';
import { isKindred, leftoverTexts } from './related-files.ts';
import type { Steps } from './steps.ts';
import { findTriples, triplesOf } from './word-triples.ts';

/** Code keeps its owners if it comes back within this many commits. */
const RECENT_COMMITS = 5;

/** Twelve words in a row, as in two or three lines of code, are not typed again by chance. */
const MIN_RETURNED_TRIPLES = 10;

/** Twelve words and the blanks between them are no shorter than this. */
const MIN_RETURNED_LENGTH = 40;

/** A commit that changes more files is an import or a sweep, and reading it for each of its successors costs too much. */
const MAX_SEARCHED_FILES = 300;

/** The commits before a revision, newest first along first parents, each with its own parent. */
export async function* recentCommits(
  history: History,
  parent: Revision,
): AsyncGenerator<[commit: Revision, base: Revision]> {
  for (let back = 0, commit = parent; back < RECENT_COMMITS && commit.parents.length && !commit.isBeyond; back++) {
    const base = await history.revision(commit.parents[0]);
    yield [commit, base];
    commit = base;
  }
}

/** Whether a commit wrote enough in one piece for that to be code that came back. Most commits need no search. */
export function mayHaveReturned({ stretches }: Lineage): boolean {
  let from = 0;
  return stretches.some(({ start, marks }, nth) => {
    if (!(stretches[nth - 1]?.marks & WRITTEN)) from = start;
    return marks & WRITTEN && (stretches[nth + 1]?.start ?? Number.POSITIVE_INFINITY) - from >= MIN_RETURNED_LENGTH;
  });
}

/** The files from which recent commits cut long pieces of what `own` leaves unexplained in the file. */
export async function findCuts({ history, files }: Steps, parent: Revision, file: Entry, own: Lineage): Promise<Cut[]> {
  const pieces = leftoverTexts(own, (await files.source(file))?.text ?? '')
    .map(triplesOf)
    .filter((triples) => triples.length >= MIN_RETURNED_TRIPLES);
  if (!pieces.length) return [];
  const wanted = new Set(pieces.flatMap((triples) => [...triples]));
  const triplesIn = (version: Entry | null) => (version ? files.triples(version) : new Int32Array());
  const lostBetween = async (from: Entry | null, to: Entry | null) => {
    const before = await triplesIn(from);
    return before.some((triple) => wanted.has(triple)) ? findTriples(wanted, before, await triplesIn(to)).lost : [];
  };
  const cuts: Cut[] = [];
  const changes: FilePair[] = [];
  for await (const [commit, base] of recentCommits(history, parent)) {
    const changed = (await history.differences(base, commit)).filter((each) =>
      isKindred(file.path, (each.old ?? each.new) as Entry),
    );
    if (changed.length > MAX_SEARCHED_FILES) continue;
    changes.push(...changed);
    const losses = await Promise.all(changed.map((each) => lostBetween(each.old, each.new)));
    for (const [nth, triples] of losses.entries()) {
      const lost = new Set(triples);
      if (!holdsLongRun(pieces, lost)) continue;
      // What went to another file, or has come back already, was not gone. To add it once more is to copy it.
      for (const each of changes) for (const gained of await lostBetween(each.new, each.old)) lost.delete(gained);
      if (holdsLongRun(pieces, lost)) cuts.push({ commit: commit.id, path: (changed[nth].old as Entry).path });
    }
  }
  return cuts;
}

function holdsLongRun(pieces: readonly Int32Array[], lost: ReadonlySet<number>): boolean {
  return (
    lost.size > 0 &&
    pieces.some((triples) => {
      let length = 0;
      return triples.some((triple) => {
        length = lost.has(triple) ? length + 1 : 0;
        return length >= MIN_RETURNED_TRIPLES;
      });
    })
  );
}
