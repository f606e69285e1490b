import { lastAtMost } from '../../collections/arrays.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { countLetters } from '../../text/characters.ts';
import type { Matcher } from '../matcher.ts';
import { isInComment } from '../nodes.ts';
import type { MatchSide } from '../side.ts';
import { leavesOn, linesKeptInOrder } from './common-lines.ts';
import { linkLines, newLeavesOn } from './lost-lines.ts';

/**
 * Lets a line diff decide near a syntax error, and unpairs the nodes that contradict it. The tree cannot be trusted
 * there: after a missing `)`, a function's body may be parsed as its parameters.
 */
export function matchAroundErrors(matcher: Matcher): void {
  const { old, new: now } = matcher;
  for (const { root, faults } of now.tree.files) {
    if (now.isFree(root) || (!faults.length && !old.tree.fileOf(now.partner[root]).faults.length)) continue;
    const written = () => now.freeLeaves(root);
    if (!written().length) continue;
    const [inOld, inNew] = [brokenParts(old, now.partner[root]), brokenParts(now, root)];
    const isBroken: IsBroken = (before, after) => inOld(before) || inNew(after);
    keepLines(matcher, root, written(), isBroken);
    // The line with the error differs, so the line diff skips it. Pair its tokens inwards from the paired ones at both
    // ends.
    for (const leaf of written().reverse()) keepBeside(matcher, leaf, 1, isBroken);
    for (const leaf of written()) keepBeside(matcher, leaf, -1, isBroken);
  }
}

/** Whether the tree is in doubt at an old offset or at a new one. */
type IsBroken = (before: number, after: number) => boolean;

function keepLines(matcher: Matcher, root: Node, written: readonly Node[], isBroken: IsBroken): void {
  const { new: now } = matcher;
  const { source } = now.tree.fileOf(root);
  const open = new Set(written.map((leaf) => source.lineStarts[now.tree.line(leaf) - 1]));
  for (const pair of linesKeptInOrder(matcher, now.partner[root], root)) {
    if (!open.has(pair.new.start) || !isBroken(pair.old.end - 1, pair.new.end - 1)) continue;
    if (!countLetters(source.text, pair.new.start, pair.new.end) || !newLeavesOn(now, pair.new).length) continue;
    if (linkLines(matcher, pair)) for (const leaf of leavesOn(now.tree, pair.new)) keepInPlace(matcher, leaf);
  }
}

/** Pairs a new leaf with the same text beside the partner of its neighbour. */
function keepBeside(matcher: Matcher, leaf: Node, step: 1 | -1, isBroken: IsBroken): void {
  const { matching, old, new: now } = matcher;
  const neighbour = now.leafBeside(leaf, step);
  const before =
    neighbour === NO_NODE || now.isFree(neighbour) ? NO_NODE : old.leafBeside(now.partner[neighbour], -step);
  if (before === NO_NODE || !matching.areFree(before, leaf) || old.recut.has(before) || now.recut.has(leaf)) return;
  if (old.partner[old.tree.fileOf(before).root] !== now.tree.fileOf(leaf).root) return;
  if (old.tree.text(before) !== now.tree.text(leaf) || isInComment(old.tree, before) || isInComment(now.tree, leaf))
    return;
  if (!isBroken(old.tree.start[before], now.tree.start[leaf])) return;
  matching.link(before, leaf);
  keepInPlace(matcher, leaf);
}

/** Returns a test of whether an offset lies in a top-level statement with a syntax error, or in the one after it. */
function brokenParts({ tree }: MatchSide, root: Node): (offset: number) => boolean {
  const statements = tree.children(root, Role.Space | Role.Comment);
  const starts = statements.map((node) => tree.start[node]);
  const broken = new Set(tree.fileOf(root).faults.map(({ offset }) => lastAtMost(starts, offset)));
  // The parser may have ended the statement early, so the next one is in doubt too.
  return (offset) => [0, 1].some((back) => broken.has(lastAtMost(starts, offset) - back));
}

/**
 * Unpairs each ancestor of a paired leaf, on either side, whose partner does not contain the leaf's partner. Otherwise
 * the leaf would be reported as moved out of it.
 */
function keepInPlace({ matching, old, new: now }: Matcher, leaf: Node): void {
  if (now.isFree(leaf)) return;
  for (const [side, own] of [
    [now, leaf],
    [old, now.partner[leaf]],
  ] as const) {
    for (
      let outer = side.pairedAncestor(own);
      side.tree.parent[outer] !== NO_NODE;
      outer = side.pairedAncestor(outer)
    ) {
      if (side.otherTree.contains(side.partner[outer], side.partner[own])) break;
      matching.unlink(side === old ? outer : now.partner[outer]);
    }
  }
}
