import type { Entry } from '../../git/repository.ts';
import type { DiskCache } from '../../text/disk-cache.ts';
import { ENGINE_VERSION } from '../../text/engine-version.ts';
import type { Revision } from '../history/history.ts';
import { insertedAt, type Lineage, Mark, type Matched, type Segment, segmentsBetween } from './lineage.ts';
import { type Region, WHOLE_FILE } from './regions.ts';
import type { Step, StepInputs } from './step.ts';
import { StepCache } from './step-cache.ts';

/** Whether any open token starts from one offset to before another. */
export type IsSought = (start: number, end: number) => boolean;

/** The blamed file in a step's revision and in its base, and where the two differ. */
interface OwnChange {
  readonly old: Entry | null;
  readonly new: Entry;
  readonly regions: readonly Region[];
}

/** A run that finds every step in the cache never loads the matcher. */
const matching = () => import('./take-step.ts');

/**
 * Works out steps, and remembers them. Only the groups of regions that hold a sought token are matched, but what is
 * found for a group depends on the files alone. So neither `-L` nor the cache can change an answer.
 */
export class Steps {
  readonly #committed: StepCache;
  /** Uncommitted text has no id by which a later run could know it. */
  readonly #uncommitted = new StepCache('');

  /** `fingerprint` differs wherever the same text could get another tree. */
  constructor(
    readonly inputs: StepInputs,
    fingerprint: string,
    disk?: DiskCache,
  ) {
    const { language, sizeLimit } = inputs.files.reading;
    const rules = [ENGINE_VERSION, fingerprint, language, sizeLimit, inputs.effort, inputs.copies];
    this.#committed = new StepCache(JSON.stringify(rules), disk);
  }

  /** The name that the file had in the step's base. */
  async previousPath(step: Step): Promise<string | null> {
    return (await this.#ownChange(step)).old?.path ?? null;
  }

  /** It holds for the sought tokens. Others may be given as inserted. */
  async lineage(step: Step, isSought: IsSought): Promise<Lineage> {
    const change = await this.#ownChange(step);
    const previousPath = change.old?.path ?? null;
    const keptAt = (start: number, from: number): Segment =>
      previousPath !== null && step.search === 'own file'
        ? { start, marks: 0, path: previousPath, from }
        : insertedAt(start);

    const segments = [keptAt(0, 0)];
    for (const [nth, { newStart, newEnd, oldEnd }] of change.regions.entries()) {
      if (segments[segments.length - 1].start === newStart) segments.pop();
      if (isSought(newStart, newEnd)) {
        const matched = await this.#matched(step, change, (await this.#groups(step, change))[nth]);
        for (const segment of segmentsBetween(matched.segments, newStart, newEnd)) segments.push(segment);
      } else if (newStart < newEnd) segments.push(insertedAt(newStart));
      segments.push(keptAt(newEnd, oldEnd));
    }
    return { previousPath, segments };
  }

  /** Adds the verdicts on the lineage's moves. A verdict needs whole files, so this costs far more than a step. */
  async withVerdicts(step: Step, lineage: Lineage): Promise<Lineage> {
    const change = await this.#ownChange(step);
    const judged = await this.#remember(step, `verdicts ${keyOf(change)}`, async () =>
      (await matching()).judgeOwnFile(this.inputs, change),
    );
    const segments = lineage.segments.flatMap((segment, nth) => {
      if (!(segment.marks & Mark.Moved) || segment.effect) return segment;
      const end = lineage.segments[nth + 1]?.start ?? WHOLE_FILE.newEnd;
      return segmentsBetween(judged.segments, segment.start, end).map(({ start, effect }) => ({
        ...segment,
        start,
        from: segment.from + start - segment.start,
        effect,
      }));
    });
    return { ...lineage, segments };
  }

  save(): void {
    this.#committed.save();
  }

  async #ownChange(step: Step): Promise<OwnChange> {
    const { revision, base, path, deletedBy } = step;
    const file = (await this.#fileAt(step, revision)) as Entry;
    const old =
      (deletedBy ? null : await this.#fileAt(step, base)) ??
      (await this.#remember(step, `previous ${treesOf(step)}`, async () =>
        (await matching()).findPreviousFile(this.inputs, step, file),
      ));
    const pair = { old, new: file };
    if (!old) return { ...pair, regions: [WHOLE_FILE] };
    if (old.id === file.id) return { ...pair, regions: [] };
    const regions = await this.#remember(step, `regions ${keyOf(pair)}`, () => {
      this.inputs.files.readAhead(this.inputs.history.versionsBefore(revision, path));
      return this.inputs.files.regions(pair);
    });
    return { ...pair, regions };
  }

  #fileAt(step: Step, revision: Revision): Promise<Entry | null> {
    return this.#remember({ ...step, revision }, revision.tree, () => this.inputs.history.file(revision, step.path));
  }

  #groups(step: Step, change: OwnChange): Promise<number[]> {
    return this.#remember(step, `groups ${keyOf(change)}`, async () =>
      (await matching()).groupRegions(this.inputs, change),
    );
  }

  /** What the file's own search finds is known by its two blobs alone, and so outlives a rebase. */
  #matched(step: Step, change: OwnChange, group: number): Promise<Matched> {
    const isOwn = step.search === 'own file';
    return this.#remember(step, `${step.search} ${group} ${isOwn ? keyOf(change) : treesOf(step)}`, async () => {
      const groups = await this.#groups(step, change);
      const part = { ...change, regions: change.regions.filter((_, nth) => groups[nth] === group) };
      const { searchOtherFiles, searchOwnFile } = await matching();
      if (isOwn) return searchOwnFile(this.inputs, part);
      return searchOtherFiles(
        this.inputs,
        step,
        part,
        await this.#matched({ ...step, search: 'own file' }, change, group),
      );
    });
  }

  #remember<Value>({ revision, path }: Step, key: string, compute: () => Promise<Value>): Promise<Value> {
    return (revision.isLasting ? this.#committed : this.#uncommitted).obtain(path, key, compute);
  }
}

const keyOf = ({ old, new: now }: Omit<OwnChange, 'regions'>): string =>
  `${old?.id} ${old?.mode} ${now.id} ${now.mode} ${old?.path === now.path ? '' : old?.path}`;

/** Recent cuts depend on the commits before the base, and not on its tree alone. */
const treesOf = ({ revision, base, deletedBy, search }: Step): string =>
  `${revision.tree} ${search === 'recent cuts' ? base.id : base.tree} ${deletedBy?.tree ?? ''}`;
