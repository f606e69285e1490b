import { NO_NODE, type Node } from '../syntax/outline.ts';
import { TRIVIA } from '../syntax/roles.ts';
import { alignEqual, UNPAIRED } from '../text/sequence.ts';
import type { Matching } from './matching.ts';

/** Pairs two subtrees of equal hash, node for node. Comments and optional tokens that differ are left for later. */
export function linkEqual(matching: Matching, oldRoot: Node, newRoot: Node): void {
  const pending = [oldRoot, newRoot];
  while (pending.length) {
    const now = pending.pop() as Node;
    const old = pending.pop() as Node;
    if (!matching.areFree(old, now) || matching.old.isLeaf(old) !== matching.new.isLeaf(now)) continue;
    if (linkIdentical(matching, old, now)) continue;
    matching.link(old, now);
    const before = matching.old.children(old, TRIVIA);
    const after = matching.new.children(now, TRIVIA);
    for (let nth = 0; nth < before.length && nth < after.length; nth++) pending.push(before[nth], after[nth]);
  }
}

/** The quick way for the usual case: the same text with the same nodes, none of them paired yet. */
function linkIdentical(matching: Matching, old: Node, now: Node): boolean {
  const { old: before, new: after, toNew, toOld } = matching;
  const size = before.after[old] - old;
  const shift = after.start[now] - before.start[old];
  if (after.after[now] - now !== size || after.end[now] - before.end[old] !== shift) return false;
  for (let a = old, b = now; a < old + size; a++, b++) {
    if (toNew[a] !== NO_NODE || toOld[b] !== NO_NODE || after.end[b] - before.end[a] !== shift) return false;
  }
  if (before.text(old) !== after.text(now)) return false;
  for (let a = old, b = now; a < old + size; a++, b++) {
    toNew[a] = b;
    toOld[b] = a;
  }
  matching.identical.fill(1, old, old + size);
  return true;
}

/** Pairs those of two sequences of nodes that are equal and in order, and returns the alignment. */
export function linkEqualInOrder(matching: Matching, olds: readonly Node[], news: readonly Node[]): Int32Array {
  const alignment = alignByHash(matching, olds, news);
  linkAligned(matching, olds, news, alignment);
  return alignment;
}

export function alignByHash(matching: Matching, olds: readonly Node[], news: readonly Node[]): Int32Array {
  return alignEqual(
    olds.map((node) => matching.old.hash[node]),
    news.map((node) => matching.new.hash[node]),
  );
}

export function linkAligned(matching: Matching, olds: readonly Node[], news: readonly Node[], alignment: Int32Array) {
  for (let at = 0; at < alignment.length; at++) {
    if (alignment[at] !== UNPAIRED) linkEqual(matching, olds[at], news[alignment[at]]);
  }
}
