import { type Extent, overlap, widened } from '../excerpts/extents.ts';
import type { FileCache } from '../steps/file-cache.ts';
import { extentOf, type Region } from '../steps/regions.ts';
import { PlacedTriples, type SharedWords } from '../steps/word-triples.ts';
import type { FileToMatch } from '../trees/match-files.ts';
import { type Donor, MIN_MOVED_TRIPLES } from './donors.ts';

/** Text of the blamed file that may have come from other files. It is matched only if it holds an open token. */
export interface Passage {
  /** In order. What the matcher finds outside them is ignored. */
  readonly extents: readonly Extent[];
  readonly donors: readonly FileToMatch[];
}

/**
 * Characters added on each side of the shared words, to take in a header, a closing bracket or lines that were edited.
 */
export const MARGIN = 300;

/**
 * Longer passages are cut, so that one open token in a large moved block does not cost a match of the whole block. A
 * lower limit would cut through functions.
 */
const MAX_PASSAGE_LENGTH = 8000;

/** Makes a passage of each place where the `pieces` of the text have a donor's words. */
export function passagesIn(text: string, pieces: readonly PlacedTriples[], donors: readonly Donor[]): Passage[] {
  const places = donors.map(({ triples }) => pieces.flatMap((piece) => piece.find(triples, MIN_MOVED_TRIPLES)));
  return widened(text, places.flat(), MARGIN)
    .flatMap((extent) => shortened(text, extent))
    .map((extent) => ({
      extents: [extent],
      donors: donors.filter((_, nth) => places[nth].some((place) => overlap(place, extent))).map(({ file }) => file),
    }));
}

/** Cuts a long extent at the least indented lines that follow a blank one, which are likely to begin declarations. */
function shortened(text: string, { start, end }: Extent): Extent[] {
  const extents: Extent[] = [];
  while (end - start > MAX_PASSAGE_LENGTH) {
    const middle = start + MAX_PASSAGE_LENGTH / 2;
    const afterBlankLines = [...text.slice(middle, start + MAX_PASSAGE_LENGTH).matchAll(/(?<=\n\r?\n)[ \t]*\S/g)];
    const [best] = afterBlankLines.sort((one, other) => one[0].length - other[0].length);
    const cut = best ? middle + best.index : text.indexOf('\n', start + MAX_PASSAGE_LENGTH) + 1 || end;
    extents.push({ start, end: cut });
    start = cut;
  }
  return start < end ? [...extents, { start, end }] : extents;
}

/** Cuts a donor down to the places where it had the wanted words, and those where it still has them. */
export async function focusedOn(
  files: FileCache,
  donor: FileToMatch,
  wanted: ReadonlySet<number>,
): Promise<FileToMatch> {
  const [old, now] = await files.texts(donor);
  const regions = donor.regions as Region[];
  const placesIn = (region: Region) =>
    new PlacedTriples(old, extentOf(region, 'old', old)).find(wanted, MIN_MOVED_TRIPLES);
  const places = longestAmong(regions.flatMap(placesIn));
  const lost = widened(old, places, MARGIN);
  const holding = regions.filter((region) => places.some((place) => overlap(place, extentOf(region, 'old', old))));
  // The matcher must see the lines that the donor still has, or an `import os` beside the moved code would seem moved
  // too.
  const lines = new Set(lost.flatMap(({ start, end }) => old.slice(start, end).match(LINE) ?? []));
  const stayed = holding.flatMap((region) => {
    const extent = extentOf(region, 'new', now);
    const equalLines = [...now.slice(extent.start, extent.end).matchAll(LINE)]
      .filter(([line]) => lines.delete(line))
      .map(({ index }) => ({ start: extent.start + index, end: extent.start + index + 1 }));
    return [...equalLines, ...new PlacedTriples(now, extent).find(wanted, MIN_MOVED_TRIPLES)];
  });
  return { ...donor, regions: holding, focus: { old: lost, new: widened(now, stayed, 0) } };
}

/** A line, from its first word on. */
const LINE = /\w.*/g;

/**
 * Keeps, for each triple, only the longest of the places that have it. A phrase such as `if self.debug and not` may
 * stand all over a file, and most likely came from where the words around it agree too.
 */
export function longestAmong(places: readonly SharedWords[]): SharedWords[] {
  const longest = new Map<number, number>();
  for (const { triples } of places) {
    for (const triple of triples) longest.set(triple, Math.max(longest.get(triple) ?? 0, triples.length));
  }
  return places.filter(({ triples }) => triples.some((triple) => longest.get(triple) === triples.length));
}
