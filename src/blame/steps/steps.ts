import type { DiskCache } from '../../text/disk-cache.ts';
import { ENGINE_VERSION } from '../../text/engine-version.ts';
import { Recent } from '../../text/recent.ts';
import type { History, Revision } from '../history/history.ts';
import type { Lookahead } from '../threads/lookahead.ts';
import type { Files } from './files.ts';
import type { Lineage } from './lineage.ts';

/** Steps stay in memory up to this many stretches, for the files that share a past. */
const REMEMBERED_STRETCHES = 200_000;
const STEP_OVERHEAD = 8;

/** One look back from a file in a revision. What it finds depends on nothing else, least of all on what is sought. */
export interface Step {
  readonly revision: Revision;
  readonly path: string;
  readonly base: Revision;
  /**
   * Where in the base to look: the ends of the file or all of it, the files that changed too, or the others. `cuts`
   * only lists the files from which the base and the commits before it cut such code.
   */
  readonly search: 'ends' | 'own' | 'changed' | 'untouched' | 'cuts';
  /** A child of the base. Only the files that it deleted are searched, or else only what it cut from `cutFrom`. */
  readonly deletedBy?: Revision;
  readonly cutFrom?: readonly string[];
  /** Moves get their verdicts. */
  readonly isJudged?: boolean;
}

export interface StepSettings {
  readonly copies: boolean;
  readonly effort?: number;
  /** Differs wherever the same text could get another tree. */
  readonly fingerprint: string;
  readonly cache?: DiskCache;
  readonly lookahead?: Lookahead;
}

/** Gives the lineage of a step, from memory, from the disk, from another thread, or by comparing the files. */
export class Steps {
  readonly #recent = new Recent<Lineage>(REMEMBERED_STRETCHES, (each) => STEP_OVERHEAD + each.stretches.length);

  constructor(
    readonly history: History,
    readonly files: Files,
    readonly settings: StepSettings,
  ) {}

  async lineage(step: Step): Promise<Lineage> {
    const key = this.#keyOf(step);
    return (
      this.#stored(step, key) ??
      this.#recent.set(key, (await this.settings.lookahead?.take(step)) ?? (await this.#take(step, key)))
    );
  }

  /** Like `lineage`, but parses nothing if the ends of the file are all that is needed. */
  async sufficientLineage(step: Step, suffices: (ends: Lineage) => boolean): Promise<Lineage> {
    if (step.search !== 'own' || step.deletedBy) return this.lineage(step);
    const stored = this.#stored(step, this.#keyOf(step));
    if (stored) return stored;
    const outline: Step = { ...step, search: 'ends' };
    const key = this.#keyOf(outline);
    const known = this.#stored(outline, key);
    const ends = known ?? (await this.#compute(outline));
    if (!suffices(ends)) return this.lineage(step);
    this.settings.lookahead?.noteSpared(step.path);
    if (!known) this.#cacheFor(step)?.write(key, ends);
    return ends;
  }

  #keyOf({ revision, path, base, search, deletedBy, cutFrom, isJudged = false }: Step): string {
    const { copies, effort, fingerprint } = this.settings;
    const { language, sizeLimit } = this.files.reading;
    const rules = [ENGINE_VERSION, fingerprint, language, sizeLimit, effort, copies];
    // Cuts depend on the commits before the base, and not on its tree alone.
    const from = search === 'cuts' ? base.id : base.tree;
    return JSON.stringify([rules, revision.tree, from, deletedBy?.tree, cutFrom, path, search, isJudged]);
  }

  #cacheFor(step: Step): DiskCache | undefined {
    return step.revision.isLasting ? this.settings.cache : undefined;
  }

  #stored(step: Step, key: string): Lineage | undefined {
    const recent = this.#recent.get(key);
    if (recent) return recent;
    const stored = this.#cacheFor(step)?.read<Lineage>(key);
    return stored && this.#recent.set(key, stored);
  }

  async #take(step: Step, key: string): Promise<Lineage> {
    const lineage = await this.#compute(step);
    this.#cacheFor(step)?.write(key, lineage);
    return lineage;
  }

  /** A run that finds every step in the cache never loads the matcher. */
  async #compute(step: Step): Promise<Lineage> {
    return (await import('./take-step.ts')).takeStep(this, step);
  }
}
