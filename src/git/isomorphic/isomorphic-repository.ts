import fs from 'node:fs';
import { join } from 'node:path';
import { expandOid, readObject, resolveRef } from 'isomorphic-git';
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
import { keepsCarriageReturns, prefixOf, readUnconverted, withoutCarriageReturns } from '../work-tree.ts';
import { AttributeFiles } from './attribute-files.ts';
import { readConfigFiles } from './config-files.ts';
import { listDifferences } from './diff.ts';
import { walkHistory } from './history.ts';
import { type IndexEntry, readIndex } from './index-file.ts';
import { checkLayout, findRepository, needsGit } from './layout.ts';
import { type Names, resolveRevision } from './resolve.ts';

/** These attributes convert a file in ways that only git can. */
const CONVERSIONS = ['filter', 'ident', 'working-tree-encoding'];

/** A repository read through isomorphic-git, where the `git` command is not to be had. */
export class IsomorphicRepository implements Repository, Names {
  readonly workTree: string | null;
  readonly prefix: string;
  readonly nullId = '0'.repeat(40);
  shallowEnds: ReadonlySet<string>;
  readonly #store: { fs: typeof fs; gitdir: string; cache: object };
  readonly #config: Config;
  #attributes: AttributeFiles;
  #index?: IndexEntry[];

  constructor(folder: string) {
    const { gitFolder, workTree } = findRepository(folder);
    this.#config = readConfigFiles(gitFolder);
    checkLayout(gitFolder, this.#config);
    this.workTree = workTree;
    this.prefix = prefixOf(workTree, folder);
    this.shallowEnds = readShallowEnds(join(gitFolder, 'shallow'));
    this.#store = { fs, gitdir: gitFolder, cache: {} };
    this.#attributes = new AttributeFiles(gitFolder, workTree, this.#config);
  }

  resolve(revision: string): Promise<string | null> {
    return resolveRevision(this, this, revision);
  }

  async named(name: string): Promise<string | null> {
    // isomorphic-git would look for any name as a file, and take any forty digits on trust.
    if (/^[-/]|\.\.|^$/.test(name)) return null;
    const reference = await resolveRef({ ...this.#store, ref: name }).catch(() => null);
    if (reference && reference !== name) return reference;
    if (!/^[0-9a-f]{4,40}$/i.test(name)) return null;
    return expandOid({ ...this.#store, oid: name.toLowerCase() }).catch(() => null);
  }

  staged(path: string, stage: number): string | null {
    return this.#readIndex().find((entry) => entry.path === path && entry.stage === stage)?.id ?? null;
  }

  async read(id: string): Promise<GitObject> {
    const { type, object } = await readObject({ ...this.#store, oid: id, format: 'content' }).catch(() => {
      throw new MissingObject(id);
    });
    return { type, content: Buffer.from(object as Uint8Array) };
  }

  async sizeOf(id: string): Promise<number> {
    return (await this.read(id)).content.length;
  }

  history(tip: string, options?: RevListOptions): Promise<CommitNode[]> {
    return walkHistory(this, tip, options);
  }

  async mergeBase(one: string, other: string): Promise<string | null> {
    const ancestors = new Set((await this.history(one)).map(({ id }) => id));
    return (await this.history(other)).find(({ id }) => ancestors.has(id))?.id ?? null;
  }

  diff(endpoints: Endpoints, pathspecs: readonly string[] = []): Promise<Difference[]> {
    return listDifferences(this, () => this.#readIndex(), endpoints, pathspecs);
  }

  async readWorkTree(path: string, content?: Buffer): Promise<Buffer | null> {
    const file = content ? { content, isLink: false } : readUnconverted(this.workTree, path);
    return file && (file.isLink ? file.content : this.#clean(path, file.content));
  }

  async attributes(paths: readonly string[], names: readonly string[]): Promise<Attributes[]> {
    return paths.map((path) => this.#attributes.of(path, names));
  }

  async config(): Promise<Config> {
    return this.#config;
  }

  refresh(): void {
    const { gitdir } = this.#store;
    this.shallowEnds = readShallowEnds(join(gitdir, 'shallow'));
    this.#attributes = new AttributeFiles(gitdir, this.workTree, this.#config);
    this.#index = undefined;
  }

  close(): void {}

  #readIndex(): IndexEntry[] {
    this.#index ??= readIndex(this.#store.gitdir);
    return this.#index;
  }

  async #clean(path: string, content: Buffer): Promise<Buffer> {
    const { text, eol, ...others } = this.#attributes.of(path, ['text', 'eol', ...CONVERSIONS]);
    const conversion = CONVERSIONS.find((name) => others[name]);
    if (conversion) throw needsGit(`${path}, which has the attribute ${conversion}`);
    const convertsAll = this.#config.get('core.autocrlf') === 'input' || this.#config.flag('core.autocrlf');
    const rule = text ?? (eol ? true : convertsAll && 'auto');
    const isText = rule === 'auto' ? !/\0|\r(?!\n)/.test(content.toString('latin1')) : rule;
    const isConverted = isText && content.includes('\r\n') && !(await keepsCarriageReturns(this, path));
    return isConverted ? withoutCarriageReturns(content) : content;
  }
}
