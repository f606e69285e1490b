import { groupBy, range } from '../../collections/arrays.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import type { Matching, NodePair } from '../matching.ts';
import { type MatchSides, sidesOf } from '../side.ts';
import { MIN_COPY_TOKENS } from '../weights.ts';
import { Atoms } from './atoms.ts';
import { longRuns } from './moved-runs.ts';

/**
 * The copied leaves of a new file that no `copy` edit covers, because they are too few or not whole statements. A diff
 * would be harder to read with them, but `sblame -C` wants them. `isNew` tells which leaves have no source yet.
 */
export function findShortCopies(matching: Matching, root: Node, isNew: (leaf: Node) => boolean): NodePair[] {
  const sides = sidesOf(matching);
  return [...copiedRuns(sides, root, isNew), ...copiedImports(sides, root, isNew)];
}

/** Long runs of tokens that are no whole phrase, such as a signature. */
function copiedRuns({ old, new: now }: MatchSides, root: Node, isNew: (leaf: Node) => boolean): NodePair[] {
  const news = new Atoms(now.tree, now.tree.leaves(root).filter(isNew));
  if (!news.windows(MIN_COPY_TOKENS).starts.length) return [];
  const olds = new Atoms(
    old.tree,
    old.tree.files.flatMap((file) => old.tree.leaves(file.root)),
  );
  return longRuns(olds, news, MIN_COPY_TOKENS, false)
    .flatMap((run) =>
      range(0, run.length).map((nth) => ({ old: olds.leaf[run.old + nth], new: news.leaf[run.new + nth] })),
    )
    .filter((pair) => old.tree.text(pair.old) === now.tree.text(pair.new));
}

/**
 * In an added file, the top-level statements that an old file has too. A file that is split off copies such imports.
 */
function copiedImports({ old, new: now }: MatchSides, root: Node, isNew: (leaf: Node) => boolean): NodePair[] {
  if (!now.isFree(root)) return [];
  const sources = groupBy(
    old.tree.files.flatMap((file) => old.tree.children(file.root)).filter((node) => old.tree.is(node, Role.Statement)),
    (node) => old.tree.hash[node],
  );
  return now.tree.children(root).flatMap((statement) => {
    const [source] = sources.get(now.tree.hash[statement]) ?? [];
    const news = source === undefined ? [] : now.tree.leaves(statement);
    if (!news.length || !news.every(isNew) || old.tree.text(source) !== now.tree.text(statement)) return [];
    const olds = old.tree.leaves(source);
    return olds.length === news.length ? news.map((leaf, nth) => ({ old: olds[nth], new: leaf })) : [];
  });
}
