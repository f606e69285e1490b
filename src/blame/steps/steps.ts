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
  /** Where in the base to look: the file's own past, the files that changed too, or those that did not. */
  readonly search: 'own' | 'changed' | 'untouched';
  /** A child of the base. Only the files that it deleted are searched. */
  readonly deletedBy?: Revision;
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

  lineage(step: Step): Promise<Lineage> {
    const { revision, path, base, search, deletedBy, isJudged = false } = step;
    const { copies, effort, fingerprint } = this.settings;
    const { language, sizeLimit } = this.files.reading;
    const rules = [ENGINE_VERSION, fingerprint, language, sizeLimit, effort, copies];
    const key = JSON.stringify([rules, revision.tree, base.tree, deletedBy?.tree, path, search, isJudged]);
    const cache = revision.isLasting ? this.settings.cache : undefined;
    return this.#recent.obtain(key, async () => {
      const stored = cache?.read<Lineage>(key) ?? (await this.settings.lookahead?.take(step));
      if (stored) return stored;
      // A run that finds every step in the cache never loads the matcher.
      const { takeStep } = await import('./take-step.ts');
      const lineage = await takeStep(this, step);
      cache?.write(key, lineage);
      return lineage;
    });
  }
}
