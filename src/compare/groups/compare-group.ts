import { type Draft, draftOf } from '../../edits/analyse.ts';
import { Matching } from '../../match/matching.ts';
import type { Parsers } from '../../parse/parsers.ts';
import { judge } from '../analysed-files.ts';
import type { FileChange } from '../comparison.ts';
import { type ParsedChange, parseAll, treesOf } from '../parsed-change.ts';
import { withRenames } from '../renamed-files.ts';
import { type PackedTree, packTree, unpackTree } from './packed-tree.ts';

/**
 * A file of a compared group. `own` is its index among the group's files. `origin` is the same, or for a renamed file
 * the index of the deleted one.
 */
interface GroupPair {
  readonly own: number;
  readonly origin: number;
  readonly isText: boolean;
}

export interface ComparedGroup {
  readonly pairs: readonly GroupPair[];
  readonly draft: Draft;
}

export const compareGroup = async (changes: readonly FileChange[], parsers: Parsers): Promise<ComparedGroup> =>
  compareParsed(await parseAll(changes, parsers), parsers.options.effort ?? 1);

export async function compareParsed(parsed: readonly ParsedChange[], effort: number): Promise<ComparedGroup> {
  const renamed = withRenames(parsed, effort);
  const [olds, news] = (['old', 'new'] as const).map(
    (side) => new Map(parsed.map((change, place) => [change[side], place])),
  );
  const pairs = renamed.map((change) => {
    const own = (change.new ? news.get(change.new) : olds.get(change.old)) as number;
    return {
      own,
      origin: change.old ? (olds.get(change.old) as number) : own,
      isText: Boolean(change.oldTree ?? change.newTree),
    };
  });
  const draft = draftOf(renamed.map(treesOf), { effort });
  await judge(draft);
  return { pairs, draft };
}

/** A compared group in a form that can be sent to another thread. */
export interface PackedGroup {
  readonly pairs: readonly GroupPair[];
  readonly trees: readonly PackedTree[];
  /** The matching's fields but for its trees and tables. */
  readonly pairings: object;
  readonly edits: Omit<Draft, 'matching'>;
}

export function packGroup({ pairs, draft: { matching, ...edits } }: ComparedGroup): PackedGroup {
  const { old, new: now, tables: _, ...pairings } = matching;
  return { pairs, trees: [old, now].map(packTree), pairings, edits };
}

export function unpackGroup({ pairs, trees, pairings, edits }: PackedGroup): ComparedGroup {
  const [old, now] = trees.map(unpackTree);
  return { pairs, draft: { ...edits, matching: Object.assign(new Matching(old, now), pairings) } };
}
