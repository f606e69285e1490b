import { cached } from '../../collections/cached.ts';
import type { Entry } from '../../git/repository.ts';
import type { DiskCache } from '../../system/disk-cache.ts';
import { ENGINE_VERSION } from '../../system/engine-version.ts';
import type { Revision } from '../history/history.ts';
import { insertedAt, type Lineage, Mark, overlaid, type Segment, segmentsBetween } from './lineage.ts';
import { type Region, WHOLE_FILE } from './regions.ts';
import type { Step, StepInputs } from './step.ts';
import { StepCache } from './step-cache.ts';

/** Whether any open token starts at `start` or later, and before `end`. */
export type IsSought = (start: number, end: number) => boolean;

/** The blamed file in a step's revision and in its base, and where the two differ. */
interface OwnChange {
  readonly old: Entry | null;
  readonly new: Entry;
  readonly regions: readonly Region[];
}

/** Loaded on demand, so that a run which finds every step in the cache never loads the matcher. */
const matching = () => import('./own-file.ts');
const otherFiles = () => import('../other-files/other-files.ts');

/**
 * Works out steps, and caches them. Only the groups of regions that hold a sought token are matched, but the result for
 * a group depends on the files alone. So neither `-L` nor the cache can change an answer.
 */
export class Steps {
  /** A key for the engine, the grammars and all the options that could give the same files another result. */
  readonly cacheKey: string;
  #committed: StepCache;
  /** Never written to disk: uncommitted text has no id by which a later run could recognise it. */
  readonly #uncommitted = new StepCache('');

  /** `fingerprint` identifies the grammars and the settings of the parsers. */
  constructor(
    readonly inputs: StepInputs,
    private readonly fingerprint: string,
    disk?: DiskCache,
  ) {
    const { language, sizeLimit } = inputs.files.settings;
    this.cacheKey = JSON.stringify([ENGINE_VERSION, fingerprint, language, sizeLimit, inputs.effort, inputs.copies]);
    this.#committed = new StepCache(this.cacheKey, disk);
  }

  /** For the same commits with other uncommitted text on top. The two share the steps between commits. */
  withInputs(inputs: StepInputs): Steps {
    const steps = new Steps(inputs, this.fingerprint);
    steps.#committed = this.#committed;
    return steps;
  }

  /** The name that the file had in the step's base. */
  async previousPath(step: Step): Promise<string | null> {
    return (await this.#ownChange(step)).old?.path ?? null;
  }

  /** Where the file's tokens came from. This is right only for the sought tokens: others may be given as inserted. */
  async lineage(step: Step, isSought: IsSought): Promise<Lineage> {
    const change = await this.#ownChange(step);
    const previousPath = change.old?.path ?? null;
    const keptAt = (start: number, from: number): Segment =>
      previousPath !== null && step.search === 'own file'
        ? { start, marks: 0, path: previousPath, from }
        : insertedAt(start);

    const byGroup = new Map<number, Promise<readonly Segment[]>>();
    const segments = [keptAt(0, 0)];
    for (const [nth, { newStart, newEnd, oldEnd }] of change.regions.entries()) {
      if (segments[segments.length - 1].start === newStart) segments.pop();
      if (isSought(newStart, newEnd)) {
        const group = (await this.#groups(step, change))[nth];
        const found = await cached(byGroup, group, async () =>
          step.search === 'own file'
            ? (await this.#matchedInOwnFile(step, change, group)).segments
            : this.#segmentsFromOtherFiles(step, change, group, isSought),
        );
        for (const segment of segmentsBetween(found, newStart, newEnd)) segments.push(segment);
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
      (await this.#rememberSearch(step, `previous ${treesOf(step)}`, async () =>
        (await matching()).findPreviousFile(this.inputs, step, file),
      ));
    const pair = { old, new: file };
    if (!old) return { ...pair, regions: [WHOLE_FILE] };
    if (old.id === file.id) return { ...pair, regions: [] };
    const regions = await this.#remember(step, `regions ${keyOf(pair)}`, async () => {
      this.inputs.files.readAhead(this.inputs.history.versionsBefore(revision, path));
      const [, source] = await Promise.all([old, file].map((version) => this.#readOwn(version)));
      const isWhole = source && (await this.inputs.files.profile(file)).isParsedWhole;
      return isWhole ? [WHOLE_FILE] : this.inputs.files.regions(pair);
    });
    return { ...pair, regions };
  }

  /** A missing version of the blamed file itself is an error, as in git. Asking for its size throws that error. */
  async #readOwn(version: Entry) {
    const source = await this.inputs.files.source(version);
    if (!source && this.inputs.missing.hasAny) await this.inputs.history.sizeOf(version);
    return source;
  }

  #fileAt(step: Step, revision: Revision) {
    return this.#remember({ ...step, revision }, revision.tree, () => this.inputs.history.file(revision, step.path));
  }

  #groups(step: Step, change: OwnChange) {
    return this.#remember(step, `groups ${keyOf(change)}`, async () =>
      (await matching()).groupRegions(this.inputs, change),
    );
  }

