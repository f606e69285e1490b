import { posix } from 'node:path';
import { cached } from '../../collections/cached.ts';
import { LruCache } from '../../collections/lru-cache.ts';
import { type Entry, isRegularFile } from '../../git/repository.ts';
import { detectProfile } from '../../languages/catalogue.ts';
import { Source } from '../../text/source.ts';
import type { FilePair } from '../history/history.ts';
import type { FileCache } from '../steps/file-cache.ts';
import { findTriples, runsAmong } from '../steps/word-triples.ts';
import type { FileToMatch } from '../trees/match-files.ts';

// A donor is another file from which code may have been moved or copied. Words choose the donors; the matcher decides.

/** A phrase that is long enough to move between files has four words in a row. */
export const MIN_MOVED_TRIPLES = 2;
/** A phrase that is long enough to count as a copy has eight words in a row. */
export const MIN_COPIED_TRIPLES = 6;
/** A file that gathers code from more files than this keeps the owners of the largest parts. */
const MAX_DONORS = 64;
/** Reads that start together share a round trip to git, and this many files are no burden on memory. */
const READ_AT_ONCE = 32;

/**
 * A file from which code may have come, with the wanted triples that it had. Only the regions with those triples are
 * kept.
 */
export interface Donor {
  readonly file: FileToMatch;
  readonly triples: ReadonlySet<number>;
}

const grammars = new LruCache<boolean>(1000);
const hasGrammar = (path: string) => cached(grammars, path, () => Boolean(detectProfile(new Source(path, ''))));

/**
 * Whether code could have moved between the two files: they have the same extension, or both have a grammar. This
 * spares reading a project's images at every commit.
 */
export function mayShareCode(path: string, other: Entry): boolean {
  if (!isRegularFile(other.mode)) return false;
  return posix.extname(path) === posix.extname(other.path) || (hasGrammar(path) && hasGrammar(other.path));
}

/** The file with only those of its regions whose old text has one of the triples. */
export async function withRegionsHolding(
  files: FileCache,
  pair: FilePair,
  triples: ReadonlySet<number>,
): Promise<FileToMatch> {
  const [regions, changed] = await Promise.all([files.regions(pair), files.changedTriples(pair)]);
  return { ...pair, regions: regions.filter((_, nth) => changed.old[nth].some((triple) => triples.has(triple))) };
}

/**
 * Chooses the donors among the `candidates`. `wanted` has the triples of each piece of text whose source is unknown.
 * The files that lost most of them come first, and a further file is taken only if it explains triples that those do
 * not. With `copies`, the files that merely held the triples follow in the same way.
 */
export async function findDonors(
  files: FileCache,
  wanted: readonly Int32Array[],
  candidates: readonly FilePair[],
  copies: boolean,
): Promise<Donor[]> {
  if (wanted.every((triples) => triples.length < MIN_MOVED_TRIPLES)) return [];
  const unexplained = new Set(wanted.flatMap((triples) => [...triples]));
  const offerOf = async (pair: FilePair) => {
    const changed = await files.changedTriples(pair);
    const lost = findTriples(unexplained, changed.old, changed.new);
    const held = copies ? findTriples(unexplained, [await files.triples(pair.old as Entry)]) : new Set<number>();
    return { pair, lost: runsAmong(wanted, lost, MIN_MOVED_TRIPLES), held: [...held] };
  };
  const offers = [];
  for (let at = 0; at < candidates.length; at += READ_AT_ONCE) {
    const batch = await Promise.all(candidates.slice(at, at + READ_AT_ONCE).map(offerOf));
    offers.push(...batch.filter((offer) => offer.lost.length || offer.held.length));
  }

  const donors = new Map<FilePair, Donor>();
  for (const [way, least] of [
    ['lost', MIN_MOVED_TRIPLES],
    ['held', MIN_COPIED_TRIPLES],
  ] as const) {
    for (const offer of offers.sort((one, other) => other[way].length - one[way].length)) {
      const explained = offer[way].filter((triple) => unexplained.has(triple));
      if (explained.length < least || donors.size === MAX_DONORS) continue;
      const file = await withRegionsHolding(files, offer.pair, new Set(offer[way]));
      donors.set(offer.pair, { file, triples: new Set([...(donors.get(offer.pair)?.triples ?? []), ...explained]) });
      for (const triple of explained) unexplained.delete(triple);
    }
  }
  return [...donors.values()];
}
