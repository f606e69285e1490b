import type { Effect } from '../../edits/edit.ts';
import type { Extent } from '../excerpts/extents.ts';

/** What a commit did to a token. With none of these, it left the token alone. */
export const Mark = {
  Inserted: 1 << 0,
  Replaced: 1 << 1,
  Moved: 1 << 2,
  /** Where the name is declared, the token is `Replaced` too, so the commit owns it. A use keeps its owner. */
  Renamed: 1 << 3,
  Copied: 1 << 4,
  /** Its spelling changed, or the white space before it. */
  Reformatted: 1 << 5,
  /** Its file had another name. */
  FileRenamed: 1 << 6,
  /** It came back from a version before the parent. */
  Restored: 1 << 7,
} as const;

export const ANY_MARK = ~0;

/** The marks that make a token the commit's own. */
export const WRITTEN = Mark.Inserted | Mark.Replaced;
/**
 * A piece of the new file whose tokens a commit treated alike. It reaches from `start` to the start of the next
 * segment.
 */
export interface Segment {
  readonly start: number;
  readonly marks: number;
  /** The path of the old file from which the tokens came. Empty for inserted text. */
  readonly path: string;
  /** The offset in the old file that corresponds to `start`. */
  readonly from: number;
  /** The commit that has the old file, where that is not the step's base. */
  readonly commit?: string;
  /** The verdict on a move, if verdicts were asked for. */
  readonly effect?: Effect;
}

/**
 * The result of a step: where the tokens of a file stood in an earlier version of the project. A token is known by the
 * offset at which it starts, and not by an index, since two parses of one text may cut it into tokens differently.
 */
export interface Lineage {
  /** The earlier name of the file itself, if it had one. */
  readonly previousPath: string | null;
  /** In order. The first starts at 0. */
  readonly segments: readonly Segment[];
}

/** A name, and the one that took its place. */
export type NameChange = readonly [from: string, to: string];

/** What the matcher found for some regions of a file. */
export interface Matched {
  /** In order. What lies outside those regions is given as inserted. */
  readonly segments: readonly Segment[];
  /** Names that were replaced by other names. They may prove to be renames whose declaration is in another file. */
  readonly nameChanges: readonly NameChange[];
}

export const insertedAt = (start: number): Segment => ({ start, marks: Mark.Inserted, path: '', from: 0 });

export const NOTHING_MATCHED: Matched = { segments: [insertedAt(0)], nameChanges: [] };

/** The segments that lie between two offsets, the first of them cut to start there. */
export function segmentsBetween(segments: readonly Segment[], start: number, end: number): Segment[] {
  if (start === end) return [];
  let [low, high] = [0, segments.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (segments[middle].start <= start) low = middle;
    else high = middle;
  }
  const found = [{ ...segments[low], start, from: segments[low].from + start - segments[low].start }];
  for (let nth = low + 1; nth < segments.length && segments[nth].start < end; nth++) found.push(segments[nth]);
  return found;
}

/** The segments, overwritten in each of the `places` by that place's own segments. The places are in order. */
export function overlaid(
  segments: readonly Segment[],
  places: readonly (Extent & { readonly segments: readonly Segment[] })[],
): Segment[] {
  const pieces = places.flatMap((place, nth) => [
    segmentsBetween(segments, places[nth - 1]?.end ?? 0, place.start),
    segmentsBetween(place.segments, place.start, place.end),
  ]);
  return [...pieces, segmentsBetween(segments, places.at(-1)?.end ?? 0, Number.POSITIVE_INFINITY)].flat();
}