  /**
   * The key has only the ids of the two blobs and none of a commit, so the cached result is still found after a rebase.
   */
  #matchedInOwnFile(step: Step, change: OwnChange, group: number) {
    return this.#remember(step, `own file ${group} ${keyOf(change)}`, async () =>
      (await matching()).searchOwnFile(this.inputs, await this.#part(step, change, group)),
    );
  }

  /** Only the passages that hold a sought token are matched. */
  async #segmentsFromOtherFiles(step: Step, change: OwnChange, group: number, isSought: IsSought): Promise<Segment[]> {
    const key = `${step.search} ${group} ${treesOf(step)}`;
    const leftovers = async () => ({
      own: await this.#part(step, change, group),
      found: await this.#matchedInOwnFile(step, change, group),
    });
    const passages = await this.#rememberSearch(step, key, async () =>
      (await otherFiles()).findPassages(this.inputs, step, await leftovers()),
    );
    const places = [];
    for (const [nth, passage] of passages.entries()) {
      if (!passage.extents.some(({ start, end }) => isSought(start, end))) continue;
      const segments = await this.#rememberSearch(step, `${key} ${nth}`, async () =>
        (await otherFiles()).searchPassage(this.inputs, step, await leftovers(), passage),
      );
      for (const extent of passage.extents) places.push({ ...extent, segments });
    }
    return overlaid([insertedAt(0)], places);
  }

  /** The change with only one group of its regions. */
  async #part(step: Step, change: OwnChange, group: number): Promise<OwnChange> {
    const groups = await this.#groups(step, change);
    return { ...change, regions: change.regions.filter((_, nth) => groups[nth] === group) };
  }

  /** For a search of other files. If it may have passed over a missing blob, a repaired clone could give another result. */
  #rememberSearch<Value>(step: Step, key: string, compute: () => Promise<Value>): Value | Promise<Value> {
    return this.#remember(step, key, compute, () => !this.inputs.missing.hasAny);
  }

  #remember<Value>(
    { revision, path }: Step,
    key: string,
    compute: () => Promise<Value>,
    maySave?: () => boolean,
  ): Value | Promise<Value> {
    return (revision.isCommitted ? this.#committed : this.#uncommitted).obtain(path, key, compute, maySave);
  }
}

const keyOf = ({ old, new: now }: Omit<OwnChange, 'regions'>): string =>
  `${old?.id} ${old?.mode} ${now.id} ${now.mode} ${old?.path === now.path ? '' : old?.path}`;

/**
 * The key of a search in other files. Recently deleted code depends on the commits before the base, so there its id is
 * used.
 */
const treesOf = ({ revision, base, deletedBy, search }: Step): string =>
  `${revision.tree} ${search === 'recent deletions' ? base.id : base.tree} ${deletedBy?.tree ?? ''}`;
