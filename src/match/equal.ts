import { alignEqual, UNPAIRED } from '../collections/sequence.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { TRIVIA } from '../syntax/roles.ts';
import type { Matching } from './matching.ts';

/** Pairs two subtrees of equal hash, node for node. Comments and optional tokens that differ are left for later. */
export function linkEqual(matching: Matching, oldRoot: Node, newRoot: Node): void {
  const { old: before, new: after } = matching;
  const pending = [oldRoot, newRoot];
  while (pending.length) {
    const now = pending.pop() as Node;
    const old = pending.pop() as Node;
    if (!matching.areFree(old, now) || before.isLeaf(old) !== after.isLeaf(now)) continue;
    if (linkIdentical(matching, old, now)) continue;
    matching.link(old, now);
    for (let a = old + 1, b = now + 1; a < before.after[old] && b < after.after[now]; ) {
      if (before.roles[a] & TRIVIA) a = before.after[a];
      else if (after.roles[b] & TRIVIA) b = after.after[b];
      else {
        pending.push(a, b);
        a = before.after[a];
        b = after.after[b];
      }
    }
  }
}

/** The fast path for the usual case: both subtrees have the same text and nodes, and none is paired yet. */
function linkIdentical(matching: Matching, old: Node, now: Node): boolean {
  const { old: before, new: after, toNew, toOld, identical } = matching;
  const size = before.after[old] - old;
  const shift = after.start[now] - before.start[old];
  if (after.after[now] - now !== size || after.end[now] - before.end[old] !== shift) return false;
  if (before.text(old) !== after.text(now)) return false;
  const oldEnds = before.end;
  const newEnds = after.end;
  for (let a = old, b = now; a < old + size; a++, b++) {
    if (toNew[a] !== NO_NODE || toOld[b] !== NO_NODE || newEnds[b] - oldEnds[a] !== shift) return false;
  }
  for (let a = old, b = now; a < old + size; a++, b++) {
    toNew[a] = b;
    toOld[b] = a;
    identical[a] = 1;
  }
  return true;
}

/** Diffs two sequences of nodes by their hashes, pairs the equal ones, and returns the alignment. */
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
