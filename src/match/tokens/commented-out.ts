import type { Side } from '../../collections/sides.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { hasLineEnd } from '../../text/characters.ts';
import type { Matching } from '../matching.ts';
import { isInComment } from '../nodes.ts';
import { type AtomRun, type Atoms, isFiller } from './atoms.ts';

/**
 * Marks the atoms of a run that are code on one side, and only a part of a comment's line on the other. They must not
 * be paired. If `// a b()` became the two lines `// a` and `b()`, pairing every token would leave no edit, although
 * `b()` now runs. Where a whole line is commented out, its new `//` is the edit.
 */
export function partlyCommentedOut(olds: Atoms, news: Atoms, run: AtomRun): Uint8Array {
  const marked = new Uint8Array(run.length);
  for (const [own, start, other, otherStart] of [
    [olds, run.old, news, run.new],
    [news, run.new, olds, run.old],
  ] as const) {
    const { tree } = own;
    const isCommentedOut = (nth: number) =>
      nth < run.length &&
      isInComment(tree, own.leaf[start + nth]) &&
      !isInComment(other.tree, other.leaf[otherStart + nth]);
    const partsLines = (leaf: Node, next: Node) =>
      [leaf, next].some((each) => !isInComment(tree, each) || !tree.is(each, Role.Word)) ||
      hasLineEnd(tree.fileOf(leaf).source.text.slice(tree.end[leaf], tree.start[next]));
    const startsLine = (nth: number) =>
      own.startsLeaf(start + nth) && partsLines(own.leaf[start + nth] - 1, own.leaf[start + nth]);
    const endsLine = (nth: number) =>
      own.startsLeaf(start + nth + 1) && partsLines(own.leaf[start + nth], own.leaf[start + nth] + 1);
    for (let first = 0, last = 0; first < run.length; first = ++last) {
      if (!isCommentedOut(first)) continue;
      while (!endsLine(last) && isCommentedOut(last + 1)) last++;
      if (!startsLine(first) || !endsLine(last)) marked.fill(1, first, last + 1);
    }
  }
  return marked;
}

/**
 * Records that a comment's word is code on the other side. The comment mark before the word is unpaired, so that it
 * shows as inserted or deleted.
 */
export function noteCommentedOut(matching: Matching, side: Side, word: Node): void {
  const tree = matching[side];
  matching.commentedOut[side].add(tree.parent[word]);
  const mark = side === 'old' ? word - 1 : matching.toOld[word - 1];
  if (isFiller(tree, word - 1) && mark !== NO_NODE) matching.unlink(mark);
}
