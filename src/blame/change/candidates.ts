import { groupBy } from '../../collections/arrays.ts';
import { cached } from '../../collections/cached.ts';
import type { Tree } from '../../languages/language.ts';
import type { Node } from '../../syntax/outline.ts';
import type { BlameContext } from '../context.ts';
import type { Revision } from '../history/history.ts';
import type { TouchReason } from '../report.ts';
import { Walk } from '../walk.ts';
import type { Clue, EditClues } from './clues.ts';
import { type Candidate, type Finding, rankCommits } from './ranking.ts';

export interface TouchedCommit extends Candidate {
  readonly revision: Revision;
  /** Its tokens that the change points to, by the reason. */
  readonly leaves: ReadonlyMap<TouchReason, readonly Node[]>;
}

/** These reach beyond the edited lines, into code that may have a far longer history. */
const WIDER_REASONS: readonly TouchReason[] = ['name', 'nearby', 'encloses'];

const isWider = ({ reason }: Clue): boolean => WIDER_REASONS.includes(reason);

/** Blames the tokens that a change points to, in the commit from which it starts. */
export class Candidates {
  readonly #owners = new Map<Node, Revision>();
  readonly #fileCounts = new Map<string, Promise<number>>();

  constructor(
    private readonly context: BlameContext,
    private readonly base: Revision,
    private readonly old: Tree,
    private readonly edits: readonly EditClues[],
  ) {}

  /**
   * The wider clues are weak, so they can only lift a commit that is newer than the likeliest one by the other clues.
   * They are followed back to that one and no further, which keeps the cost near that of blaming the edited lines.
   */
  async ranked(): Promise<TouchedCommit[]> {
    await this.#blame((clue) => !isWider(clue), 0);
    const [leader] = rankCommits(await this.#tally((clue) => !isWider(clue)));
    const notBefore = leader?.revision.time ?? 0;
    await this.#blame(isWider, notBefore);
    return rankCommits(await this.#tally((clue, owner) => !isWider(clue) || owner.time >= notBefore));
  }

  async #blame(isWanted: (clue: Clue) => boolean, notBefore: number): Promise<void> {
    const { context, old } = this;
    const leaves = new Set(this.edits.flatMap(({ clues }) => clues.filter(isWanted).flatMap((clue) => clue.leaves)));
    const open = [...leaves].filter((leaf) => !this.#owners.has(leaf)).sort((one, other) => one - other);
    const languages = new Map(this.edits.map(({ file }) => [file.oldFile, file.old?.language]));
    for (const [file, own] of groupBy(open, (leaf) => old.fileOf(leaf))) {
      const { path } = file.source;
      const walk = new Walk(await context.steps(languages.get(file)), { ...context.walking(path), notBefore });
      const offsets = own.map((leaf) => old.start[leaf]);
      for await (const runs of walk.settle({ revision: this.base, path }, offsets)) {
        for (const { first, end, owner } of runs) {
          for (const leaf of own.slice(first, end)) this.#owners.set(leaf, owner.revision);
        }
      }
    }
  }

  async #tally(counts: (clue: Clue, owner: Revision) => boolean): Promise<TouchedCommit[]> {
    const byId = new Map<string, { revision: Revision; findings: Finding[]; leaves: Map<TouchReason, Node[]> }>();
    for (const { size, isSupporting, clues } of this.edits) {
      const sharesById = new Map<string, Map<TouchReason, number>>();
      for (const clue of clues) {
        // The statements before and after new code count half each, however long they are.
        const part = 1 / clues.filter(({ reason }) => reason === clue.reason).length;
        for (const own of groupBy(clue.leaves, (leaf) => this.#owners.get(leaf)?.id).values()) {
          const revision = this.#owners.get(own[0]);
          if (!revision || !counts(clue, revision)) continue;
          const { leaves } = cached(byId, revision.id, () => ({ revision, findings: [], leaves: new Map() }));
          const known = cached(leaves, clue.reason, (): Node[] => []);
          for (const leaf of own) known.push(leaf);
          const shares = cached(sharesById, revision.id, () => new Map<TouchReason, number>());
          shares.set(clue.reason, (shares.get(clue.reason) ?? 0) + (part * own.length) / clue.leaves.length);
        }
      }
      for (const [id, shares] of sharesById) byId.get(id)?.findings.push({ size, isSupporting, shares });
    }
    return Promise.all(
      Array.from(byId.values(), async (each) => ({
        ...each,
        age: this.base.time - each.revision.time,
        files: await this.#filesChangedBy(each.revision),
      })),
    );
  }

  #filesChangedBy(revision: Revision): Promise<number> {
    const { history } = this.context;
    return cached(this.#fileCounts, revision.id, async () => {
      const [parent] = revision.parents;
      return (await (parent ? history.differences(await history.revision(parent), revision) : history.files(revision)))
        .length;
    });
  }
}
