import { lastAtMost } from '../collections/arrays.ts';
import type { Effect } from '../edits/edit.ts';
import type { Revision } from './history/history.ts';
import type { Lineage, Segment } from './steps/lineage.ts';
import { WHOLE_FILE } from './steps/regions.ts';

/** A file in a revision. */
export interface FileAtRevision {
  readonly revision: Revision;
  readonly path: string;
}

export const isSameFile = (one: FileAtRevision, other: FileAtRevision): boolean =>
  one.revision.id === other.revision.id && one.path === other.path;

/** Where a token starts. */
export interface TokenPlace extends FileAtRevision {
  readonly offset: number;
}

/** What a commit did to a run, as `marks` say. The places are those of its first token at the time. */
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

/** Neighbouring tokens that have come the same way back through the history. A step costs runs, not tokens. */
export class TokenRun {
  /** From a token's offset in the blamed file to that in the version reached: in the end, its owner's. */
  shift = 0;
  /** How many commits it has passed. */
  depth = 0;
  /** The earliest time among those commits and its owner. With a wrong clock, a parent may seem newer than its child. */
  time = Number.POSITIVE_INFINITY;
  /** Newest first. Runs that were one share the list, so it is replaced and never changed. */
  touches: readonly Touch[] = [];
  owner!: Owner;
  /** How its owner wrote it in the place of something else. */
  replacement?: Touch;

  /** Of the tokens that start at `offsets`, it holds those from `first` to before `end`. */
  constructor(
    private readonly offsets: readonly number[],
    readonly first: number,
    public end: number,
  ) {}

  /** Of its first token, in the version reached. */
  get offset(): number {
    return this.offsets[this.first] + this.shift;
  }

  /** Of its last token, in the version reached. */
  get lastOffset(): number {
    return this.offsets[this.end - 1] + this.shift;
  }

  /** Of all its tokens, in the version reached. */
  get allOffsets(): number[] {
    return this.offsets.slice(this.first, this.end).map((offset) => offset + this.shift);
  }

  /** Goes the rest of the way as `earlier` did, a run of a walk that started in the version which this one has reached. */
  finishAs(earlier: TokenRun): void {
    this.shift += earlier.shift;
    this.depth += earlier.depth;
    this.time = Math.min(this.time, earlier.time);
    this.touches = this.touches.length ? [...this.touches, ...earlier.touches] : earlier.touches;
    this.owner = earlier.owner;
    this.replacement = earlier.replacement;
  }

  /** Whether any of its tokens starts from one offset to before another. */
  meets(start: number, end: number): boolean {
    if (this.lastOffset < start || this.offset >= end) return false;
    return this.offsets[Math.max(this.first, this.#firstFrom(start))] + this.shift < end;
  }

  /** Gives up the tokens from an offset on, if it has any, as a run of their own. */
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
