import { flatMap, groupBy, range } from '../../../collections/arrays.ts';
import {
  type Alignment,
  alignEqual,
  alignmentOf,
  keepInOrder,
  type RangePair,
  UNPAIRED,
  whole,
} from '../../../collections/sequence.ts';
import type { Side } from '../../../collections/sides.ts';
import { diffTokens } from './differences.ts';
import { type Excerpts, hashesOf, sliced } from './excerpt.ts';
import { around, type Found, isSame, type LineGroup, onePair, sameLines } from './line-group.ts';
import { hasRewrittenText } from './rewrites.ts';
import { alignMatched, isSameCode, isWord, type LineToken, sizeOf, tokensOf } from './tokens.ts';

/** A line holds on to the lines that its tokens went to if this share of it is among them. */
const MIN_KEPT_OF_LINE = 0.5;

/** Lines that the matching left apart are paired if they have this share of their text in common. */
const MIN_SIMILARITY = 0.6;

/** That compares every old line of a rewritten stretch with every new one, up to this many pairs. */
const MAX_COMPARED_LINES = 2500;

/** Next to rewritten lines, a group keeps its marks only if this share of it stays. */
const MIN_KEPT_AMID_REWRITE = 0.6;

/** A line of this many characters that lies whole in another is its version, however much was put around it. */
const MIN_WRAPPED_CHARACTERS = 24;

/** A stretch of up to this many lines is also tried as one group, which wins if this many times as much stays. */
const MAX_REFLOWED_LINES = 12;
const REFLOW_GAIN = 1.25;

/** The old and the new lines between two that are the same. Each way to group them gets what the one before it left over. */
export class Gap {
  readonly #tokens: Record<Side, LineToken[]>;
  /** For each line, and for the end, how many tokens come before it. */
  readonly #firstToken: Record<Side, number[]>;
  readonly #alignment: Alignment;

