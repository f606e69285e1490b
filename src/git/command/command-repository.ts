import { setMaxListeners } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, posix, resolve } from 'node:path';
import { Trouble } from '../../errors/trouble.ts';
import { encodeName, quoteName } from '../../text/file-names.ts';
import { readShallowEnds } from '../commits.ts';
import type { Config } from '../config.ts';
import {
  type Attributes,
  type CommitNode,
  type Difference,
  type Endpoints,
  type GitObject,
  MissingObject,
  type Repository,
  type RevListOptions,
} from '../repository.ts';
import { prefixOf, readUnconverted } from '../work-tree.ts';
import { Batch } from './batch.ts';
import { Cleaner } from './cleaner.ts';
import { HISTORY_FORMAT, parseAttributes, parseConfig, parseHistory, parseRawDiff } from './output.ts';
import { linesFromGit, type RunOptions, runGit } from './run.ts';

/** A temporary folder of objects on top of the repository's own, and the variables that make git use it. */
interface Overlay {
  readonly env: NodeJS.ProcessEnv;
  remove(): void;
}

/** A repository read through the `git` command. */
export class CommandRepository implements Repository {
  readonly prefix: string;
  shallowEnds: ReadonlySet<string>;
  readonly #objects: Batch;
  readonly #sizes: Batch;
  /** Git reads the index once, so this process is apart from the others, and ends at a refresh. */
  #indexEntries?: Batch;
  readonly #cleaner: Cleaner;
  readonly #closed = new AbortController();

  private constructor(
    private readonly folder: string,
    readonly workTree: string | null,
    readonly nullId: string,
    private readonly shallowFile: string,
    private readonly settings: Config,
    private readonly overlay?: Overlay,
  ) {
    this.prefix = prefixOf(workTree, folder);
    this.shallowEnds = readShallowEnds(shallowFile);
    // Any number of logs may be running, and Node would warn of more than ten.
    setMaxListeners(0, this.#closed.signal);
    this.#objects = new Batch(folder, ['cat-file', '--batch'], { bodyLength: sizeIn, env: overlay?.env });
    this.#sizes = new Batch(folder, ['cat-file', '--batch-check'], { env: overlay?.env });
    this.#cleaner = new Cleaner(this, folder);
  }

  /** The folder's path holds no symbolic link. */
  static async open(folder: string): Promise<Repository> {
    const [output, config] = await Promise.all([
      runGit(folder, ['rev-parse', '--show-object-format', '--git-path', 'shallow', '--show-cdup']),
      readConfigByCommand(folder),
    ]);
    // The last line is absent where there is no work tree, and empty at its root.
    const [format, shallowFile, wayUp] = output.toString().split('\n').slice(0, -1);
    const workTree = wayUp === undefined ? null : resolve(folder, wayUp);
    const nullId = '0'.repeat(format === 'sha256' ? 64 : 40);
    return new CommandRepository(folder, workTree, nullId, resolve(folder, shallowFile), config);
  }

  async resolve(revision: string): Promise<string | null> {
    // Git would read these as an option, or as a revision to leave out.
    if (/^[-^]|\0/.test(revision)) return null;
    // An id, whole or abbreviated, the heads and a file of the index need no process of their own.
    if (/^([0-9a-f]+|(MERGE_)?HEAD|:[0-3]:[ -~]+)$/.test(revision)) {
      const { header } = await (revision.startsWith(':') ? this.#indexBatch() : this.#sizes).ask(revision);
      return sizeIn(header) === null ? null : header.slice(0, this.nullId.length);
    }
    const id = await this.#line(['rev-parse', '--verify', '--quiet', revision], { allow: 1 }).catch((trouble) => {
      // Git dies without a word when a reflog is too short.
      if (/@\{-?\d+\}/.test(revision)) return '';
      throw trouble;
    });
    return this.#isId(id) ? id : null;
  }

  async read(id: string): Promise<GitObject> {
    const { header, body } = await this.#objects.ask(id);
    const [, type, size] = header.split(' ');
    if (size === undefined) throw new MissingObject(id);
    return { type, content: body };
  }

