import { ANY_MARK, type Lineage, Mark, type Segment, WRITTEN } from './steps/lineage.ts';
import { searchesFor, stepsToParents } from './steps/searches.ts';
import type { Step } from './steps/step.ts';
import type { IsSought, Steps } from './steps/steps.ts';
import { type FileAtRevision, holdsTokenOf, splitAtSegments, type TokenRun, type Touch } from './token-run.ts';

export interface PassingOptions {
  /** Ids of the commits whose replacements go to the earlier owner. */
  readonly ignored?: ReadonlySet<string>;
  /** For `-C -C`. */
  readonly copiesFromUntouchedFiles?: boolean;
  /** Whether each move gets its verdict, as `--trace` and `--summary` need. */
  readonly judgesMoves?: boolean;
}

/** As in git: a commit that owns these tokens, unless it can pass them on to an earlier one. */
export interface Suspect extends FileAtRevision {
  readonly runs: TokenRun[];
}

const NONE_SOUGHT: IsSought = () => false;

/** Passes a suspect's tokens to the earlier versions that had them. */
export class BlamePasser {
  /** `send` is given the tokens that were found in an earlier version, which becomes their next suspect. */
  constructor(
    private readonly steps: Steps,
    private readonly options: PassingOptions,
    private readonly send: (file: FileAtRevision, runs: TokenRun[]) => Promise<void>,
  ) {}

  /** Passes on the tokens in lines that a parent has unchanged, which needs no parsing. Returns the other tokens. */
  async passUnchanged({ revision, path, runs }: Suspect): Promise<TokenRun[]> {
    for (const run of runs) run.time = Math.min(run.time, revision.time);
    let left = runs;
    for (const step of await stepsToParents(this.steps, revision, path)) {
      left = await this.#pass(step, left, ANY_MARK, NONE_SOUGHT);
    }
    return left;
  }

  /** Passes on the tokens that the matcher finds in earlier versions. Returns the rest, which the suspect owns. */
  async passChanged({ revision, path, runs }: Suspect): Promise<TokenRun[]> {
    const { ignored, copiesFromUntouchedFiles = false } = this.options;
    const taken: Step[] = [];
    let left = runs;
    for await (const round of searchesFor(this.steps, revision, path, copiesFromUntouchedFiles)) {
      // In a merge, prefer a parent that has the token untouched. If one branch moved the token, the walk then goes
      // down that branch and meets the commit that moved it.
      if (round.length > 1) for (const step of round) left = await this.#pass(step, left, ANY_MARK);
      for (const step of round) left = await this.#pass(step, left, WRITTEN);
      if (!left.length) return left;
      taken.push(...round);
    }
    // No search found these tokens. An ignored commit still passes on those that replaced something, and owns the rest.
    let previous: FileAtRevision | undefined;
    for (const step of taken) {
      if (ignored?.has(revision.id)) left = await this.#pass(step, left, Mark.Inserted);
      const lineage = await this.steps.lineage(step, holdsTokenOf(left));
      const { previousPath } = lineage;
      if (previousPath !== null && isParent(step)) previous ??= { revision: step.base, path: previousPath };
      if (step.search !== 'recent deletions') left = withReplacements(step, lineage, left);
    }
    const owner = { revision, path, previous };
    for (const run of left) run.owner = owner;
    return left;
  }

  /**
   * Passes tokens to where the step found them. Returns those that have one of the `refused` marks, which stay with the
   * suspect.
   */
  async #pass(step: Step, runs: TokenRun[], refused: number, isSought = holdsTokenOf(runs)): Promise<TokenRun[]> {
    if (!runs.length) return runs;
    const lineage = await this.#lineage(step, isSought);
    const left: TokenRun[] = [];
    const passed = new Map<string, { old: Segment; runs: TokenRun[]; segments: Segment[] }>();
    const marksOf = ({ marks, path }: Segment) =>
      path === lineage.previousPath && path !== step.path ? marks | Mark.FileRenamed : marks;
    splitAtSegments(lineage, runs, (run, segment) => {
      if (marksOf(segment) & refused) left.push(run);
      else {
        const key = segment.commit ? `${segment.commit} ${segment.path}` : segment.path;
        const group = passed.get(key) ?? { old: segment, runs: [], segments: [] };
        if (group.runs.push(run) === 1) passed.set(key, group);
        group.segments.push(segment);
      }
    });

    for (const group of passed.values()) {
      const { commit, path } = group.old;
      const old = { revision: commit ? await this.steps.inputs.history.revision(commit) : step.base, path };
      const isRestored = commit !== undefined || !isParent(step);
      group.runs.forEach((run, nth) => {
        const segment = group.segments[nth];
        const marks = isRestored ? Mark.Restored : marksOf(segment);
        if (marks && leavesTouches(step)) run.touches = [...run.touches, touchOf(step, old, segment, run, marks)];
        run.shift += segment.from - segment.start;
        run.depth++;
      });
      await this.send(old, group.runs);
    }
    return left;
  }

  /**
   * The step's lineage. Verdicts cost far more than a step, so they are added only if the step moved a sought token.
   */
  async #lineage(step: Step, isSought: IsSought): Promise<Lineage> {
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

/** A merge gets no touches: what looks like a move when it is compared with one parent was done on the other branch. */
const leavesTouches = ({ revision }: Step): boolean => revision.parents.length === 1;

/** Records on each run the old code that it replaced, if any, so that `--trace` can follow that code further. */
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
