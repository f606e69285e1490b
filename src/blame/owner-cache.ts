import { hash } from 'node:crypto';
import { cached } from '../collections/cached.ts';
import type { DiskCache } from '../system/disk-cache.ts';
import type { History } from './history/history.ts';
import { type FileAtRevision, TokenRun, type Touch } from './token-run.ts';

/**
 * A smaller blame, as with `-L`, is quickly redone from the cached steps, and the same lines are seldom asked for
 * twice.
 */
const MIN_KEPT_TOKENS = 1000;

/** The JSON on disk. Many runs share each file and each touch, so those are listed once and referred to by index. */
interface Stored {
  readonly files: [commit: string, path: string][];
  readonly touches: [marks: number, old: number, oldOffset: number, now: number, newOffset: number][];
  readonly runs: [
    first: number,
    end: number,
    shift: number,
    depth: number,
    time: number,
    owner: number,
    previous: number,
    replacement: number,
    ...touches: number[],
  ][];
}

const NONE = -1;

/** Keeps the result of a whole walk on disk, so that blaming an unchanged file again takes no step at all. */
export class OwnerCache {
  /** `cacheKey` stands for all the options that could give the same file in the same commit other owners. */
  constructor(
    private readonly history: History,
    private readonly disk: DiskCache,
    private readonly cacheKey: string,
  ) {}

  async read(start: FileAtRevision, offsets: readonly number[]): Promise<TokenRun[] | undefined> {
    const key = await this.#keyOf(start, offsets);
    const stored = key === undefined ? undefined : this.disk.read<Stored>(key);
    if (!stored) return undefined;
    const files = await Promise.all(
      stored.files.map(async ([commit, path]) => ({ revision: await this.history.revision(commit), path })),
    );
    const touches = stored.touches.map(([marks, old, oldOffset, now, newOffset]) => ({
      marks,
      old: { ...files[old], offset: oldOffset },
      new: { ...files[now], offset: newOffset },
    }));
    const owners = new Map<number, TokenRun['owner']>();
    return stored.runs.map(([first, end, shift, depth, time, owner, previous, replacement, ...touched]) =>
      Object.assign(new TokenRun(offsets, first, end), {
        shift,
        depth,
        time,
        owner: cached(owners, owner, () => ({ ...files[owner], previous: files[previous] })),
        replacement: touches[replacement],
        touches: touched.map((nth) => touches[nth]),
      }),
    );
  }

  async write(start: FileAtRevision, offsets: readonly number[], runs: readonly TokenRun[]): Promise<void> {
    const key = await this.#keyOf(start, offsets);
    if (key === undefined) return;
    const stored: Stored = { files: [], touches: [], runs: [] };
    const [files, touches] = [new Map<string, number>(), new Map<Touch, number>()];
    const fileOf = ({ revision: { id }, path }: FileAtRevision) =>
      cached(files, `${id} ${path}`, () => stored.files.push([id, path]) - 1);
    const touchOf = (touch: Touch) =>
      cached(touches, touch, () => {
        const { marks, old, new: now } = touch;
        return stored.touches.push([marks, fileOf(old), old.offset, fileOf(now), now.offset]) - 1;
      });
    for (const { first, end, shift, depth, time, owner, replacement, touches: own } of runs) {
      const [previous, replaced] = [
        owner.previous ? fileOf(owner.previous) : NONE,
        replacement ? touchOf(replacement) : NONE,
      ];
      stored.runs.push([first, end, shift, depth, time, fileOf(owner), previous, replaced, ...own.map(touchOf)]);
    }
    this.disk.write(key, stored);
  }

  async #keyOf({ revision, path }: FileAtRevision, offsets: readonly number[]): Promise<string | undefined> {
    if (!revision.isCommitted || offsets.length < MIN_KEPT_TOKENS) return undefined;
    const { id } = await this.history.lastChange(revision, path);
    return `answer ${this.cacheKey} ${id} ${path} ${hash('sha1', new Int32Array(offsets))}`;
  }
}
