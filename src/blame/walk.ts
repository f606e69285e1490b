import { groupBy } from '../text/sequence.ts';
import type { Revision } from './history/history.ts';
import { ANY_MARK, type Lineage, Mark, type Segment, WRITTEN } from './steps/lineage.ts';
import { searchesFor } from './steps/searches.ts';
import type { Step } from './steps/step.ts';
import type { Steps } from './steps/steps.ts';
import { type FileAtRevision, holdsTokenOf, splitAtSegments, TokenRun, type Touch } from './token-run.ts';

export interface WalkOptions {
  /** Ids of the commits whose replacements go to the earlier owner. */
  readonly ignored?: ReadonlySet<string>;
  readonly copiesFromUntouchedFiles?: boolean;
  readonly judgesMoves?: boolean;
  readonly onProgress?: (revision: Revision, share: number) => void;
}

/** As in git: a commit that owns these tokens, unless it can pass them on to an earlier one. */
interface Suspect extends FileAtRevision {
  readonly runs: TokenRun[];
}

/** Follows tokens back, newest commit first, until each has its owner. */
export class Walk {
  /** Tokens that meet again after a merge go on together. The order only saves work: each token goes its own way. */
  readonly #suspects = new Map<string, Suspect>();

  constructor(
    private readonly steps: Steps,
    private readonly options: WalkOptions,
  ) {}

  /** The run, with its owner, of each of the tokens that start at the ascending offsets. */
  async follow(start: FileAtRevision, offsets: readonly number[]): Promise<TokenRun[]> {
    const runs = new Array<TokenRun>(offsets.length);
    for await (const settled of this.settle(start, offsets))
      for (const run of settled) runs.fill(run, run.first, run.end);
    return runs;
  }

  /** Gives the runs that each suspect owns, if any, as soon as they are known. */
  async *settle(start: FileAtRevision, offsets: readonly number[]): AsyncGenerator<TokenRun[]> {
    let owned = 0;
    try {
      if (offsets.length) await this.#send(start, [new TokenRun(offsets, 0, offsets.length)]);
      while (this.#suspects.size) {
        const suspect = this.#takeNewest();
        this.options.onProgress?.(suspect.revision, owned / offsets.length);
        const runs = await this.#passBlame(suspect);
        for (const run of runs) owned += run.end - run.first;
        yield runs;
      }
    } finally {
      this.steps.save();
    }
  }

  /** No commit that is newer than this can still turn out to own a token. */
  get newestOpenTime(): number {
    return Math.max(...Array.from(this.#suspects.values(), ({ revision }) => revision.time));
  }

  #takeNewest(): Suspect {
    const [key, suspect] = [...this.#suspects].reduce((newest, each) =>
      each[1].revision.time > newest[1].revision.time ? each : newest,
    );
    this.#suspects.delete(key);
    return suspect;
  }

  async #send({ revision: from, path }: FileAtRevision, runs: TokenRun[]): Promise<void> {
    const revision = await this.steps.inputs.history.lastChange(from, path);
    const key = `${revision.id} ${path}`;
    const waiting = this.#suspects.get(key)?.runs;
    this.#suspects.set(key, { revision, path, runs: waiting ? waiting.concat(runs) : runs });
  }

