import { groupBy } from '../../collections/arrays.ts';
import { cached } from '../../collections/cached.ts';
import type { Tree } from '../../languages/language.ts';
import type { Node } from '../../syntax/outline.ts';
import type { BlameContext } from '../context.ts';
import type { Revision } from '../history/history.ts';
import type { TouchReason } from '../report.ts';
import { Walk } from '../walk.ts';
import type { Clue, EditClues } from './clues.ts';
import { type CandidateCommit, type Finding, rankCommits } from './ranking.ts';

export interface TouchedCommit extends CandidateCommit {
  readonly revision: Revision;
  /** Its tokens that the change points to, by the reason. */
  readonly leaves: ReadonlyMap<TouchReason, readonly Node[]>;
}

/** The tokens of a clue that one commit owns. */
interface OwnedPart extends Clue {
  readonly edit: EditClues;
  readonly revision: Revision;
  /** Of all the tokens that the edit points to for this reason, from 0 to 1. */
  readonly share: number;
}

/** These reach beyond the edited lines, into code that may have a far longer history. */
const WIDER_REASONS: readonly TouchReason[] = ['name', 'encloses'];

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
    const [leader] = rankCommits(await this.#commits((part) => !isWider(part)));
    const notBefore = leader?.revision.time ?? 0;
    await this.#blame(isWider, notBefore);
    return rankCommits(await this.#commits((part) => !isWider(part) || part.revision.time >= notBefore));
  }

  async #blame(isWanted: (clue: Clue) => boolean, notBefore: number): Promise<void> {
    const { context, old } = this;
    const leaves = new Set(this.edits.flatMap(({ clues }) => clues.filter(isWanted).flatMap((clue) => clue.leaves)));
    const open = [...leaves].filter((leaf) => !this.#owners.has(leaf)).sort((one, other) => one - other);
    const languages = new Map(this.edits.map(({ file }) => [file.oldFile, file.old?.language]));
    for (const [file, own] of groupBy(open, (leaf) => old.fileOf(leaf))) {
      const { path } = file.source;
      const walk = new Walk(await context.steps(languages.get(file)), { ...context.walkOptions(path), notBefore });
      const offsets = own.map((leaf) => old.start[leaf]);
      for await (const runs of walk.settle({ revision: this.base, path }, offsets)) {
        for (const { first, end, owner } of runs) {
          for (const leaf of own.slice(first, end)) this.#owners.set(leaf, owner.revision);
        }
      }
    }
  }

  /** The commits that own the tokens blamed so far, as far as `counts` accepts them. */
  #commits(counts: (part: OwnedPart) => boolean): Promise<TouchedCommit[]> {
    const parts = this.edits.flatMap((edit) => edit.clues.flatMap((clue) => this.#partsOf(edit, clue))).filter(counts);
    return Promise.all(
      Array.from(groupBy(parts, ({ revision }) => revision.id).values(), async (own) => {
        const [{ revision }] = own;
        return {
          revision,
          age: this.base.time - revision.time,
          files: await this.#filesChangedBy(revision),
          findings: Array.from(groupBy(own, ({ edit }) => edit).values(), findingOf),
          leaves: byReason(own, (same) => same.flatMap(({ leaves }) => leaves)),
        };
      }),
    );
  }

  #partsOf(edit: EditClues, { reason, leaves: all }: Clue): OwnedPart[] {
    // The statements before and after new code count half each, however long they are.
    const alike = edit.clues.filter((clue) => clue.reason === reason).length;
    return [...groupBy(all, (leaf) => this.#owners.get(leaf)?.id).values()].flatMap((leaves) => {
      const revision = this.#owners.get(leaves[0]);
      return revision ? { edit, revision, reason, leaves, share: leaves.length / all.length / alike } : [];
    });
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

function findingOf(parts: readonly OwnedPart[]): Finding {
  const { size, isSupporting } = parts[0].edit;
  return { size, isSupporting, shares: byReason(parts, (same) => same.reduce((sum, { share }) => sum + share, 0)) };
}

const byReason = <Value>(parts: readonly OwnedPart[], join: (same: OwnedPart[]) => Value): Map<TouchReason, Value> =>
  new Map(
    Array.from(
      groupBy(parts, ({ reason }) => reason),
      ([reason, same]) => [reason, join(same)],
    ),
  );
