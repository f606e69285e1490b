import { widened, without } from '../excerpts/extents.ts';
import type { FilePair } from '../history/history.ts';
import type { FileCache } from '../steps/file-cache.ts';
import { extentOf } from '../steps/regions.ts';
import { PlacedTriples } from '../steps/word-triples.ts';
import type { FileToMatch } from '../trees/match-files.ts';
import { MIN_MOVED_TRIPLES } from './donors.ts';
import { longestAmong, MARGIN } from './passages.ts';

/**
 * For `-C`: adds a region for each run of unchanged lines that has the wanted triples. The source of a copy is usually
 * unchanged code, and the matcher's pairs count only inside regions.
 */
export async function withCopySources(
  files: FileCache,
  pair: FilePair,
  wanted: ReadonlySet<number>,
): Promise<FileToMatch> {
  const [[old], changed] = await Promise.all([files.texts(pair), files.regions(pair)]);
  const places = new PlacedTriples(old, { start: 0, end: old.length }).find(wanted, MIN_MOVED_TRIPLES);
  const taken = changed.map((region) => extentOf(region, 'old', old));
  const unchanged = widened(old, longestAmong(places), MARGIN)
    .flatMap((extent) => without(extent, taken))
    .map(({ start, end }) => {
      const before = changed.findLast(({ oldEnd }) => oldEnd <= start);
      const shift = before ? before.newEnd - before.oldEnd : 0;
      return { oldStart: start, oldEnd: end, newStart: start + shift, newEnd: end + shift };
    });
  const regions = [...changed, ...unchanged];
  return { ...pair, regions: regions.sort((one, other) => one.newStart - other.newStart || one.newEnd - other.newEnd) };
}
