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
import { isWritten } from '../review.ts';
import { diffTokens, isSameCode, sizeOf, type TokenDiff } from './differences.ts';
import { type Excerpts, indentOf, marksOn, sliced } from './excerpt.ts';
import { pairLines } from './line-pairs.ts';
import type { Mark, Side } from './marked-file.ts';
import { alignMatched, type Token, tokensOf } from './tokens.ts';

/** Old lines and the new lines that stand in their place. */
export type LineGroup =
  /** One line on each side, with the same tokens. */
  | { readonly type: 'same'; readonly lines: Excerpts }
  /** Lines of which most stays, though it may be broken into lines otherwise. */
  | { readonly type: 'edited'; readonly lines: Excerpts; readonly diff: TokenDiff }
  /** Lines that went and lines that came, with little in common. Either side may be empty. */
  | { readonly type: 'rewritten'; readonly lines: Excerpts };

/** A line holds on to the lines that its tokens went to if this share of it is among them. */
const LEAST_KEPT_OF_LINE = 0.5;

/** Lines that the matching left apart are paired if they have this share of their text in common. */
const LEAST_SIMILARITY = 0.6;

/** That compares every old line of a rewritten stretch with every new one, up to this many pairs. */
const MAX_COMPARED_LINES = 2500;

/** Next to rewritten lines, a group keeps its marks only if this share of it stays. */
const LEAST_KEPT_AMID_REWRITE = 0.55;

/** A stretch of up to this many lines is also tried as one group, which wins if this many times as much stays. */
const MAX_REFLOWED_LINES = 12;
const REFLOW_GAIN = 1.25;

/**
 * A diff of the lines: every line of both excerpts is in one group, and the groups are in order on both sides.
 * With `isLiteral`, formatting is a difference like any other.
 */
export function groupLines(excerpts: Excerpts, isLiteral: boolean): LineGroup[] {
  const anchors = pairLines(excerpts).filter((pair) => pair.isEqual && isSame(excerpts, pair.old, pair.new, isLiteral));
  return around(
    whole(excerpts.old.lines, excerpts.new.lines),
    anchors.map((pair) => [onePair(pair.old, pair.new), sameGroup(excerpts, pair.old, pair.new)]),
    (gap) => new Gap(sliced(excerpts, gap), isLiteral).groups(),
  );
}

/** Of two lines that differ at most in white space, whether that has no meaning but for indentation. */
function isSame({ old, new: now }: Excerpts, oldPlace: number, newPlace: number, isLiteral: boolean): boolean {
  const [oldLine, newLine] = [old.lines[oldPlace], now.lines[newPlace]];
  const [oldText, newText] = [old.file.textOf(oldLine), now.file.textOf(newLine)];
  if (oldText === newText) return true;
  if (isLiteral) return false;
  if (oldText.trimStart() === newText.trimStart() && indentOf(old, oldLine) !== indentOf(now, newLine)) return true;
  const isEdit = ({ item }: Mark) => item.isShown && isWritten(item);
  return !marksOn(old, oldLine).some(isEdit) && !marksOn(now, newLine).some(isEdit);
}

const onePair = (old: number, now: number): Stretch => ({
  oldStart: old,
  oldEnd: old + 1,
  newStart: now,
  newEnd: now + 1,
});

const sameGroup = (excerpts: Excerpts, old: number, now: number): LineGroup => ({
  type: 'same',
  lines: sliced(excerpts, onePair(old, now)),
});

type Found = readonly [Stretch, LineGroup];

/** The groups that were found in a stretch, with what `fill` makes of the lines between them. */
function around(within: Stretch, found: readonly Found[], fill: (gap: Stretch) => LineGroup[]): LineGroup[] {
  let { oldStart, newStart } = within;
  const fillUpTo = (oldEnd: number, newEnd: number) =>
    oldStart < oldEnd || newStart < newEnd ? fill({ oldStart, oldEnd, newStart, newEnd }) : [];
  const groups = found.flatMap(([stretch, group]) => {
    const before = fillUpTo(stretch.oldStart, stretch.newStart);
    [oldStart, newStart] = [stretch.oldEnd, stretch.newEnd];
    return [...before, group];
  });
  return groups.concat(fillUpTo(within.oldEnd, within.newEnd));
}

