import type { Effect } from '../../edits/edit.ts';

/** What a commit did to a token. With none of these, it left the token alone. */
export const Mark = {
  Inserted: 1 << 0,
  Replaced: 1 << 1,
  Moved: 1 << 2,
  /** With `Replaced` where the name is declared, alone where it is used. */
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

/** Tokens that share a fate, from `start` to the start of the next stretch. */
export interface Stretch {
  readonly start: number;
  readonly marks: number;
  /** The old file, as an index in `paths`. Inserted text has none. */
  readonly file: number;
  /** The offset there that corresponds to `start`. */
  readonly from: number;
  /** Of a move, where verdicts were asked for. */
  readonly effect?: Effect;
}

/**
 * Where the tokens of a file stood in an earlier version of the project. A token is known by the offset at which it
 * starts, which keeps its meaning when two versions are cut into tokens differently.
 */
export interface Lineage {
  /** The earlier name of the file itself, if it had one. */
  readonly predecessor: string | null;
  readonly paths: readonly string[];
  /** In order. The first starts at 0. */
  readonly stretches: readonly Stretch[];
  /** Names that gave way to others. Another file may show that they were renamed. */
  readonly newNames: readonly (readonly [from: string, to: string])[];
  /** Only the search `cuts` gives these, and nothing else. */
  readonly cuts?: readonly Cut[];
}

/** A file from which a recent commit took code that has now come back. */
export interface Cut {
  readonly commit: string;
  readonly path: string;
}

export const insertedAt = (start: number): Stretch => ({ start, marks: Mark.Inserted, file: 0, from: 0 });

export const allNew = (): Lineage => ({ predecessor: null, paths: [], stretches: [insertedAt(0)], newNames: [] });

export const allKept = (path: string): Lineage => ({
  predecessor: path,
  paths: [path],
  stretches: [{ start: 0, marks: 0, file: 0, from: 0 }],
  newNames: [],
});
