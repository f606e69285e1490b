import { UNPAIRED } from '../../collections/sequence.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { linkAligned } from '../equal.ts';
import type { Matcher } from '../matcher.ts';
import { isLine, lettersIn } from '../nodes.ts';
import type { MatchSide } from '../side.ts';
import { pairedRegions } from '../statements/region.ts';
import { alignWords } from './words.ts';

/** Compares the changed lines of plain text as runs of words, whichever line each word is on. */
export function matchLines(matcher: Matcher): void {
  const { matching, old, new: now } = matcher;
  const linesOf = (side: MatchSide, nodes: Node[]) => nodes.filter((node) => isLine(side.tree, node));
  const olds = linesOf(old, old.freeNodes(Role.Prose));
  if (!olds.length) return;
  for (const region of pairedRegions(matcher, olds, linesOf(now, now.freeNodes(Role.Prose)))) {
    for (const gap of region.findGaps()) {
      const before = linesOf(old, gap.olds).flatMap((line) => old.tree.children(line));
      const after = linesOf(now, gap.news).flatMap((line) => now.tree.children(line));
      const alignment = alignWords(matching, before, after);
      const keepsWords = before.some((leaf, at) => alignment[at] !== UNPAIRED && lettersIn(old.tree, leaf) > 0);
      // Lines without a word in common are deleted and inserted whole. One line in place of one other is still an edit
      // of it.
      if (keepsWords || (gap.olds.length === 1 && gap.news.length === 1))
        linkAligned(matching, before, after, alignment);
    }
  }
}