  async sizeOf(id: string): Promise<number> {
    const size = sizeIn((await this.#sizes.ask(id)).header);
    if (size === null) throw new MissingObject(id);
    return size;
  }

  async history(tip: string, { exclude = [], firstParent = false }: RevListOptions = {}): Promise<CommitNode[]> {
    const options = ['--date-order', `--format=${HISTORY_FORMAT}`, ...(firstParent ? ['--first-parent'] : [])];
    const args = ['rev-list', ...options, '--end-of-options', tip, ...exclude.map((id) => `^${id}`), '--'];
    // Git would otherwise write to a pipe once for each commit.
    return parseHistory(await this.run(args, { env: { GIT_FLUSH: '0' } }), firstParent);
  }

  async mergeBase(one: string, other: string): Promise<string | null> {
    return (await this.#line(['merge-base', '--end-of-options', one, other], { allow: 1 })) || null;
  }

  async diff(endpoints: Endpoints, pathspecs: readonly string[] = []): Promise<Difference[]> {
    const old =
      endpoints.old === 'nothing' ? await this.#line(['hash-object', '-t', 'tree', '--stdin']) : endpoints.old;
    const args = ['diff', '--raw', '-z', '--no-abbrev', '--no-renames', '--no-relative', '--no-color'];
    if (endpoints.new === 'index') args.push('--cached');
    if (old === 'index') args.push('--ours');
    args.push(...[old, endpoints.new].filter((side) => this.#isId(side)), '--', ...pathspecs);
    return parseRawDiff(await this.run(args));
  }

  async readWorkTree(path: string, content?: Buffer): Promise<Buffer | null> {
    if (content) return this.#cleaner.clean(path, content, false);
    const file = readUnconverted(this.workTree, path);
    return file && (file.isLink ? file.content : this.#cleaner.clean(path, file.content, true));
  }

  async attributes(paths: readonly string[], names: readonly string[]): Promise<Attributes[]> {
    if (paths.length === 0) return [];
    const fromFolder = paths.map((path) => posix.relative(`/${this.prefix}`, `/${path}`));
    const input = encodeName(fromFolder.map((path) => `${path}\0`).join(''));
    const args = ['check-attr', '-z', '--stdin', ...names];
    const byPath = parseAttributes(await this.run(args, { input, env: { GIT_FLUSH: '0' } }));
    return fromFolder.map((path) => byPath.get(path) ?? {});
  }

  async config(): Promise<Config> {
    return this.settings;
  }

  run(args: readonly string[], options?: RunOptions): Promise<Buffer> {
    return runGit(
      this.folder,
      args,
      this.overlay ? { ...options, env: { ...this.overlay.env, ...options?.env } } : options,
    );
  }

  lines(args: readonly string[]): AsyncIterable<string> {
    return linesFromGit(this.folder, args, this.#closed.signal, this.overlay?.env);
  }

  async scratch(): Promise<Repository> {
    const own = resolve(this.folder, await this.#line(['rev-parse', '--git-path', 'objects']));
    const temporary = mkdtempSync(join(tmpdir(), 'sdiff-'));
    const remove = () => {
      process.off('exit', remove);
      rmSync(temporary, { recursive: true, force: true });
    };
    process.on('exit', remove);
    // In quotes, a path may hold the delimiter.
    const alternates = [`"${quoteName(own).replace(/^"|"$/g, '')}"`, process.env.GIT_ALTERNATE_OBJECT_DIRECTORIES];
    const env = {
      GIT_OBJECT_DIRECTORY: temporary,
      GIT_ALTERNATE_OBJECT_DIRECTORIES: alternates.filter(Boolean).join(delimiter),
    };
    const { folder, workTree, nullId, shallowFile, settings } = this;
    return new CommandRepository(folder, workTree, nullId, shallowFile, settings, { env, remove });
  }

  refresh(): void {
    this.shallowEnds = readShallowEnds(this.shallowFile);
    this.#indexEntries?.close();
    this.#indexEntries = undefined;
  }

  close(): void {
    this.#closed.abort(new Trouble('the repository is closed'));
    for (const process of [this.#objects, this.#sizes, this.#indexBatch(), this.#cleaner]) process.close();
    this.overlay?.remove();
  }

  #indexBatch(): Batch {
    this.#indexEntries ??= new Batch(this.folder, ['cat-file', '--batch-check'], { env: this.overlay?.env });
    return this.#indexEntries;
  }

  #isId(text: string): boolean {
    return text.length === this.nullId.length && /^[0-9a-f]+$/.test(text);
  }

  async #line(args: readonly string[], options?: RunOptions): Promise<string> {
    return (await this.run(args, options)).toString().trim();
  }
}

/** Works outside a repository too. */
export async function readConfigByCommand(folder: string): Promise<Config> {
  return parseConfig(await runGit(folder, ['config', '--list', '-z']));
}

/** The size in a header `ID TYPE SIZE`; null for `ID missing`. */
function sizeIn(header: string): number | null {
  const size = Number(header.slice(header.lastIndexOf(' ') + 1));
  return Number.isNaN(size) ? null : size;
}
