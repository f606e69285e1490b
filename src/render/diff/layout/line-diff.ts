import { whole } from '../../../collections/sequence.ts';
import { type Excerpts, sliced } from './excerpt.ts';
import { Gap } from './gap.ts';
import { around, isSame, type LineGroup, sameLines } from './line-group.ts';
import { pairLines } from './line-pairs.ts';
import { joinRewrites } from './rewrites.ts';

/**
 * A diff of the lines: every line of both excerpts is in one group, and the groups are in order on both sides.
 * With `isLiteral`, formatting is a difference like any other.
 */
export function diffLines(excerpts: Excerpts, isLiteral: boolean): LineGroup[] {
  const anchors = pairLines(excerpts).filter((pair) => pair.isEqual && isSame(excerpts, pair.old, pair.new, isLiteral));
  const groups = around(
    whole(excerpts.old.lines, excerpts.new.lines),
    anchors.map((pair) => sameLines(excerpts, pair.old, pair.new)),
    (gap) => {
      const lines = sliced(excerpts, gap);
      return lines.old.lines.length && lines.new.lines.length
        ? new Gap(lines, isLiteral).groups()
        : [{ type: 'rewritten', lines }];
    },
  );
  return joinRewrites(groups);
}
