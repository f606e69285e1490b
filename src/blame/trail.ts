import type { Effect } from '../edits/edit.ts';
import { lastAtMost } from '../text/source.ts';
import type { Revision } from './history/history.ts';
import type { Lineage, Stretch } from './steps/lineage.ts';

/** A file in a revision. */
export interface Stop {
  readonly revision: Revision;
  readonly path: string;
}

export const isSameStop = (one: Stop, other: Stop): boolean =>
  one.revision.id === other.revision.id && one.path === other.path;

/** Where a token starts. */
export interface Spot extends Stop {
  readonly offset: number;
}

/** What a commit did to a trail, as `marks` say. The spots are those of its first token at the time. */
export interface Passage {
  readonly marks: number;
  readonly old: Spot;
  readonly new: Spot;
  readonly effect?: Effect;
}

export interface Owner extends Stop {
  /** The file before the commit, if it was there. */
  readonly previous?: Stop;
}

/** Neighbouring tokens that have come the same way back through the history. A step costs trails, not tokens. */
export class Trail {
  /** From a token's offset in the blamed file to that in the version reached: in the end, its owner's. */
  shift = 0;
  /** How many commits it has passed. */
  depth = 0;
  /** Newest first. Trails that were one share the list, so it is replaced and never changed. */
  touches: readonly Passage[] = [];
  owner!: Owner;
  /** How its owner wrote it in the place of something else. */
  replacement?: Passage;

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

  /** Whether any of its tokens starts from one offset to before another. */
  meets(start: number, end: number): boolean {
    return this.#reaches(start) && this.offsets[Math.max(this.first, this.#firstFrom(start))] + this.shift < end;
  }

  /** Gives up the tokens from an offset on, if it has any, as a trail of their own. */
  cutAt(offset: number): Trail | undefined {
    if (!this.#reaches(offset)) return undefined;
    const rest = new Trail(this.offsets, this.#firstFrom(offset), this.end);
    this.end = rest.first;
    rest.shift = this.shift;
    rest.depth = this.depth;
    rest.touches = this.touches;
    rest.replacement = this.replacement;
    return rest;
  }

  #reaches(offset: number): boolean {
    return this.offsets[this.end - 1] + this.shift >= offset;
  }

  #firstFrom(offset: number): number {
    return lastAtMost(this.offsets, offset - this.shift - 1) + 1;
  }
}

/** Cuts the trails where the lineage's stretches meet, and visits each piece with its stretch. */
export function cutAlong(
  { stretches }: Lineage,
  trails: readonly Trail[],
  visit: (piece: Trail, stretch: Stretch) => void,
): void {
  const starts = stretches.map((stretch) => stretch.start);
  starts.push(PAST_ANY_OFFSET);
  let nth = 0;
  for (const trail of trails) {
    for (let piece: Trail | undefined = trail; piece; ) {
      // Trails come mostly in order, so the stretch of the last one is tried first.
      const { offset } = piece;
      if (offset < starts[nth] || offset >= starts[nth + 1]) nth = Math.max(0, lastAtMost(starts, offset));
      const rest: Trail | undefined = piece.cutAt(starts[nth + 1]);
      visit(piece, stretches[nth]);
      piece = rest;
    }
  }
}

/** No string is this long. */
const PAST_ANY_OFFSET = 2 ** 30 - 1;
