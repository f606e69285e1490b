import type { LastChanges } from '../../git/last-change.ts';
import { Recent } from '../../text/recent.ts';
import type { Lineage } from '../steps/lineage.ts';
import type { Step } from '../steps/steps.ts';
import { type Briefing, Helper, PATIENCE, threadsForFile } from './helper.ts';

/** A helper gets this many changes in a row, because each version is parsed from the one before. */
const SHIFT = 16;
/** How far ahead steps are taken, which the walk may never need. */
const HORIZON = 16 * SHIFT;
const OURS = Promise.resolve(undefined);

/** Has other threads take the steps that the walk is about to reach. It can, as a step does not depend on the walk. */
export class Lookahead {
  readonly #claimed = new Recent<Promise<Lineage | undefined>>(8 * HORIZON);
  /** By path, the steps that had to be taken less those that were spared. Looking ahead pays only where most are taken. */
  readonly #demand = new Map<string, number>();
  #helpers?: Helper[];
  #firstMiss?: number;
  /** The helpers are behind, so the next shift is left to the main thread. */
  #leavesShift = true;

  constructor(
    private readonly changes: LastChanges,
    private readonly briefing: Briefing,
    private readonly language?: string,
  ) {}

  /** Called for a step that is in no cache. Gives its lineage if a helper has taken it on. */
  async take({ revision, base, path, search, deletedBy, isJudged }: Step): Promise<Lineage | undefined> {
    if (search !== 'own' || deletedBy || isJudged) return undefined;
    this.#firstMiss ??= performance.now();
    const demand = this.#addDemand(path, 1);
    if (demand > 1 && performance.now() - this.#firstMiss > PATIENCE) this.#assign(revision.id, path);
    const answer = this.#claimed.get(keyOf(revision.id, base.id, path));
    if (!answer || answer === OURS) return undefined;
    // Answers come in only when this thread pauses.
    const isReady = await Promise.race([
      answer.then(() => true),
      new Promise((resolve) => setImmediate(resolve, false)),
    ]);
    if (!isReady) this.#leavesShift = true;
    return answer;
  }

  noteSpared(path: string): void {
    this.#addDemand(path, -1);
  }

  stop(): void {
    for (const helper of this.#helpers ?? []) helper.stop();
    this.#helpers = this.#firstMiss = undefined;
  }

  #addDemand(path: string, change: number): number {
    const demand = Math.min(SHIFT, Math.max(-SHIFT, (this.#demand.get(path) ?? 0) + change));
    this.#demand.set(path, demand);
    return demand;
  }

  #assign(commit: string, path: string): void {
    if (this.#helpers?.every((helper) => helper.load >= SHIFT)) return;
    const open = this.changes
      .listedAfter(commit, path, HORIZON)
      .flatMap(({ id, parents }) => parents.map((base) => ({ commit: id, base, path, language: this.language })))
      .filter((job) => !this.#claimed.get(keyOf(job.commit, job.base, path)));
    if (!this.#helpers && open.length < 2 * SHIFT) return;
    this.#helpers ??= Array.from(
      { length: threadsForFile(this.briefing.options) - 1 },
      () => new Helper(this.briefing),
    );
    for (const helper of this.#helpers.filter((each) => each.load < SHIFT)) {
      for (const job of this.#leavesShift ? open.splice(0, SHIFT) : [])
        this.#claimed.set(keyOf(job.commit, job.base, path), OURS);
      this.#leavesShift = false;
      for (const job of open.splice(0, SHIFT)) this.#claimed.set(keyOf(job.commit, job.base, path), helper.ask(job));
    }
  }
}

const keyOf = (commit: string, base: string, path: string): string => `${commit} ${base} ${path}`;
