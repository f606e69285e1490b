import { groupBy } from '../../collections/arrays.ts';
import { cached } from '../../collections/cached.ts';
import type { CommitNode, Entry, Repository } from '../../git/repository.ts';
import { filesAt } from '../../git/trees.ts';
import type { Target } from '../target.ts';
import { stepForward } from './step-forward.ts';

/** The followed tokens that one file of a commit still has, in order. Each is known by its number in the blamed file. */
interface TokensInFile {
  readonly file: Entry;
  readonly tokens: readonly { readonly number: number; readonly offset: number }[];
}

/** Where a token stood in the last commit that had it. */
export interface LastPlace {
  readonly commit: string;
  readonly path: string;
  readonly offset: number;
  /** The commit's child that no longer has it. Absent if it lasted to the end. */
  readonly removedBy?: string;
}

/** Follows tokens forward from the target, through commits that are given with parents before children. */
export class ForwardWalk {
  /** For each commit, the files that have tokens. A commit that leaves a file alone shares the object with its parent. */
  readonly #survivors = new Map<string, readonly TokensInFile[]>();
  /** For each path, its file in each of the commits. */
  readonly #files = new Map<string, Promise<Map<string, Entry | null>>>();
  readonly #lastPlaces: LastPlace[] = [];

  constructor(
    private readonly repository: Repository,
    private readonly target: Target,
    private readonly commits: readonly CommitNode[],
  ) {}

  async follow(offsets: readonly number[]): Promise<LastPlace[]> {
    const { start, steps, walkOptions } = this.target;
    const { history } = steps.inputs;
    const file = (await history.file(start.revision, start.path)) as Entry;
    this.#survivors.set(start.revision.id, [{ file, tokens: offsets.map((offset, number) => ({ number, offset })) }]);
    // Asked for together, the commits share their round trips to git.
    const revisions = await Promise.all(this.commits.map(({ id }) => history.revision(id)));
    try {
      for (const [nth, commit] of this.commits.entries()) {
        walkOptions.signal?.throwIfAborted();
        walkOptions.onProgress?.(revisions[nth], nth / this.commits.length);
        const reverted = this.#lastPlaces.length ? await history.revertedTo(revisions[nth]) : [];
        this.#survivors.set(
          commit.id,
          await this.#inherit(commit, [...commit.parents, ...reverted.map(({ id }) => id)]),
        );
      }
    } finally {
      steps.save();
    }
    const commit = this.commits.at(-1)?.id ?? start.revision.id;
    for (const { file, tokens } of this.#survivors.get(commit) ?? []) {
      for (const { number, offset } of tokens) this.#lastPlaces[number] = { commit, path: file.path, offset };
    }
    return this.#lastPlaces;
  }

  /** What a commit has of the tokens of its bases: its parents, and the commit to which a revert went back. */
  async #inherit(commit: CommitNode, bases: readonly string[]): Promise<readonly TokensInFile[]> {
    const unchanged = new Map<string, TokensInFile>();
    const changed: { base: string; inFile: TokensInFile }[] = [];
    for (const base of bases) {
      for (const inFile of this.#survivors.get(base) ?? []) {
        const { path, id } = inFile.file;
        if ((await this.#fileIn(commit, path))?.id !== id) changed.push({ base, inFile });
        else if (inFile.tokens.length >= (unchanged.get(path)?.tokens.length ?? 0)) unchanged.set(path, inFile);
      }
    }
    const survivors = [...unchanged.values()];
    for (const { base, inFile } of changed) {
      // A merge that takes the file from one parent as it is has only that parent's tokens in it.
      if (unchanged.has(inFile.file.path)) continue;
      const placed = new Set(survivors.flatMap(({ tokens }) => tokens.map(({ number }) => number)));
      const tokens = inFile.tokens.filter(({ number }) => !placed.has(number));
      if (tokens.length) survivors.push(...(await this.#step(base, commit, { ...inFile, tokens })));
    }
    for (const { base, inFile } of changed) this.#noteRemovals(base, commit, inFile, survivors);
    return [...groupBy(survivors, ({ file }) => file.path).values()].map(joined);
  }

  async #step(base: string, commit: CommitNode, { file, tokens }: TokensInFile): Promise<TokensInFile[]> {
    const { steps } = this.target;
    const [from, to] = await Promise.all([base, commit.id].map((id) => steps.inputs.history.revision(id)));
    const offsets = tokens.map(({ offset }) => offset);
    const places = await stepForward(steps, { base: from, revision: to, file, offsets });
    const found = places.flatMap((place, nth) => (place ? { ...place, number: tokens[nth].number } : []));
    return Array.from(groupBy(found, (each) => each.file.path).values(), (own) => ({
      file: own[0].file,
      tokens: own.sort(byOffset),
    }));
  }

  /** Notes the tokens of a parent that the commit no longer has. */
  #noteRemovals(base: string, commit: CommitNode, { file, tokens }: TokensInFile, kept: readonly TokensInFile[]): void {
    if (!commit.parents.includes(base)) return;
    const placed = new Set(kept.flatMap((each) => each.tokens.map(({ number }) => number)));
    for (const { number, offset } of tokens) {
      // A merge lacks what the other branch removed. That branch's commit is noted already, and stays the answer.
      if (placed.has(number) || (commit.parents.length > 1 && this.#lastPlaces[number])) continue;
      this.#lastPlaces[number] = { commit: base, path: file.path, offset, removedBy: commit.id };
    }
  }

  async #fileIn({ tree }: CommitNode, path: string): Promise<Entry | null | undefined> {
    const byTree = await cached(this.#files, path, async () => {
      const trees = this.commits.map((each) => each.tree);
      return new Map((await filesAt(this.repository, trees, path)).map((file, nth) => [trees[nth], file]));
    });
    return byTree.get(tree);
  }
}

const byOffset = (one: { offset: number }, other: { offset: number }): number => one.offset - other.offset;

const joined = (parts: readonly TokensInFile[]): TokensInFile =>
  parts.length === 1 ? parts[0] : { file: parts[0].file, tokens: parts.flatMap((each) => each.tokens).sort(byOffset) };
