import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { hashText } from '../../text/hash.ts';
import { alignEqual, groupBy, UNPAIRED } from '../../text/sequence.ts';
import type { Fates } from './fates.ts';
import { Mark } from './lineage.ts';

/*
 * A diff that shows a deletion and an insertion in the place of a move is merely longer. To blame it is a wrong author
 * for good, so two kinds of code that the matcher leaves alone get another look.
 */

/** Fewer equal tokens in a row are chance. */
const LEAST_RUN = 3;

/** Where a syntax error or a change of language gives the same text another structure, the tokens are still in order. */
export function keepThroughFaults(fates: Fates): void {
  const { old, new: now } = fates;
  const [oldFile, file] = [old.files[0], now.files[0]];
  if (!oldFile.faults.length && !file.faults.length && oldFile.language === file.language) return;
  const [olds, news] = [old.leaves(0, Role.Space), now.leaves(0, Role.Space)];
  const hashesOf = (tree: Tree, leaves: Node[]) => leaves.map((leaf) => hashText(tree.text(leaf)));
  const places = alignEqual(hashesOf(now, news), hashesOf(old, olds));
  const kept = keptNodes(fates);
  for (let start = 0, end = 1; start < news.length; start = end++) {
    if (places[start] === UNPAIRED) continue;
    while (places[end] === places[end - 1] + 1) end++;
    for (let at = start; end - start >= LEAST_RUN && at < end; at++) {
      const [source, leaf] = [olds[places[at]], news[at]];
      if (fates.isWritten(leaf) && !kept.has(source) && old.text(source) === now.text(leaf))
        fates.keep(source, leaf, 0);
    }
  }
}

/** Imports and constants are too short to move to another file by themselves, but do when other code goes that way. */
export function keepShortStatements(fates: Fates): void {
  const { old, new: now } = fates;
  if (old.files.length === 1 && fates.sources[0] === 0) return;
  const kept = keptNodes(fates);
  const givers = new Set([...kept].map((node) => old.fileOf(node).root));
  const gone = [...givers].flatMap((root) => old.children(root)).filter((node) => fates.isGone(node));
  const byHash = groupBy(gone, (node) => old.hash[node]);
  for (const statement of now.children(0)) {
    const leaves = now.leaves(statement, Role.Optional);
    const source = leaves.every((leaf) => fates.sources[leaf] === NO_NODE)
      ? byHash.get(now.hash[statement])?.pop()
      : undefined;
    const sources = source === undefined ? [] : old.leaves(source, Role.Optional);
    const isEqual =
      sources.length === leaves.length &&
      leaves.every((leaf, nth) => now.spelling(leaf) === old.spelling(sources[nth]));
    if (!isEqual) continue;
    for (const leaf of now.leaves(statement)) fates.setAdrift(leaf);
    for (const [nth, leaf] of leaves.entries()) fates.keep(sources[nth], leaf, Mark.Moved);
  }
}

/** The old nodes that live on in the new file. */
function keptNodes(fates: Fates): Set<Node> {
  const kept = new Set<Node>();
  for (let node = 0; node < fates.size; node++) if (!fates.isWritten(node)) kept.add(fates.sources[node]);
  return kept;
}