  constructor(
    private readonly excerpts: Excerpts,
    private readonly isLiteral: boolean,
  ) {
    this.#tokens = { old: tokensOf(excerpts.old, isLiteral), new: tokensOf(excerpts.new, isLiteral) };
    this.#firstToken = { old: this.#firstTokens('old'), new: this.#firstTokens('new') };
    const { old, new: now } = this.#tokens;
    this.#alignment = alignMatched(excerpts, old, now);
    this.#alignment.forEach((partner, nth) => {
      if (partner !== UNPAIRED) {
        old[nth].partner = now[partner];
        now[partner].partner = old[nth];
      }
    });
  }

  groups(): LineGroup[] {
    const { old, new: now } = this.excerpts;
    const all = whole(old.lines, now.lines);
    const groups = this.#groupsOf(all, (found) => found);
    if (!groups.some(hasRewrittenText)) return groups;
    const asOne = this.#asOne(all, groups);
    if (asOne) return [asOne];
    const withoutFaint = (found: Found[]) => found.filter(({ group }) => !isFaint(group));
    return groups.some(isFaint) ? this.#groupsOf(all, withoutFaint) : groups;
  }

  #groupsOf(all: RangePair, sift: (found: Found[]) => Found[]): LineGroup[] {
    return around(all, sift(this.#matched()), (unmatched) =>
      around(unmatched, this.#equal(unmatched), (unequal) =>
        around(unequal, sift(this.#similar(unequal)), (rest) => [
          { type: 'rewritten', lines: sliced(this.excerpts, rest) },
        ]),
      ),
    );
  }

  /** Text that is matched line by line may have been broken into lines otherwise. Then much more stays in one group. */
  #asOne(all: RangePair, groups: readonly LineGroup[]): LineGroup | undefined {
    if (Math.max(all.oldEnd, all.newEnd) > MAX_REFLOWED_LINES || groups.some((group) => group.type === 'same'))
      return undefined;
    const group = this.#edited(all)[0]?.group;
    if (group?.type !== 'edited' || group.diff.share < MIN_KEPT_AMID_REWRITE) return undefined;
    const keptApart = groups.reduce((sum, each) => sum + (each.type === 'edited' ? each.diff.kept : 0), 0);
    return group.diff.kept > REFLOW_GAIN * keptApart ? group : undefined;
  }

  #firstTokens(side: Side): number[] {
    const tokens = this.#tokens[side];
    let nth = 0;
    return range(0, this.excerpts[side].lines.length + 1).map((place) => {
      while (nth < tokens.length && tokens[nth].place < place) nth++;
      return nth;
    });
  }

  #tokensOn(side: Side, start: number, end = start + 1): LineToken[] {
    return this.#tokens[side].slice(this.#firstToken[side][start], this.#firstToken[side][end]);
  }

  /** Lines that matched tokens tie together: one with one, or a call with the lines that it was broken into. */
  #matched(): Found[] {
    const { old, new: now } = this.#tokens;
    const alignment = this.#alignment;
    const mostlyKept = (side: Side) =>
      this.excerpts[side].lines.map((_, place) => {
        const tokens = this.#tokensOn(side, place);
        const staying = tokens.filter((token) => token.partner || isSameCode(token));
        return sizeOf(staying) >= MIN_KEPT_OF_LINE * sizeOf(tokens);
      });
    const [isOldKept, isNewKept] = [mostlyKept('old'), mostlyKept('new')];

    const rangePairs: RangePair[] = [];
    alignment.forEach((partner, nth) => {
      if (partner === UNPAIRED) return;
      const oldPlace = old[nth].place;
      const newPlace = now[partner].place;
      if (!isOldKept[oldPlace] && !isNewKept[newPlace]) return;
      const last = rangePairs[rangePairs.length - 1];
      const goesOn = last && (oldPlace < last.oldEnd || newPlace < last.newEnd);
      if (goesOn) {
        last.oldEnd = oldPlace + 1;
        last.newEnd = newPlace + 1;
      } else rangePairs.push(onePair(oldPlace, newPlace));
    });
    return flatMap(rangePairs, (ranges) => this.#edited(ranges, alignment));
  }

  #equal(ranges: RangePair): Found[] {
    const { oldStart, oldEnd, newStart, newEnd } = ranges;
    if (oldStart === oldEnd || newStart === newEnd) return [];
    const { old, new: now } = sliced(this.excerpts, ranges);
    const found: Found[] = [];
    alignEqual(hashesOf(old, 'nonSpace'), hashesOf(now, 'nonSpace')).forEach((partner, nth) => {
      if (partner !== UNPAIRED && isSame(this.excerpts, oldStart + nth, newStart + partner, this.isLiteral))
        found.push(sameLines(this.excerpts, oldStart + nth, newStart + partner));
    });
    return found;
  }

  /** Lines that are alike. As many old lines as new ones are first tried in step. */
  #similar({ oldStart, oldEnd, newStart, newEnd }: RangePair): Found[] {
    const count = (oldEnd - oldStart) * (newEnd - newStart);
    if (oldEnd - oldStart === newEnd - newStart) {
      const inStep = flatMap(range(0, oldEnd - oldStart), (nth) => this.#paired(oldStart + nth, newStart + nth));
      if (inStep.length === oldEnd - oldStart) return inStep;
    }
    if (count === 0 || count > MAX_COMPARED_LINES) return [];
    const candidates: { old: number; now: number; share: number }[] = [];
    const oldBags = range(oldStart, oldEnd).map((old) => bagOf(this.#tokensOn('old', old)));
    for (let now = newStart; now < newEnd; now++) {
      const bag = bagOf(this.#tokensOn('new', now));
      for (let old = oldEnd - 1; old >= oldStart; old--) {
        const share = similarity(oldBags[old - oldStart], bag);
        if (share >= MIN_SIMILARITY) candidates.push({ old, now, share });
      }
    }
    const series = alignmentOf(candidates, ({ old }) => old);
    keepInOrder(series, (nth) => candidates[nth].share);
    return flatMap(candidates, ({ old, now }, nth) => (series[nth] === UNPAIRED ? [] : this.#paired(old, now)));
  }

  /** Two lines as versions of each other, unless a word of one is kept on a third line: it would be marked as changed. */
  #paired(oldPlace: number, newPlace: number): Found[] {
    const strays = (tokens: LineToken[], place: number) =>
      tokens.some((token) => (token.partner?.place ?? place) !== place && isWord(token));
    if (strays(this.#tokensOn('old', oldPlace), newPlace) || strays(this.#tokensOn('new', newPlace), oldPlace))
      return [];
    return this.#edited(onePair(oldPlace, newPlace));
  }

  /** The stretch as one group, if it reads well so. `known` pairs tokens of the whole gap. */
  #edited(ranges: RangePair, known?: Alignment): Found[] {
    const { oldStart, oldEnd, newStart, newEnd } = ranges;
    const [old, now] = [this.#tokensOn('old', oldStart, oldEnd), this.#tokensOn('new', newStart, newEnd)];
    const alignment = alignmentOf(old, (_, nth) => {
      const partner = (known?.[this.#firstToken.old[oldStart] + nth] ?? UNPAIRED) - this.#firstToken.new[newStart];
      return partner >= 0 && partner < now.length ? partner : UNPAIRED;
    });
    const diff = diffTokens(old, now, alignment);
    if (!diff) return [];
    return [{ ranges, group: { type: 'edited', lines: sliced(this.excerpts, ranges), diff } }];
  }
}

/** Among lines that are new as a whole, the marks of a poor pair would suggest that only they have changed. */
function isFaint(group: LineGroup): boolean {
  if (group.type !== 'edited' || group.diff.share >= MIN_KEPT_AMID_REWRITE) return false;
  const isOnePair = group.lines.old.lines.length === 1 && group.lines.new.lines.length === 1;
  if (isOnePair && group.diff.isWrapped && group.diff.kept >= MIN_WRAPPED_CHARACTERS) return false;
  // Where the edits are hidden or folded, the pair must stay, to show that the rest of its text is no news.
  return group.diff.differences.some((each) => [...each.old, ...each.new].some(({ mark }) => mark?.isNews !== false));
}

/** The tokens of a line by their keys, and how many characters they have. */
interface LineBag {
  readonly byKey: ReadonlyMap<string, LineToken[]>;
  readonly size: number;
}

const bagOf = (tokens: readonly LineToken[]): LineBag => ({
  byKey: groupBy(tokens, (token) => token.key),
  size: sizeOf(tokens),
});

/** The share of two lines' characters that lie in tokens which both have. */
function similarity({ byKey: old, size: oldSize }: LineBag, { byKey: now, size: newSize }: LineBag): number {
  let common = 0;
  now.forEach((tokens, key) => {
    const shared = Math.min(tokens.length, old.get(key)?.length ?? 0);
    for (let nth = 0; nth < shared; nth++) common += tokens[nth].end - tokens[nth].start;
  });
  const share = (2 * common) / (oldSize + newSize || 1);
  const isWrapped = common >= MIN_WRAPPED_CHARACTERS && common === Math.min(oldSize, newSize);
  return isWrapped ? Math.max(share, MIN_SIMILARITY) : share;
}
