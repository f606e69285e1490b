import type { Effect } from '../edits/edit.ts';
import { lastAtMost } from '../text/source.ts';
import type { Revision } from './history/history.ts';
import { searchesFor } from './searches.ts';
import { ANY_MARK, type Lineage, Mark, type Stretch, WRITTEN } from './steps/lineage.ts';
import type { Step, Steps } from './steps/steps.ts';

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

/** A commit's doing to a token: from `old` to `new`, as `marks` say. */
export interface Passage {
  readonly marks: number;
  readonly old: Spot;
  readonly new: Spot;
  readonly effect?: Effect;
}

export interface Owner extends Stop {
  /** The file before the commit, if it was there. */
  previous?: Stop;
  /** The most commits that a token passed on its way here. */
  readonly depth: number;
}

/** A token on its way back through the history. */
export class Trail {
  owner!: Owner;
  /** Newest first. */
  touches?: Passage[];
  /** How its owner wrote it in the place of another. */
  replacement?: Passage;
  /** How many commits it has passed. */
  depth = 0;

  /** `offset` is where it starts in the version that it has reached: in the end, its owner's. */
  constructor(public offset: number) {}
}

export interface WalkOptions {
  /** Ids of the commits whose replacements go to the earlier owner. */
  readonly ignored?: ReadonlySet<string>;
  readonly copiesFromUntouchedFiles?: boolean;
  readonly judgesMoves?: boolean;
  readonly onProgress?: (revision: Revision, share: number) => void;
}

interface Pending extends Stop {
  trails: Trail[];
}

/** Follows tokens back, newest commit first, until each has its owner. */
export class Walk {
  /** Tokens that meet again after a merge go on together. The order only saves work: each token goes its own way. */
  readonly #pending = new Map<string, Pending>();

  constructor(
    private readonly steps: Steps,
    private readonly options: WalkOptions,
  ) {}

  async follow(start: Stop, trails: Trail[]): Promise<void> {
    await this.#send(start, trails);
    try {
      await this.#visitAll(trails.length);
    } finally {
      this.steps.settings.lookahead?.stop();
    }
  }

  async #visitAll(total: number): Promise<void> {
    let owned = 0;
    while (this.#pending.size) {
      const [key, pending] = [...this.#pending].reduce((newest, each) =>
        each[1].revision.time > newest[1].revision.time ? each : newest,
      );
      this.#pending.delete(key);
      this.options.onProgress?.(pending.revision, owned / total);
      owned += await this.#visit(pending);
    }
  }

  async #send({ revision: from, path }: Stop, trails: Trail[]): Promise<void> {
    if (!trails.length) return;
    const revision = await this.steps.history.lastChange(from, path);
    const key = `${revision.id} ${path}`;
    const waiting = this.#pending.get(key)?.trails;
    this.#pending.set(key, { revision, path, trails: waiting ? waiting.concat(trails) : trails });
  }

  /** Passes on what earlier versions had, and gives the number of tokens that the commit keeps. */
  async #visit({ revision, path, trails }: Pending): Promise<number> {
    const taken: Step[] = [];
    let left = trails;
    const inUntouchedFiles = this.options.copiesFromUntouchedFiles ?? false;
    for await (const rivals of searchesFor(this.steps, revision, path, inUntouchedFiles)) {
      // Of a merge's parents, one that has the token as it is comes first: that branch has the commit that moved it.
      if (rivals.length > 1) for (const step of rivals) left = await this.#pass(step, left, ANY_MARK);
      for (const step of rivals) left = await this.#pass(step, left, WRITTEN);
      if (!left.length) return 0;
      taken.push(...rivals);
    }
    const owner: Owner = { revision, path, depth: left.reduce((most, trail) => Math.max(most, trail.depth), 0) };
    for (const step of taken) {
      if (this.options.ignored?.has(revision.id)) left = await this.#pass(step, left, Mark.Inserted);
      const lineage = await this.steps.lineage(step);
      if (lineage.predecessor !== null && isParent(step))
        owner.previous ??= { revision: step.base, path: lineage.predecessor };
      noteReplacements(step, lineage, left);
    }
    for (const trail of left) trail.owner = owner;
    return left.length;
  }

  /** Sends to the step's base the tokens that have none of the refused marks, and gives the others. */
  async #pass(step: Step, trails: Trail[], refused: number): Promise<Trail[]> {
    if (!trails.length) return trails;
    const lineage = await this.#lineageFor(step, trails);
    const { sent, left } = divide(step, lineage, trails, refused);
    for (const [file, path] of lineage.paths.entries()) await this.#send({ revision: step.base, path }, sent[file]);
    return left;
  }

  /** Verdicts are dear, so they are got only for the steps that moved one of the tokens. */
  async #lineageFor(step: Step, trails: Trail[]): Promise<Lineage> {
    const lineage = await this.steps.lineage(step);
    if (!this.options.judgesMoves || step.revision.parents.length > 1 || !isParent(step)) return lineage;
    const stretchAt = stretchFinder(lineage);
    const isMoved = ({ offset }: Trail) => (stretchAt(offset).marks & (Mark.Moved | WRITTEN)) === Mark.Moved;
    return trails.some(isMoved) ? this.steps.lineage({ ...step, isJudged: true }) : lineage;
  }
}

