import type { Revision } from './history/history.ts';
import { searchesFor } from './searches.ts';
import { ANY_MARK, type Lineage, Mark, type Stretch, WRITTEN } from './steps/lineage.ts';
import type { Step, Steps } from './steps/steps.ts';
import { cutAlong, type Passage, type Stop, Trail } from './trail.ts';

export interface WalkOptions {
  /** Ids of the commits whose replacements go to the earlier owner. */
  readonly ignored?: ReadonlySet<string>;
  readonly copiesFromUntouchedFiles?: boolean;
  readonly judgesMoves?: boolean;
  readonly onProgress?: (revision: Revision, share: number) => void;
}

interface Pending extends Stop {
  readonly trails: Trail[];
}

/** Follows tokens back, newest commit first, until each has its owner. */
export class Walk {
  /** Tokens that meet again after a merge go on together. The order only saves work: each token goes its own way. */
  readonly #pending = new Map<string, Pending>();

  constructor(
    private readonly steps: Steps,
    private readonly options: WalkOptions,
  ) {}

  /** The finished trail of each of the tokens that start at the ascending offsets. */
  async follow(start: Stop, offsets: readonly number[]): Promise<Trail[]> {
    const finished = new Array<Trail>(offsets.length);
    let owned = 0;
    try {
      if (offsets.length) await this.#send(start, [new Trail(offsets, 0, offsets.length)]);
      while (this.#pending.size) {
        const pending = this.#takeNewest();
        this.options.onProgress?.(pending.revision, owned / offsets.length);
        for (const trail of await this.#visit(pending)) {
          finished.fill(trail, trail.first, trail.end);
          owned += trail.end - trail.first;
        }
      }
      return finished;
    } finally {
      this.steps.settings.lookahead?.stop();
    }
  }

  #takeNewest(): Pending {
    const [key, pending] = [...this.#pending].reduce((newest, each) =>
      each[1].revision.time > newest[1].revision.time ? each : newest,
    );
    this.#pending.delete(key);
    return pending;
  }

  async #send({ revision: from, path }: Stop, trails: Trail[]): Promise<void> {
    const revision = await this.steps.history.lastChange(from, path);
    const key = `${revision.id} ${path}`;
    const waiting = this.#pending.get(key)?.trails;
    this.#pending.set(key, { revision, path, trails: waiting ? waiting.concat(trails) : trails });
  }

  /** Passes on what earlier versions had, and gives the trails that end here. */
  async #visit({ revision, path, trails }: Pending): Promise<Trail[]> {
    const { ignored, copiesFromUntouchedFiles = false } = this.options;
    const taken: Step[] = [];
    let left = trails;
    for await (const rivals of searchesFor(this.steps, revision, path, copiesFromUntouchedFiles)) {
      // Of a merge's parents, one that has the token as it is comes first: that branch has the commit that moved it.
      if (rivals.length > 1) for (const step of rivals) left = await this.#pass(step, left, ANY_MARK);
      for (const step of rivals) left = await this.#pass(step, left, WRITTEN);
      if (!left.length) return left;
      taken.push(...rivals);
    }
    let previous: Stop | undefined;
    for (const step of taken) {
      if (ignored?.has(revision.id)) left = await this.#pass(step, left, Mark.Inserted);
      const lineage = await this.steps.lineage(step);
      if (lineage.predecessor !== null && isParent(step))
        previous ??= { revision: step.base, path: lineage.predecessor };
      left = noteReplacements(step, lineage, left);
    }
    const owner = { revision, path, previous };
    for (const trail of left) trail.owner = owner;
    return left;
  }

  /** Sends to the step's base the tokens that have none of the refused marks, and gives the others. */
  async #pass(step: Step, trails: Trail[], refused: number): Promise<Trail[]> {
    if (!trails.length) return trails;
    let lineage = await this.steps.sufficientLineage(step, (ends) => !meetsAny(ends, trails, (marks) => marks !== 0));
    // Verdicts are dear, so they are got only for the steps that moved one of the tokens.
    if (this.options.judgesMoves && leavesTouches(step) && isParent(step) && meetsAny(lineage, trails, isMoved)) {
      lineage = await this.steps.lineage({ ...step, isJudged: true });
    }
    const { sent, left } = divide(step, lineage, trails, refused);
    for (const [file, path] of lineage.paths.entries()) {
      if (sent[file].length) await this.#send({ revision: step.base, path }, sent[file]);
    }
    return left;
  }
}

const isParent = ({ revision, base }: Step): boolean => revision.parents.includes(base.id);

/** What a merge seems to do to one parent's text was done on the other branch. */
const leavesTouches = ({ revision }: Step): boolean => revision.parents.length === 1;

const isMoved = (marks: number): boolean => (marks & (Mark.Moved | WRITTEN)) === Mark.Moved;

/** Whether any of the tokens lies in a stretch with such marks. */
function meetsAny({ stretches }: Lineage, trails: readonly Trail[], isSought: (marks: number) => boolean): boolean {
  return stretches.some(
    ({ start, marks }, nth) =>
      isSought(marks) && trails.some((trail) => trail.meets(start, stretches[nth + 1]?.start ?? Infinity)),
  );
}

/** Moves the accepted tokens to their places in the base, and sorts them by the file that they go to. */
function divide(step: Step, lineage: Lineage, trails: Trail[], refused: number) {
  const { paths, predecessor } = lineage;
  const fileMarks = paths.map((path) => (path === predecessor && path !== step.path ? Mark.FileRenamed : 0));
  const isRestored = !isParent(step);
  const sent = paths.map((): Trail[] => []);
  const left: Trail[] = [];
  cutAlong(lineage, trails, (trail, stretch) => {
    const marks = stretch.marks | (fileMarks[stretch.file] ?? 0);
    (marks & refused ? left : sent[stretch.file]).push(trail);
    if (marks & refused) return;
    if ((marks || isRestored) && leavesTouches(step)) {
      trail.touches = [...trail.touches, passageOf(step, lineage, stretch, trail, isRestored ? Mark.Restored : marks)];
    }
    trail.shift += stretch.from - stretch.start;
    trail.depth++;
  });
  return { sent, left };
}

function noteReplacements(step: Step, lineage: Lineage, trails: Trail[]): Trail[] {
  const pieces: Trail[] = [];
  cutAlong(lineage, trails, (trail, stretch) => {
    if (stretch.marks & Mark.Replaced) trail.replacement ??= passageOf(step, lineage, stretch, trail, stretch.marks);
    pieces.push(trail);
  });
  return pieces;
}

function passageOf(step: Step, lineage: Lineage, stretch: Stretch, { offset }: Trail, marks: number): Passage {
  return {
    marks,
    old: { revision: step.base, path: lineage.paths[stretch.file], offset: offset + stretch.from - stretch.start },
    new: { revision: step.revision, path: step.path, offset },
    effect: stretch.effect,
  };
}
