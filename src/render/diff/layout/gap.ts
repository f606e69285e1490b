import { ink } from '../../../text/characters.ts';
import {
  type Alignment,
  alignEqualTexts,
  keepInOrder,
  range,
  type Stretch,
  UNPAIRED,
  whole,
} from '../../../text/sequence.ts';
import { diffTokens } from './differences.ts';
import { type Excerpts, sliced } from './excerpt.ts';
import { around, type Found, isSame, type LineGroup, onePair, sameGroup } from './line-group.ts';
import type { Side } from './marked-file.ts';
import { hasRewrittenText } from './rewrites.ts';
import { alignMatched, isSameCode, isWord, sizeOf, type Token, tokensOf } from './tokens.ts';

/** A line holds on to the lines that its tokens went to if this share of it is among them. */
const LEAST_KEPT_OF_LINE = 0.5;

/** Lines that the matching left apart are paired if they have this share of their text in common. */
const LEAST_SIMILARITY = 0.6;

/** That compares every old line of a rewritten stretch with every new one, up to this many pairs. */
const MAX_COMPARED_LINES = 2500;

/** Next to rewritten lines, a group keeps its marks only if this share of it stays. */
const LEAST_KEPT_AMID_REWRITE = 0.6;

/** A line of this many characters that lies whole in another is its version, however much was put around it. */
const FEWEST_WRAPPED_CHARACTERS = 24;

/** A stretch of up to this many lines is also tried as one group, which wins if this many times as much stays. */
const MAX_REFLOWED_LINES = 12;
const REFLOW_GAIN = 1.25;

/** The lines between two that are the same. Each way to group them gets what the one before it left over. */
export class Gap {
  readonly #tokens: Record<Side, Token[]>;
  /** For each line, and for the end, how many tokens come before it. */
  readonly #firstToken: Record<Side, number[]>;
  /** The tokens that the matching keeps, each with its partner. */
  readonly #partners = new Map<Token, Token>();
  readonly #alignment: Alignment;

