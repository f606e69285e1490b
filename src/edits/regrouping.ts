import type { Tree } from '../languages/language.ts';
import type { Matching } from '../match/matching.ts';
import type { Node } from '../syntax/outline.ts';
import { TRIVIA } from '../syntax/roles.ts';
import { hasLineEnd } from '../text/characters.ts';
import type { Edit } from './edit.ts';
import { asRealEdit } from './edit.ts';

/**
 * The edits for a pair whose hashes differ, although no edit of its code has been found. The cause may be punctuation
 * that looked like formatting, as in `cell[3,]`. It may be white space, as in the selector `a .on`. Or it may be a
 * spelling, as when an f-string gets the quotes of a string inside it. Null if the cause lies outside the pair.
 */
export function regroupingOf(matching: Matching, before: Node, after: Node, edits: readonly Edit[]): Edit[] | null {
  const { old, new: now } = matching;
  // Two grammars may build different trees for the same program.
  if (old.languageOf(before) !== now.languageOf(after)) return null;
  if (edits.some((edit) => edit.type === 'format'))
    return edits.map((edit) => (edit.type === 'format' ? asRealEdit(edit) : edit));
  if (old.text(before) === now.text(after)) return null;

  // Comments are normally skipped. If some code was commented out or in, the white space in them may be the cause.
  const { commentedOut } = matching;
  const olds = old
    .leaves(before, commentedOut.old.size || commentedOut.new.size ? 0 : TRIVIA)
    .filter((leaf) => matching.hasOld(leaf));
  const news = olds.map((leaf) => matching.toNew[leaf]);
  const firstWhere = (differs: (was: string, is: string) => boolean) =>
    olds.findIndex(
      (leaf, nth) => nth > 0 && differs(between(old, olds[nth - 1], leaf), between(now, news[nth - 1], news[nth])),
    );
  const at = [
    firstWhere((was, is) => hasLineEnd(was) !== hasLineEnd(is)),
    firstWhere((was, is) => !was !== !is),
    firstWhere((was, is) => was !== is),
  ].find((nth) => nth > 0);
  const isRespelled = (leaf: Node, nth: number) => old.text(leaf) !== now.text(news[nth]);
  const [first, last] = at ? [at - 1, at] : [olds.findIndex(isRespelled), olds.findLastIndex(isRespelled)];
  if (first < 0) return null;
  const phraseOf = (leaves: Node[], recut: Map<Node, Node>) => ({
    first: leaves[first],
    last: recut.get(leaves[last]) ?? leaves[last],
  });
  return [
    ...edits,
    { type: 'replace', old: phraseOf(olds, matching.recut.old), new: phraseOf(news, matching.recut.new) },
  ];
}

const between = (tree: Tree, previous: Node, next: Node) =>
  tree.fileOf(next).source.text.slice(tree.end[previous], tree.start[next]);
