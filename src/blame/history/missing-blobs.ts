import { type Entry, MissingObject } from '../../git/repository.ts';

/**
 * The versions that a damaged or trimmed clone lacks. A search of other files goes on without them, since `git blame`
 * would not have read them at all. The user is told, and what such a search finds is not cached on disk.
 */
export class MissingBlobs {
  readonly #paths = new Set<string>();

  constructor(private readonly warn?: (message: string) => void) {}

  get hasAny(): boolean {
    return this.#paths.size > 0;
  }

  /** What is being read of the file, or null if its blob is missing. */
  async unlessMissing<Value>(file: Entry, reading: Promise<Value>): Promise<Value | null> {
    try {
      return await reading;
    } catch (error) {
      if (!(error instanceof MissingObject)) throw error;
      if (!this.#paths.has(file.path)) this.warn?.(`${file.path}: ${error.message}; no code is followed into it`);
      this.#paths.add(file.path);
      return null;
    }
  }
}
