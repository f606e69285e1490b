import { cached } from '../collections/cached.ts';
import { type DiffDriver, driverOf, textOf } from './diff-driver.ts';
import { isPartialClone, prefetch, versionsInHistory } from './partial-clone.ts';
import type { Entry, Repository } from './repository.ts';

/** Reads many versions of files as `git blame` does: through their textconv, and from a partial clone in few fetches. */
export class FileReader {
  readonly #drivers = new Map<string, Promise<DiffDriver>>();
  /** By id or by path, the fetch that brings a file or its history. */
  readonly #fetches = new Map<string, Promise<void>>();
  #gathering?: { files: Entry[]; done: Promise<void> };

  private constructor(
    private readonly repository: Repository,
    private readonly isPartial: boolean,
    /** If so, a file's id no longer says what its text is, and no result may be kept by it. */
    readonly converts: boolean,
  ) {}

  /** Files are converted only if one of `paths` is, since asking for the attributes of every file read takes time. */
  static async open(repository: Repository, paths: readonly string[], textconv = true): Promise<FileReader> {
    const config = await repository.config();
    const isPossible = textconv && config.keys().some((key) => key.endsWith('.textconv'));
    const attributes = isPossible ? await repository.attributes(paths, ['diff']) : [];
    const isConverted = attributes.some(({ diff }) => driverOf(config, diff).textconv !== undefined);
    return new FileReader(repository, isPartialClone(config), isConverted);
  }

  /** `content` is that of a file which is not stored. */
  async read(file: Entry, content?: Buffer): Promise<Buffer> {
    if (this.isPartial && !content) await this.#fetch([file]);
    const stored = content ?? (await this.repository.read(file.id)).content;
    return this.converts ? textOf(this.repository, await this.#driverOf(file.path), file, stored) : stored;
  }

  async sizeOf(file: Entry): Promise<number> {
    if (this.isPartial) await this.#fetch([file]);
    return this.repository.sizeOf(file.id);
  }

  /** Says that the versions of a file up to a commit are about to be read. */
  async expect(commit: string, path: string): Promise<void> {
    if (!this.isPartial) return;
    await cached(this.#fetches, `/${path}`, async () =>
      this.#fetch(await versionsInHistory(this.repository, commit, path)),
    );
  }

  #driverOf(path: string): Promise<DiffDriver> {
    return cached(this.#drivers, path, async () => {
      const [config, [{ diff }]] = await Promise.all([
        this.repository.config(),
        this.repository.attributes([path], ['diff']),
      ]);
      return driverOf(config, diff);
    });
  }

  /** Files that are asked for in one turn of the event loop share a fetch. */
  async #fetch(files: readonly Entry[]): Promise<void> {
    const gather = (file: Entry) => {
      this.#gathering ??= { files: [], done: new Promise(setImmediate).then(() => this.#fetchGathered()) };
      this.#gathering.files.push(file);
      return this.#gathering.done;
    };
    await Promise.all(files.map((file) => cached(this.#fetches, file.id, () => gather(file))));
  }

  #fetchGathered(): Promise<void> {
    const files = this.#gathering?.files ?? [];
    this.#gathering = undefined;
    return prefetch(this.repository, files);
  }
}