  /** Passes on what earlier versions had, and gives the runs that the suspect owns. */
  async #passBlame({ revision, path, runs }: Suspect): Promise<TokenRun[]> {
    const { ignored, copiesFromUntouchedFiles = false } = this.options;
    for (const run of runs) run.time = Math.min(run.time, revision.time);
    const taken: Step[] = [];
    let left = runs;
    for await (const rivals of searchesFor(this.steps, revision, path, copiesFromUntouchedFiles)) {
      // Of a merge's parents, one that has the token as it is comes first: that branch has the commit that moved it.
      if (rivals.length > 1) for (const step of rivals) left = await this.#pass(step, left, ANY_MARK);
      for (const step of rivals) left = await this.#pass(step, left, WRITTEN);
      if (!left.length) return left;
      taken.push(...rivals);
    }
    let previous: FileAtRevision | undefined;
    for (const step of taken) {
      if (ignored?.has(revision.id)) left = await this.#pass(step, left, Mark.Inserted);
      const lineage = await this.steps.lineage(step, holdsTokenOf(left));
      const { previousPath } = lineage;
      if (previousPath !== null && isParent(step)) previous ??= { revision: step.base, path: previousPath };
      if (step.search !== 'recent cuts') left = withReplacements(step, lineage, left);
    }
    const owner = { revision, path, previous };
    for (const run of left) run.owner = owner;
    return left;
  }

  /** Sends on the tokens that have none of the refused marks, and gives the others. */
  async #pass(step: Step, runs: TokenRun[], refused: number): Promise<TokenRun[]> {
    if (!runs.length) return runs;
    const lineage = await this.#lineage(step, runs);
    const left: TokenRun[] = [];
    const passed: { run: TokenRun; segment: Segment; marks: number }[] = [];
    splitAtSegments(lineage, runs, (run, segment) => {
      const isFileRenamed = segment.path === lineage.previousPath && segment.path !== step.path;
      const marks = segment.marks | (isFileRenamed ? Mark.FileRenamed : 0);
      if (marks & refused) left.push(run);
      else passed.push({ run, segment, marks });
    });

    for (const group of groupBy(passed, ({ segment }) =>
      segment.commit ? `${segment.commit} ${segment.path}` : segment.path,
    ).values()) {
      const { commit, path } = group[0].segment;
      const old = { revision: commit ? await this.steps.inputs.history.revision(commit) : step.base, path };
      const isRestored = commit !== undefined || !isParent(step);
      for (const { run, segment, marks } of group) {
        if ((marks || isRestored) && leavesTouches(step)) {
          run.touches = [...run.touches, touchOf(step, old, segment, run, isRestored ? Mark.Restored : marks)];
        }
        run.shift += segment.from - segment.start;
        run.depth++;
      }
      await this.#send(
        old,
        group.map(({ run }) => run),
      );
    }
    return left;
  }

  /** Verdicts cost far more than steps, so they are got only for a step that moved one of the tokens. */
  async #lineage(step: Step, runs: readonly TokenRun[]): Promise<Lineage> {
    const isSought = holdsTokenOf(runs);
    const lineage = await this.steps.lineage(step, isSought);
    if (!this.options.judgesMoves || !leavesTouches(step) || !isParent(step)) return lineage;
    const { segments } = lineage;
    const needsVerdict = ({ start, marks, effect }: Segment, nth: number) =>
      (marks & (Mark.Moved | WRITTEN)) === Mark.Moved &&
      !effect &&
      isSought(start, segments[nth + 1]?.start ?? Infinity);
    return segments.some(needsVerdict) ? this.steps.withVerdicts(step, lineage) : lineage;
  }
}

const isParent = ({ revision, base }: Step): boolean => revision.parents.includes(base.id);

/** What a merge seems to do to one parent's text was done on the other branch. */
const leavesTouches = ({ revision }: Step): boolean => revision.parents.length === 1;

/** Notes on each run what it was written in the place of, for `--trace`. */
function withReplacements(step: Step, lineage: Lineage, runs: TokenRun[]): TokenRun[] {
  const pieces: TokenRun[] = [];
  splitAtSegments(lineage, runs, (run, segment) => {
    const old = { revision: step.base, path: segment.path };
    if (segment.marks & Mark.Replaced) run.replacement ??= touchOf(step, old, segment, run, segment.marks);
    pieces.push(run);
  });
  return pieces;
}

function touchOf(step: Step, old: FileAtRevision, segment: Segment, { offset }: TokenRun, marks: number): Touch {
  return {
    marks,
    old: { ...old, offset: offset + segment.from - segment.start },
    new: { revision: step.revision, path: step.path, offset },
    effect: segment.effect,
  };
}
