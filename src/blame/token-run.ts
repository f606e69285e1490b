import { lastAtMost } from '../collections/arrays.ts';
import type { Effect } from '../edits/edit.ts';
import type { Revision } from './history/history.ts';
import type { Lineage, Segment } from './steps/lineage.ts';
import { WHOLE_FILE } from './steps/regions.ts';

export interface FileAtRevision {
  readonly revision: Revision;
  readonly path: string;
}

export const isSameFile = (one: FileAtRevision, other: FileAtRevision): boolean =>
  one.revision.id === other.revision.id && one.path === other.path;

/** A token in one version of a file, known by the offset at which it starts. */
export interface TokenPlace extends FileAtRevision {
  readonly offset: number;
}

/**
 * Something that a commit did to a run, such as moving it; `marks` say what. `old` and `new` are where the run's first
 * token stood before and after.
 */
export interface Touch {
  readonly marks: number;
  readonly old: TokenPlace;
  readonly new: TokenPlace;
  readonly effect?: Effect;
}

export interface Owner extends FileAtRevision {
  /** The file before the commit, if it was there. */
  readonly previous?: FileAtRevision;
  /** In a reverse blame, the next commit, which no longer has the token. */
  readonly removedBy?: Revision;
}

/**
 * Neighbouring tokens that have had the same history so far. A walk starts with one run for the whole file, and splits
 * it where a commit treated its tokens differently. So the cost of a step depends on the number of runs, not of tokens.
 */
export class TokenRun {
  /**
   * Add this to a token's offset in the blamed file to get its offset in the version that the run has reached. When the
   * walk ends, that is the owner's version.
   */
  shift = 0;
  /** How many commits have passed it on. */
  depth = 0;
  /**
   * The earliest time among those commits and its owner. The owner's time alone would not do for ordering runs, since a
   * wrong clock can make a parent seem newer than its child.
   */
  time = Number.POSITIVE_INFINITY;
  /** Newest first. The pieces of a split run share this array, so it must be replaced and never changed in place. */
  touches: readonly Touch[] = [];
  owner!: Owner;
  /** The old code that its owner replaced by it, if any. */
  replacement?: Touch;

  /**
   * `offsets` has the start of every token in the walk. The run holds those from index `first` up to but not including
   * `end`.
   */
  constructor(
    private readonly offsets: readonly number[],
    readonly first: number,
    public end: number,
  ) {}

  /** The offset of its first token, in the version reached. */
  get offset(): number {
    return this.offsets[this.first] + this.shift;
  }

  /** The offset of its last token, in the version reached. */
  get lastOffset(): number {
    return this.offsets[this.end - 1] + this.shift;
  }

  /** The offsets of all its tokens, in the version reached. */
  get allOffsets(): number[] {
    return this.offsets.slice(this.first, this.end).map((offset) => offset + this.shift);
  }

  /**
   * Takes over the result of `earlier`, a run of another walk that started in the version which this run has reached.
   */
  finishAs(earlier: TokenRun): void {
    this.shift += earlier.shift;
    this.depth += earlier.depth;
    this.time = Math.min(this.time, earlier.time);
    this.touches = this.touches.length ? [...this.touches, ...earlier.touches] : earlier.touches;
    this.owner = earlier.owner;
    this.replacement = earlier.replacement;
  }

  /** Whether any of its tokens starts at `start` or later, and before `end`. */
  meets(start: number, end: number): boolean {
    if (this.lastOffset < start || this.offset >= end) return false;
    return this.offsets[Math.max(this.first, this.#firstFrom(start))] + this.shift < end;
  }

  /**
   * Splits off the tokens that start at the offset or later, and returns them as a new run. Undefined if there are
   * none.
   */
  cutAt(offset: number): TokenRun | undefined {
    if (this.lastOffset < offset) return undefined;
    const rest = new TokenRun(this.offsets, this.#firstFrom(offset), this.end);
    this.end = rest.first;
    rest.shift = this.shift;
    rest.depth = this.depth;
    rest.time = this.time;
    rest.touches = this.touches;
    rest.replacement = this.replacement;
    return rest;
  }

  #firstFrom(offset: number): number {
    return lastAtMost(this.offsets, offset - this.shift - 1) + 1;
  }
}

export const holdsTokenOf =
  (runs: readonly TokenRun[]) =>
  (start: number, end: number): boolean =>
    runs.some((run) => run.meets(start, end));

/** Splits the runs where the lineage's segments meet, and visits each piece with its segment. */
export function splitAtSegments(
  { segments }: Lineage,
  runs: readonly TokenRun[],
  visit: (piece: TokenRun, segment: Segment) => void,
): void {
  const starts = segments.map((segment) => segment.start);
  starts.push(WHOLE_FILE.newEnd);
  let nth = 0;
  for (const run of runs) {
    for (let piece: TokenRun | undefined = run; piece; ) {
      // Runs come mostly in order, so the segment of the last one is tried first.
      const { offset } = piece;
      if (offset < starts[nth] || offset >= starts[nth + 1]) nth = Math.max(0, lastAtMost(starts, offset));
      const rest: TokenRun | undefined = piece.cutAt(starts[nth + 1]);
      visit(piece, segments[nth]);
      piece = rest;
    }
  }
}