/** The lines between two that are the same. Each way to group them gets what the one before it left over. */
class Gap {
  readonly #tokens: Record<Side, Token[]>;
  /** For each line, and for the end, how many tokens come before it. */
  readonly #firstToken: Record<Side, number[]>;

  constructor(
    private readonly excerpts: Excerpts,
    private readonly isLiteral: boolean,
  ) {
    const hasBoth = excerpts.old.lines.length > 0 && excerpts.new.lines.length > 0;
    const tokens = (side: Side) => (hasBoth ? tokensOf(excerpts[side], isLiteral) : []);
    this.#tokens = { old: tokens('old'), new: tokens('new') };
    this.#firstToken = { old: this.#firstTokens('old'), new: this.#firstTokens('new') };
  }

  groups(): LineGroup[] {
    const { old, new: now } = this.excerpts;
    const all = whole(old.lines, now.lines);
    const groups = around(all, this.#matched(), (unmatched) =>
      around(unmatched, this.#equal(unmatched), (unequal) =>
        around(unequal, this.#similar(unequal), (rest) => [{ type: 'rewritten', lines: sliced(this.excerpts, rest) }]),
      ),
    );
    if (!groups.some(hasRewrittenText)) return groups;
    const asOne = this.#asOne(all, groups);
    return asOne
      ? [asOne]
      : groups.map((group) => (isFaint(group) ? { type: 'rewritten', lines: group.lines } : group));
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
    const alignment = alignMatched(this.excerpts, old, now);
    const kept = new Set(
      old.flatMap((token, nth) => (alignment[nth] === UNPAIRED ? [] : [token, now[alignment[nth]]])),
    );
    const mostlyKept = (side: Side) =>
      this.excerpts[side].lines.map((_, place) => {
        const tokens = this.#tokensOn(side, place);
        const staying = tokens.filter((token) => kept.has(token) || isSameCode(token));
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

  #similar({ oldStart, oldEnd, newStart, newEnd }: Stretch): Found[] {
    const count = (oldEnd - oldStart) * (newEnd - newStart);
    if (count === 1) return this.#edited({ oldStart, oldEnd, newStart, newEnd });
    if (count === 0 || count > MAX_COMPARED_LINES) return [];
    const candidates = range(newStart, newEnd).flatMap((now) =>
      range(oldStart, oldEnd)
        .reverse()
        .map((old) => ({ old, now, share: similarity(this.#tokensOn('old', old), this.#tokensOn('new', now)) }))
        .filter(({ share }) => share >= LEAST_SIMILARITY),
    );
    const series = Int32Array.from(candidates, ({ old }) => old);
    keepInOrder(series, (nth) => candidates[nth].share);
    return candidates.flatMap(({ old, now }, nth) => (series[nth] === UNPAIRED ? [] : this.#edited(onePair(old, now))));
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

const hasRewrittenText = ({ type, lines }: LineGroup): boolean =>
  type === 'rewritten' && [lines.old, lines.new].some(({ file, lines }) => !lines.every((line) => file.isBlank(line)));

/** Among lines that are new as a whole, the marks of a poor pair would suggest that only they have changed. */
const isFaint = (group: LineGroup): boolean => group.type === 'edited' && group.diff.share < LEAST_KEPT_AMID_REWRITE;

/** The share of two lines' characters that lie in tokens which both have. */
function similarity(old: readonly Token[], now: readonly Token[]): number {
  const counts = new Map<string, number>();
  for (const { key } of old) counts.set(key, (counts.get(key) ?? 0) + 1);
  const shared = now.filter(({ key }) => {
    const count = counts.get(key) ?? 0;
    return count > 0 && counts.set(key, count - 1);
  });
  return (2 * sizeOf(shared)) / (sizeOf(old) + sizeOf(now) || 1);
}
