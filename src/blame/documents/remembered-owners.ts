import { lastAtMost } from '../../collections/arrays.ts';
import { LruCache } from '../../collections/lru-cache.ts';
import type { Suspect } from '../pass-blame.ts';
import type { FileAtRevision, TokenRun } from '../token-run.ts';

/** The outcome of a walk through all the tokens of a file. */
export interface FileOwners {
  /** Where each token starts, ascending. */
  readonly offsets: readonly number[];
  /** The run of each token. */
  readonly runs: readonly TokenRun[];
}

/** About twenty files of 3,000 lines. The owners of a file that was forgotten come back from the cache on disk. */
const REMEMBERED_TOKENS = 500_000;
/** What a file with no tokens weighs, in tokens. */
const FILE_OVERHEAD = 100;

/**
 * The owners of committed files, in memory. A walk from unsaved text or from a new commit ends where it meets them,
 * which is mostly after one step. Files are given at the commit that last changed them, and `cacheKey` differs wherever
 * the same file could get other owners.
 */
export class RememberedOwners {
  readonly #files = new LruCache<FileOwners>(REMEMBERED_TOKENS, ({ offsets }) => FILE_OVERHEAD + offsets.length);

  has(cacheKey: string, file: FileAtRevision): boolean {
    return this.#files.get(keyOf(cacheKey, file)) !== undefined;
  }

  add(cacheKey: string, file: FileAtRevision, owners: FileOwners): void {
    this.#files.set(keyOf(cacheKey, file), owners);
  }

  /**
   * Finishes the suspect's runs where it can. A token stays open if none of the remembered ones starts at its offset,
   * as happens after an unclosed quote. So memory never changes an answer.
   */
  recall(cacheKey: string, suspect: Suspect): { owned: TokenRun[]; open: TokenRun[] } {
    const owners = this.#files.get(keyOf(cacheKey, suspect));
    if (!owners) return { owned: [], open: suspect.runs };
    const [owned, open]: TokenRun[][] = [[], []];
    for (const run of suspect.runs) {
      splitAtOwners(run, owners, (piece, earlier) => {
        if (earlier) piece.finishAs(earlier);
        (earlier ? owned : open).push(piece);
      });
    }
    return { owned, open };
  }
}

export const keyOf = (cacheKey: string, { revision, path }: FileAtRevision): string =>
  `${cacheKey} ${revision.id} ${path}`;

/** Visits each piece of the run with the remembered run that has the same tokens, if there is one. */
function splitAtOwners(
  run: TokenRun,
  { offsets, runs }: FileOwners,
  visit: (piece: TokenRun, earlier?: TokenRun) => void,
): void {
  let piece = run;
  let earlier: TokenRun | undefined;
  let nth = lastAtMost(offsets, run.offset);
  for (const offset of run.allOffsets) {
    while (offsets[nth + 1] <= offset) nth++;
    const found = offsets[nth] === offset ? runs[nth] : undefined;
    if (found !== earlier && offset > piece.offset) {
      const rest = piece.cutAt(offset) as TokenRun;
      visit(piece, earlier);
      piece = rest;
    }
    earlier = found;
  }
  visit(piece, earlier);
}
