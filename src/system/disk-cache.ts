import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { userFolder } from './home.ts';

/**
 * The number of folders in a cache. Each is trimmed by itself, and must have room for the steps of a file with a long
 * history.
 */
const SHARDS = 16;
const DEFAULT_CAPACITY = 256 * 2 ** 20;
/** A file takes at least one block of the disk. */
const BLOCK_SIZE = 4096;
/** Listing a shard costs more than writing to it, so only one small write in this many is followed by a trim. */
const TRIM_EVERY = 16;

const digest = (text: string): string => hash('sha1', text);

/**
 * Results on disk, as JSON, one to a file. Nothing is locked. Each file begins with a checksum of its key and content,
 * so one that a killed run, a full disk or two writers at once have left damaged counts as missing.
 */
export class DiskCache {
  #isWritable = true;

  constructor(
    readonly folder: string,
    readonly capacity = DEFAULT_CAPACITY,
  ) {}

  /** One of the user's caches, all of which may be deleted at any time. A user with no home folder has none. */
  static open(name: string): DiskCache | undefined {
    const folder = userFolder('XDG_CACHE_HOME', '.cache');
    return folder === undefined ? undefined : new DiskCache(path.join(folder, 'sdiff', name));
  }

  read<Value>(key: string): Value | undefined {
    const file = this.#fileOf(digest(key));
    // Checking first is far cheaper than catching the exception.
    if (!existsSync(file)) return undefined;
    try {
      const [checksum, content] = readFileSync(file, 'utf8').split('\n');
      return checksum === digest(key + content) ? JSON.parse(content) : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, value: unknown): void {
    if (!this.#isWritable) return;
    const name = digest(key);
    const file = this.#fileOf(name);
    const content = JSON.stringify(value);
    try {
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, `${digest(key + content)}\n${content}`);
      const isDue = Number.parseInt(name.slice(-2), 16) % TRIM_EVERY === 0;
      if (isDue || content.length > BLOCK_SIZE) this.#trim(path.dirname(file));
    } catch {
      this.#isWritable = false;
    }
  }

  #fileOf(name: string): string {
    return path.join(this.folder, name.slice(0, 1), name.slice(1));
  }

  /** Removes the files that were used longest ago, until the shard is within its part of the capacity. */
  #trim(shard: string): void {
    const entries = readdirSync(shard).flatMap((name) => {
      const file = path.join(shard, name);
      const stats = statSync(file, { throwIfNoEntry: false });
      return stats
        ? [{ file, size: Math.max(BLOCK_SIZE, stats.size), used: Math.max(stats.atimeMs, stats.mtimeMs) }]
        : [];
    });
    let room = this.capacity / SHARDS;
    for (const { file, size } of entries.sort((one, other) => other.used - one.used)) {
      if (size <= room) room -= size;
      else rmSync(file, { force: true });
    }
  }
}