  constructor(
    private readonly excerpts: Excerpts,
    private readonly isLiteral: boolean,
  ) {
    const hasBoth = excerpts.old.lines.length > 0 && excerpts.new.lines.length > 0;
    const tokens = (side: Side) => (hasBoth ? tokensOf(excerpts[side], isLiteral) : []);
    this.#tokens = { old: tokens('old'), new: tokens('new') };
    this.#firstToken = { old: this.#firstTokens('old'), new: this.#firstTokens('new') };
    const { old, new: now } = this.#tokens;
    this.#alignment = alignMatched(excerpts, old, now);
    this.#alignment.forEach((partner, nth) => {
      if (partner !== UNPAIRED) this.#partners.set(old[nth], now[partner]).set(now[partner], old[nth]);
    });
  }

  groups(): LineGroup[] {
    const { old, new: now } = this.excerpts;
    const all = whole(old.lines, now.lines);
    const groups = this.#groupsOf(all, (found) => found);
    if (!groups.some(hasRewrittenText)) return groups;
    const asOne = this.#asOne(all, groups);
    if (asOne) return [asOne];
    const withoutFaint = (found: Found[]) => found.filter(([, group]) => !isFaint(group));
    return groups.some(isFaint) ? this.#groupsOf(all, withoutFaint) : groups;
  }

  #groupsOf(all: Stretch, sift: (found: Found[]) => Found[]): LineGroup[] {
    return around(all, sift(this.#matched()), (unmatched) =>
      around(unmatched, this.#equal(unmatched), (unequal) =>
        around(unequal, sift(this.#similar(unequal)), (rest) => [
          { type: 'rewritten', lines: sliced(this.excerpts, rest) },
        ]),
      ),
    );
  }

  /** Text that is matched line by line may have been broken into lines otherwise. Then much more stays in one group. */
  #asOne(all: Stretch, groups: readonly LineGroup[]): LineGroup | undefined {
    if (Math.max(all.oldEnd, all.newEnd) > MAX_REFLOWED_LINES || groups.some((group) => group.type === 'same'))
      return undefined;
    const group = this.#edited(all)[0]?.[1];
    if (group?.type !== 'edited' || group.diff.share < LEAST_KEPT_AMID_REWRITE) return undefined;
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

  #tokensOn(side: Side, start: number, end = start + 1): Token[] {
    return this.#tokens[side].slice(this.#firstToken[side][start], this.#firstToken[side][end]);
  }

  /** Lines that matched tokens tie together: one with one, or a call with the lines that it was broken into. */
  #matched(): Found[] {
    const { old, new: now } = this.#tokens;
    const alignment = this.#alignment;
    const mostlyKept = (side: Side) =>
      this.excerpts[side].lines.map((_, place) => {
        const tokens = this.#tokensOn(side, place);
        const staying = tokens.filter((token) => this.#partners.has(token) || isSameCode(token));
        return sizeOf(staying) >= LEAST_KEPT_OF_LINE * sizeOf(tokens);
      });
    const [isOldKept, isNewKept] = [mostlyKept('old'), mostlyKept('new')];

    const stretches: Stretch[] = [];
    alignment.forEach((partner, nth) => {
      if (partner === UNPAIRED) return;
      const [oldPlace, newPlace] = [old[nth].place, now[partner].place];
      if (!isOldKept[oldPlace] && !isNewKept[newPlace]) return;
      const last = stretches[stretches.length - 1];
      const goesOn = last && (oldPlace < last.oldEnd || newPlace < last.newEnd);
      if (goesOn) Object.assign(last, { oldEnd: oldPlace + 1, newEnd: newPlace + 1 });
      else stretches.push(onePair(oldPlace, newPlace));
    });
    return stretches.flatMap((stretch) => this.#edited(stretch, alignment));
  }

  #equal({ oldStart, oldEnd, newStart, newEnd }: Stretch): Found[] {
    const { old, new: now } = sliced(this.excerpts, { oldStart, oldEnd, newStart, newEnd });
    const [oldInk, newInk] = [old, now].map(({ file, lines }) => lines.map((line) => ink(file.textOf(line))));
    return Array.from(alignEqualTexts(oldInk, newInk)).flatMap((partner, nth): Found[] => {
      const [oldPlace, newPlace] = [oldStart + nth, newStart + partner];
      if (partner === UNPAIRED || !isSame(this.excerpts, oldPlace, newPlace, this.isLiteral)) return [];
      return [[onePair(oldPlace, newPlace), sameGroup(this.excerpts, oldPlace, newPlace)]];
    });
  }

  /** Lines that are alike. As many old lines as new ones are first tried in step. */
  #similar({ oldStart, oldEnd, newStart, newEnd }: Stretch): Found[] {
    const count = (oldEnd - oldStart) * (newEnd - newStart);
    if (oldEnd - oldStart === newEnd - newStart) {
      const inStep = range(0, oldEnd - oldStart).flatMap((nth) => this.#paired(oldStart + nth, newStart + nth));
      if (inStep.length === oldEnd - oldStart) return inStep;
    }
    if (count === 0 || count > MAX_COMPARED_LINES) return [];
    const candidates = range(newStart, newEnd).flatMap((now) =>
      range(oldStart, oldEnd)
        .reverse()
        .map((old) => ({ old, now, share: similarity(this.#tokensOn('old', old), this.#tokensOn('new', now)) }))
        .filter(({ share }) => share >= LEAST_SIMILARITY),
    );
    const series = Int32Array.from(candidates, ({ old }) => old);
    keepInOrder(series, (nth) => candidates[nth].share);
    return candidates.flatMap(({ old, now }, nth) => (series[nth] === UNPAIRED ? [] : this.#paired(old, now)));
  }

  /** Two lines as versions of each other, unless a word of one is kept on a third line: it would be marked as changed. */
  #paired(oldPlace: number, newPlace: number): Found[] {
    const strays = (tokens: Token[], place: number) =>
      tokens.some((token) => (this.#partners.get(token)?.place ?? place) !== place && isWord(token));
    if (strays(this.#tokensOn('old', oldPlace), newPlace) || strays(this.#tokensOn('new', newPlace), oldPlace))
      return [];
    return this.#edited(onePair(oldPlace, newPlace));
  }

  /** The stretch as one group, if it reads well so. `known` pairs tokens of the whole gap. */
  #edited(stretch: Stretch, known?: Alignment): Found[] {
    const { oldStart, oldEnd, newStart, newEnd } = stretch;
    const [old, now] = [this.#tokensOn('old', oldStart, oldEnd), this.#tokensOn('new', newStart, newEnd)];
    const alignment = Int32Array.from(old, (_, nth) => {
      const partner = (known?.[this.#firstToken.old[oldStart] + nth] ?? UNPAIRED) - this.#firstToken.new[newStart];
      return partner >= 0 && partner < now.length ? partner : UNPAIRED;
    });
    const diff = diffTokens(old, now, alignment);
    if (!diff) return [];
    return [[stretch, { type: 'edited', lines: sliced(this.excerpts, stretch), diff }]];
  }
}

/** Among lines that are new as a whole, the marks of a poor pair would suggest that only they have changed. */
function isFaint(group: LineGroup): boolean {
  if (group.type !== 'edited' || group.diff.share >= LEAST_KEPT_AMID_REWRITE) return false;
  const isOnePair = group.lines.old.lines.length === 1 && group.lines.new.lines.length === 1;
  if (isOnePair && group.diff.isWrapped && group.diff.kept >= FEWEST_WRAPPED_CHARACTERS) return false;
  // Where the edits are hidden or folded, the pair must stay, to show that the rest of its text is no news.
  return group.diff.differences.some((each) => [...each.old, ...each.new].some(({ mark }) => mark?.isNews !== false));
}

/** The share of two lines' characters that lie in tokens which both have. */
function similarity(old: readonly Token[], now: readonly Token[]): number {
  const counts = new Map<string, number>();
  for (const { key } of old) counts.set(key, (counts.get(key) ?? 0) + 1);
  const shared = now.filter(({ key }) => {
    const count = counts.get(key) ?? 0;
    return count > 0 && counts.set(key, count - 1);
  });
  const [common, oldSize, newSize] = [shared, old, now].map(sizeOf);
  const share = (2 * common) / (oldSize + newSize || 1);
  const isWrapped = common >= FEWEST_WRAPPED_CHARACTERS && common === Math.min(oldSize, newSize);
  return isWrapped ? Math.max(share, LEAST_SIMILARITY) : share;
}
