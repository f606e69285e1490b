import { Trouble } from '../../errors/trouble.ts';
import type { FileChange } from '../comparison.ts';
import { bytesOf } from '../parsed-change.ts';

/** What is to be compared, and what could not be read. */
export interface Inputs {
  readonly changes: readonly FileChange[];
  readonly troubles: readonly Trouble[];
  /** Where the paths count from, if that is not the current folder. Null for texts that lie in no folder. */
  readonly root?: string | null;
  /** The user named these very files, and no folder or revision that holds them. */
  readonly areNamed?: boolean;
  /** What the reader should know of how the two sides were chosen, in sentences. */
  readonly notes?: readonly string[];
  /** What git printed for `--numstat` or the like. */
  readonly listing?: Uint8Array;
  /** How many lines around each change the patch had from which the files were read. */
  readonly context?: number;
  /** The paths whose conflicts are not yet resolved. */
  readonly unmerged?: readonly string[];
}

export interface InputOptions {
  /** In megabytes. A larger file is refused. */
  readonly sizeLimit?: number;
  /** Globs for the paths to leave out. */
  readonly exclude?: readonly string[];
  /** Exchanges old and new. */
  readonly swap?: boolean;
  /** Whether a file with a textconv is compared by what that prints; it is by default. */
  readonly textconv?: boolean;
  /** Compares the files of a repository as text even if they look binary. */
  readonly forcesText?: boolean;
  /** Converts nothing, as a patch needs that is to be applied. */
  readonly keepsBytes?: boolean;
}

/** Keeps the files that could be read and that differ: one bad file does not stop the others from being compared. */
export async function settleReadings(readings: readonly Promise<FileChange>[]): Promise<Inputs> {
  const changes: FileChange[] = [];
  const troubles: Trouble[] = [];
  for (const result of await Promise.allSettled(readings)) {
    if (result.status === 'fulfilled') {
      if (differs(result.value)) changes.push(result.value);
    } else if (result.reason instanceof Trouble) troubles.push(result.reason);
    else throw result.reason;
  }
  return { changes, troubles };
}

export function differs({ old, new: now }: FileChange): boolean {
  if (!old || !now) return old !== now;
  return old.path !== now.path || old.mode !== now.mode || Buffer.compare(bytesOf(old), bytesOf(now)) !== 0;
}

export const swapped = (change: FileChange): FileChange => ({ ...change, old: change.new, new: change.old });
