import { checkSize } from '../../errors/size-limit.ts';
import { Trouble } from '../../errors/trouble.ts';
import type { Entry, Repository } from '../../git/repository.ts';
import { withUnixLineEnds } from '../../text/characters.ts';
import { decode, type Source } from '../../text/source.ts';
import type { BlameContext } from '../context.ts';
import type { WorkTreeListings } from '../history/git-history.ts';
import type { FilePair, History } from '../history/history.ts';
import { uncommittedRevision } from '../history/uncommitted.ts';
import { FileCache } from '../steps/file-cache.ts';
import type { Steps } from '../steps/steps.ts';
import { sourceReader } from '../target.ts';
import type { FileAtRevision } from '../token-run.ts';
import { TreeTaskRunner } from '../trees/task-runner.ts';

/** What is checked out. */
export interface Checkout {
  /** `HEAD`, and `MERGE_HEAD` during a merge. There is none before the first commit. */
  readonly heads: readonly string[];
  readonly context: BlameContext;
  readonly listings: WorkTreeListings;
}

export interface DocumentFile {
  readonly path: string;
  /** The one that the file's attributes name. */
  readonly language?: string;
}

/** One text of a document on top of one checkout, ready to be walked from. */
export interface Snapshot extends DocumentFile {
  readonly context: BlameContext;
  /** It has the lines and columns of the document, but may have other line ends. */
  readonly source: Source;
  readonly start: FileAtRevision;
  readonly steps: Steps;
  /** The file in `HEAD`, if it is there as text. It is also `start` as long as the document is unchanged. */
  readonly committed?: FileAtRevision;
}

export async function takeSnapshot(
  repository: Repository,
  { heads, context, listings }: Checkout,
  { path, language }: DocumentFile,
  text: string,
): Promise<Snapshot> {
  const steps = await context.steps(language);
  checkSize(path, text.length, steps.inputs.files.settings.sizeLimit);
  const head = heads.length ? await context.history.revision(heads[0]) : undefined;
  const entry = head && (await context.history.file(head, path));
  const stored = entry && (await steps.inputs.files.source(entry));
  const source = decode(path, stored ? withLineEndsOf(stored.text, text) : text);
  if (!source) throw new Trouble(`${path}: a binary file`);

  const committed = head && stored ? { revision: head, path } : undefined;
  const common = { path, language, context, source, committed };
  if (committed && source.text === stored?.text) return { ...common, start: committed, steps };
  const revision = uncommittedRevision(repository, [...heads], path, 'an editor');
  const history = context.history.withUncommitted({ revision, path, content: Buffer.from(source.text) }, listings);
  return { ...common, start: { revision, path }, steps: stepsFromUncommitted(steps, history, repository.nullId) };
}

/** Under `core.autocrlf`, every line of the work tree differs from the committed one, and would have to be matched. */
function withLineEndsOf(stored: string, text: string): string {
  if (!stored.includes('\r\n')) return withUnixLineEnds(text);
  return /(?<!\r)\n/.test(stored) ? text : text.replace(/(?<!\r)\n/g, '\r\n');
}

/** Its matching stays in this thread, where it does not have to queue behind that of a long blame. */
function stepsFromUncommitted(committed: Steps, history: History, nullId: string): Steps {
  const inputs = {
    ...committed.inputs,
    history,
    files: new UncommittedFileCache(committed.inputs.files, history, nullId),
  };
  return committed.withInputs({ ...inputs, trees: new TreeTaskRunner(inputs, 1) });
}

/**
 * All uncommitted versions of a file have the same id, so each needs a cache of its own. Committed versions stay in the
 * shared cache, which outlives this one.
 */
class UncommittedFileCache extends FileCache {
  constructor(
    private readonly committed: FileCache,
    history: History,
    private readonly nullId: string,
  ) {
    super(sourceReader(history, committed.settings.sizeLimit), committed.settings);
  }

  override source(file: Entry) {
    return file.id === this.nullId ? super.source(file) : this.committed.source(file);
  }

  override changedTriples(pair: FilePair) {
    return pair.new?.id === this.nullId ? super.changedTriples(pair) : this.committed.changedTriples(pair);
  }
}
