import { UNPAIRED } from '../collections/sequence.ts';
import type { Tree } from '../languages/language.ts';
import type { Frontier } from '../match/frontier.ts';
import type { Matching } from '../match/matching.ts';
import type { Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { Replace } from './edit.ts';

const touch = (tree: Tree, word: Node, next: Node): boolean => tree.end[word] === tree.start[next];

/**
 * The replacements for a blank that was added or removed between two unchanged words, as from `a,b` to `a, b` in a
 * comment. Such a blank has no leaf, so the edit covers the words on both sides of it.
 */
export function respacedWords({ old, new: now }: Matching, { olds, news, staying }: Frontier): Replace[] {
  const isKeptWord = (at: number) =>
    staying[at] !== UNPAIRED && old.is(olds[at], Role.Word) && old.text(olds[at]) === now.text(news[staying[at]]);
  const isRespacedAfter = (at: number) =>
    staying[at + 1] === staying[at] + 1 &&
    touch(old, olds[at], olds[at + 1]) !== touch(now, news[staying[at]], news[staying[at + 1]]) &&
    isKeptWord(at) &&
    isKeptWord(at + 1);
  const edits: Replace[] = [];
  for (let at = 0; at + 1 < olds.length; at++) {
    const first = at;
    while (isRespacedAfter(at)) at++;
    if (at === first) continue;
    edits.push({
      type: 'replace',
      old: { first: olds[first], last: olds[at] },
      new: { first: news[staying[first]], last: news[staying[at]] },
    });
  }
  return edits;
}
