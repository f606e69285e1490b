import { groupBy } from '../../collections/arrays.ts';
import { cached } from '../../collections/cached.ts';
import { mix } from '../../collections/hash.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { MAX_EQUAL_RUNS } from '../limits.ts';
import type { Matcher } from '../matcher.ts';
import { kindHashOf } from '../nodes.ts';
import type { MatchSide } from '../side.ts';
import { pairAndDescend } from './descend.ts';

/**
 * Pairs short statements, such as imports, constants and fields, that went to another file. Alone they could be equal
 * by chance, so other code must have moved between the same two files. For a top-level statement or a field, that code
 * may be anywhere in the new file. For any other statement it must be directly beside it.
 */
export function matchFollowers(matcher: Matcher): void {
  const { matching, old, new: now } = matcher;
  if (old.tree.files.length === 1 && now.tree.files.length === 1 && matching.hasOld(0)) return;
  const isMember = (side: MatchSide, node: Node) => side.tree.is(node, Role.Declaration) && !side.isCompound(node);
  // A field is identified by its name alone, since its modifiers often change when it moves.
  const identity = (side: MatchSide, node: Node) =>
    isMember(side, node)
      ? mix(side.key(node) ?? side.tree.hash[node], kindHashOf(side.tree, node))
      : side.tree.hash[node];
  const sourcesOf = groupBy(old.freeNodes(Role.Statement), (node) => identity(old, node));
  const sourceFiles = new Map<Node, Set<Node>>();
  for (const node of now.freeNodes(Role.Statement)) {
    const sources = sourcesOf.get(identity(now, node));
    if (!sources || !now.isWhollyFree(node)) continue;
    const { root } = now.tree.fileOf(node);
    const isTopLevel = now.tree.parent[node] === root;
    const roots =
      isTopLevel || isMember(now, node)
        ? cached(sourceFiles, root, () => sourceFilesOf(now, root))
        : new Set([node - 1, now.tree.after[node]].map((beside) => sourceFileOf(now, beside, root)));
    const source = sources.slice(0, MAX_EQUAL_RUNS).find((each) => {
      const from = old.tree.fileOf(each).root;
      return roots.has(from) && (!isTopLevel || old.tree.parent[each] === from) && old.isWhollyFree(each);
    });
    if (source !== undefined && old.tree.isLeaf(source) === now.tree.isLeaf(node))
      pairAndDescend(matcher, source, node);
  }
}

/** The roots of the other files that gave code to a new one. */
function sourceFilesOf(now: MatchSide, root: Node): Set<Node> {
  const sourceFiles = new Set<Node>();
  for (
    let node = root;
    node < now.tree.after[root];
    node = now.hasEqualPartner(node) ? now.tree.after[node] : node + 1
  ) {
    sourceFiles.add(sourceFileOf(now, node, root));
  }
  sourceFiles.delete(NO_NODE);
  return sourceFiles;
}

/** The root of the file that a new node came from, or `NO_NODE` if it is new or stayed in its file. */
function sourceFileOf(now: MatchSide, node: Node, root: Node): Node {
  if (!now.tree.contains(root, node) || now.isFree(node)) return NO_NODE;
  const from = now.otherTree.fileOf(now.partner[node]).root;
  return from === now.partner[root] ? NO_NODE : from;
}
