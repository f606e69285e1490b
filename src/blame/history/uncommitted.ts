import { lstatSync } from 'node:fs';
import { fileTrouble, isAbsent } from '../../errors/file-trouble.ts';
import { checkSize } from '../../errors/size-limit.ts';
import { Trouble } from '../../errors/trouble.ts';
import { readCommit } from '../../git/commits.ts';
import type { Entry, Repository } from '../../git/repository.ts';
import { findCommit } from '../../git/revisions.ts';
import { filesAt } from '../../git/trees.ts';
import { blobId, locate, readUnconverted, withoutCarriageReturns } from '../../git/work-tree.ts';
import { signatureAt } from '../dates.ts';
import type { UncommittedFile } from './git-history.ts';
import type { Revision } from './history.ts';

export interface UncommittedOptions {
  /** Text to blame instead of the file in the work tree. */
  contents?: Uint8Array | string;
  /** The name for `contents` in the made-up commit's summary, "Version of PATH from NAME". */
  contentsName?: string;
  /** Convert line endings as `git add` would, instead of keeping those of the work tree. */
  storedLineEnds?: boolean;
  firstParent?: boolean;
  sizeLimit?: number;
}

/** Reads the uncommitted text of a file, as a made-up commit on top of `head`. Null if `head` has the same text. */
export async function readUncommitted(
  repository: Repository,
  head: string | null,
  path: string,
  options: UncommittedOptions,
): Promise<UncommittedFile | null> {
  const [content, committed] = await Promise.all([
    contentOf(repository, path, options),
    fileIn(repository, head, path),
  ]);
  if (committed?.id === blobId(repository, content)) return null;

  const merged = await findCommit(repository, 'MERGE_HEAD');
  const isKnown = committed || (await fileIn(repository, merged, path)) || (await isInIndex(repository, path));
  if (!isKnown) throw new Trouble(`${path}: not tracked by git`);
  const parents = [head, options.firstParent ? null : merged].filter((parent) => parent !== null);
  return { path, content, revision: uncommittedRevision(repository, parents, path, options.contentsName) };
}

/** The made-up commit that owns uncommitted text, as in `git blame`. `origin` says where the text came from. */
export function uncommittedRevision(
  { nullId: id }: Repository,
  parents: string[],
  path: string,
  origin = path,
): Revision {
  const author = signatureAt(new Date(), 'Not Committed Yet', 'not.committed.yet');
  const summary = `Version of ${path} from ${origin}`;
  // It must sort as the newest, even if a commit is dated in the future.
  const commit = { id, tree: id, parents, time: Number.MAX_SAFE_INTEGER, author, committer: author };
  return { ...commit, message: summary, summary, isCommitted: false, isOutOfRange: false };
}

export async function fileIn(repository: Repository, commit: string | null, path: string): Promise<Entry | null> {
  return commit ? (await filesAt(repository, [(await readCommit(repository, commit)).tree], path))[0] : null;
}

/** A file with a conflict is in the index only as the versions that disagree. */
async function isInIndex(repository: Repository, path: string): Promise<boolean> {
  for (const stage of [0, 2, 3]) if (await repository.resolve(`:${stage}:${path}`)) return true;
  return false;
}

async function contentOf(repository: Repository, path: string, options: UncommittedOptions): Promise<Buffer> {
  const { workTree } = repository;
  const given = options.contents === undefined ? undefined : Buffer.from(options.contents);
  checkSize(path, given?.length ?? sizeOnDisk(workTree as string, path), options.sizeLimit);
  const raw = given ?? readUnconverted(workTree, path)?.content;
  const stored = await repository.readWorkTree(path, given);
  if (!raw || !stored) throw new Trouble(`${path}: no such file`);
  // If git would only drop carriage returns, keep them. They change no owner, and offsets then fit the user's file.
  return !options.storedLineEnds && raw.length > stored.length && withoutCarriageReturns(raw).equals(stored)
    ? raw
    : stored;
}

function sizeOnDisk(workTree: string, path: string): number {
  try {
    const stats = lstatSync(locate(workTree, path));
    if (stats.isDirectory()) throw new Trouble(`${path || '.'}: is a directory; --summary takes those`);
    return stats.size;
  } catch (error) {
    if (isAbsent(error)) return 0;
    throw fileTrouble(path, error);
  }
}
