import { checkSize, isWithinLimit } from '../errors/size-limit.ts';
import { Trouble } from '../errors/trouble.ts';
import type { Entry } from '../git/repository.ts';
import type { Tree } from '../languages/language.ts';
import { type ParserOptions, Parsers } from '../parse/parsers.ts';
import type { DiskCache } from '../system/disk-cache.ts';
import { decode, type Source } from '../text/source.ts';
import type { History, Revision } from './history/history.ts';
import { MissingBlobs } from './history/missing-blobs.ts';
import { VersionHistory } from './history/version-history.ts';
import type { CommonOptions, Version } from './options.ts';
import { FileCache } from './steps/file-cache.ts';
import { Steps } from './steps/steps.ts';
import type { FileAtRevision } from './token-run.ts';
import { TreeTaskRunner } from './trees/task-runner.ts';
import type { WalkOptions } from './walk.ts';

/** The file to be blamed, with all that a walk through its history needs. */
export interface Target {
  readonly start: FileAtRevision;
  readonly tree: Tree;
  readonly steps: Steps;
  readonly walkOptions: WalkOptions;
  readonly isBoundary: (revision: Revision) => boolean;
}

/** Sets up the parsers and caches for comparing versions in a history. `language` overrides detection. */
export async function stepsThrough(
  history: History,
  options: CommonOptions & ParserOptions,
  { language, cache, threads = 1 }: { language?: string; cache?: DiskCache; threads?: number } = {},
): Promise<Steps> {
  const { effort, sizeLimit, copies = 0 } = options;
  const parsers = new Parsers(options);
  const missing = new MissingBlobs(options.warn);
  const readSource = sourceReader(history, sizeLimit);
  const read = (file: Entry) => missing.unlessMissing(file, readSource(file));
  const inputs = { files: new FileCache(read, { parsers, language, sizeLimit }), copies: copies > 0, effort };
  return new Steps(
    { ...inputs, history, missing, trees: new TreeTaskRunner(inputs, threads) },
    await parsers.fingerprint(),
    cache,
  );
}

/** The reader gives null for a version that is binary or too large. */
export const sourceReader = (history: History, sizeLimit?: number) => async (file: Entry) => {
  const content = await history.read(file);
  return isWithinLimit(content.length, sizeLimit) ? decode(file.path, content) : null;
};

/** The text of a version that a walk has reached. Such a version always exists and is never binary. */
export async function sourceAt({ inputs: { history, files } }: Steps, { revision, path }: FileAtRevision) {
  return (await files.source((await history.file(revision, path)) as Entry)) as Source;
}

export async function treeAt({ inputs: { history, files } }: Steps, { revision, path }: FileAtRevision): Promise<Tree> {
  const tree = await files.tree((await history.file(revision, path)) as Entry);
  if (!tree) throw new Trouble(`${path}: a binary file`);
  return tree;
}

export function walkOptionsFor(path: string, { copies = 0, signal, onProgress }: CommonOptions): WalkOptions {
  return {
    copiesFromUntouchedFiles: copies > 1,
    signal,
    onProgress:
      onProgress && (({ author }, share) => onProgress({ path, share, reached: new Date(author.time * 1000) })),
  };
}

/** Prepares the blame of the last of some plain files, with the others as its history. */
export async function versionsTarget(versions: readonly Version[], options: CommonOptions): Promise<Target> {
  if (!versions.length) throw new Trouble('no version to blame');
  const history = new VersionHistory(versions);
  const steps = await stepsThrough(history, { ...options, projectRoot: process.cwd() });
  for (const [nth, { path, content }] of versions.entries()) {
    checkSize(path, content.length, options.sizeLimit);
    const source = await steps.inputs.files.source(await history.file(history.revisions[nth], path));
    if (!source) throw new Trouble(`${path}: a binary file`);
  }
  const start = { revision: history.revisions[versions.length - 1], path: versions[versions.length - 1].path };
  const walkOptions = walkOptionsFor(start.path, options);
  return { start, tree: await treeAt(steps, start), steps, walkOptions, isBoundary: () => false };
}