const isParent = ({ revision, base }: Step): boolean => revision.parents.includes(base.id);

/** Moves the accepted tokens to their places in the base, and sorts them by the file that they go to. */
function divide(step: Step, lineage: Lineage, trails: Trail[], refused: number) {
  const stretchAt = stretchFinder(lineage);
  const fileMarks = lineage.paths.map((path) =>
    path === lineage.predecessor && path !== step.path ? Mark.FileRenamed : 0,
  );
  const isRestored = !isParent(step);
  // What a merge seems to do to one parent's text was done on the other branch.
  const leavesTouches = step.revision.parents.length === 1;
  const sent = lineage.paths.map((): Trail[] => []);
  const left: Trail[] = [];
  for (const trail of trails) {
    const stretch = stretchAt(trail.offset);
    const marks = stretch.marks | fileMarks[stretch.file];
    if (marks & refused) {
      left.push(trail);
      continue;
    }
    if ((marks || isRestored) && leavesTouches) {
      trail.touches ??= [];
      trail.touches.push(passageOf(step, lineage, stretch, trail, isRestored ? Mark.Restored : marks));
    }
    trail.offset += stretch.from - stretch.start;
    trail.depth++;
    sent[stretch.file].push(trail);
  }
  return { sent, left };
}

function noteReplacements(step: Step, lineage: Lineage, trails: Trail[]): void {
  const stretchAt = stretchFinder(lineage);
  for (const trail of trails) {
    const stretch = stretchAt(trail.offset);
    if (stretch.marks & Mark.Replaced) trail.replacement ??= passageOf(step, lineage, stretch, trail, stretch.marks);
  }
}

function passageOf(step: Step, lineage: Lineage, stretch: Stretch, { offset }: Trail, marks: number): Passage {
  return {
    marks,
    old: { revision: step.base, path: lineage.paths[stretch.file], offset: offset + stretch.from - stretch.start },
    new: { revision: step.revision, path: step.path, offset },
    effect: stretch.effect,
  };
}

/** Tokens come mostly in order, so the stretch of the last one is tried first. */
function stretchFinder({ stretches }: Lineage): (offset: number) => Stretch {
  const starts = [...stretches.map((stretch) => stretch.start), Number.MAX_SAFE_INTEGER];
  let nth = 0;
  return (offset) => {
    if (offset < starts[nth] || offset >= starts[nth + 1]) nth = Math.max(0, lastAtMost(starts, offset));
    return stretches[nth];
  };
}
