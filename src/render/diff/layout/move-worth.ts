import { lastAtMost, range } from '../../../collections/arrays.ts';
import { cached } from '../../../collections/cached.ts';
import { SIDES, type Side } from '../../../collections/sides.ts';
import type { Matching } from '../../../match/matching.ts';
import type { Node } from '../../../syntax/outline.ts';
import { Role } from '../../../syntax/roles.ts';
import { nodeAt } from '../../syntax.ts';
import { DEFAULT_CONTEXT } from '../options.ts';
import { staysInFile } from '../phrases.ts';
import { isConflict, isWritten, type Relocation } from '../review.ts';
import { withoutFarLines } from './far-lines.ts';
import { diffLines } from './line-diff.ts';
import type { LineGroup } from './line-group.ts';
import { type LinePair, pairLines } from './line-pairs.ts';
import { type FileLines, holds, lengthOf, numbersOf } from './marked-file.ts';
import { excerptsOf, type MovedBlock, type Region } from './region.ts';
import { isBalanced } from './tidy-gaps.ts';

/** With less in common than this share of the longer end, a move is easier to read as old lines and new lines. */
const MIN_KEPT_SHARE = 0.5;

/** Where a plain diff keeps this share of the lines in place, the rest are read as edits of them. */
const MAX_SHARE_IN_PLACE = 0.35;

/** Of up to three lines more must stay: two imports from one package have half their text in common by chance. */
const SHORT = { lines: 3, leastKeptShare: 0.75 };

/** A `break` or a `}` that turns up elsewhere is not worth a label. Out of sight, it takes twice as much. */
const MIN_MOVED_CHARACTERS = 8;

/** Ends that are further apart than this many lines are not on one screen. */
const NEARBY_LINES = 60;

export const isNear = (item: Relocation): boolean =>
  staysInFile(item) && Math.abs(item.report.old.line - item.report.new.line) <= NEARBY_LINES;

const textOf = ({ file, first, last }: FileLines): string =>
  file.source.text.slice(file.startOf(first), file.endOf(last));

const sizeOf = (lines: FileLines): number =>
  numbersOf(lines).reduce((sum, line) => sum + lines.file.nonSpaceLengthOf(line), 0);

/** It has a bracket or an `#if` without its end. */
function isFragment(lines: FileLines): boolean {
  const { file, first, last } = lines;
  const { conditionalLines } = file.parsed.language.profile;
  const count = (pattern: string) => textOf(lines).match(new RegExp(pattern, 'gm'))?.length;
  if (conditionalLines && count(conditionalLines.open) !== count(conditionalLines.close)) return true;
  const { tree } = file;
  const nodes = range(file.nodeOn(first), nodeAt(tree, file.parsed, file.endOf(last) - 1) + 1);
  const isCode = (node: Node) => tree.is(node, Role.Token) && !tree.is(tree.parent[node], Role.Comment | Role.String);
  return !isBalanced(nodes.flatMap((node) => (isCode(node) ? tree.text(node) : [])).join(''));
}

/** Of two equal lines nearby that both went or both came, nobody can tell which one moved. */
function hasEditedTwin({ file, first }: FileLines): boolean {
  const text = file.textOf(first).trim();
  return range(Math.max(1, first - NEARBY_LINES), first + NEARBY_LINES + 1).some(
    (line) =>
      line !== first && file.marksOn(line).some(({ item }) => isWritten(item)) && file.textOf(line).trim() === text,
  );
}

const sharedBy = (pairs: readonly LinePair[]): number => pairs.reduce((sum, pair) => sum + pair.shared, 0);

function keptIn(group: LineGroup): number {
  if (group.type === 'edited') return group.diff.kept;
  return group.type === 'same' ? group.lines.new.file.nonSpaceLengthOf(group.lines.new.lines[0]) : 0;
}

/** The paired lines of a region, by their numbers. */
class PairedLines {
  readonly #numbers: Record<Side, number[]>;

  constructor(readonly pairs: readonly LinePair[]) {
    this.#numbers = { old: pairs.map((pair) => pair.old), new: pairs.map((pair) => pair.new) };
  }

  /** How many pairs have their line on one side at or above a line. */
  countUpTo(side: Side, line: number): number {
    return lastAtMost(this.#numbers[side], line) + 1;
  }

  within({ file: { side }, first, last }: FileLines): LinePair[] {
    return this.pairs.slice(this.countUpTo(side, first - 1), this.countUpTo(side, last));
  }
}

/** Weighs showing lines as a move against a plain diff of the places that they left and came to. */
export class MoveWorth {
  readonly #paired = new Map<Region, PairedLines>();

  constructor(private readonly matching: Matching) {}

  /** `around` has the region that each end lies in. */
  isWorthShowing(block: MovedBlock, around: Record<Side, Region>): boolean {
    const { item } = block;
    const size = Math.max(sizeOf(block.old), sizeOf(block.new));
    const inPlace = Math.max(...SIDES.map((side) => this.#sharedInPlace(block, side, around[side])));
    if (inPlace >= MAX_SHARE_IN_PLACE * size) return false;
    const shared = diffLines(excerptsOf(this.matching, block), false).reduce((sum, group) => sum + keptIn(group), 0);
    if (inPlace >= MAX_SHARE_IN_PLACE * shared) return false;
    if (!item.isShown || isConflict(item)) return !item.isShown || shared >= MIN_KEPT_SHARE * size;
    if (!block.isFolded && item.inner.some(isWritten) && !this.#passesEqualLine(block, around.new)) return false;
    if (!block.isFolded && SIDES.some((side) => isFragment(block[side]))) return false;
    if (lengthOf(block.new) === 1 && SIDES.some((side) => hasEditedTwin(block[side]))) return false;

    const isHarmless = item.edit.type === 'move' && item.edit.effect?.verdict === 'harmless';
    const fewest = isNear(item) ? (isHarmless ? 0 : MIN_MOVED_CHARACTERS) : 2 * MIN_MOVED_CHARACTERS;
    const share = lengthOf(block.new) <= SHORT.lines ? SHORT.leastKeptShare : MIN_KEPT_SHARE;
    return shared >= fewest && shared >= share * size;
  }

  /**
   * How many characters of one end a diff of its region keeps in order: with the other end, as for code that was
   * wrapped, or with equal lines that were there before.
   */
  #sharedInPlace(block: MovedBlock, side: Side, region: Region): number {
    const other = side === 'old' ? 'new' : 'old';
    const isOwn = (pair: LinePair) => region[other]?.file === block[other].file && holds(block[other], pair[other]);
    return sharedBy(
      this.#pairedIn(region)
        .within(block[side])
        .filter((pair) => pair.isEqual || isOwn(pair)),
    );
  }

  /** A line that only changed places with other edited lines is just one more of them. */
  #passesEqualLine(block: MovedBlock, region: Region): boolean {
    if (region.old?.file !== block.old.file) return true;
    const paired = this.#pairedIn(region);
    const [from, to] = SIDES.map((side) => paired.countUpTo(side, block[side].first)).sort((a, b) => a - b);
    for (let nth = from; nth < to; nth++) {
      const { isEqual, shared } = paired.pairs[nth];
      if (isEqual && shared >= MIN_MOVED_CHARACTERS) return true;
    }
    return false;
  }

  #pairedIn(region: Region): PairedLines {
    return cached(this.#paired, region, () => {
      const all = excerptsOf(this.matching, region);
      const excerpts = region.item ? all : withoutFarLines(all, DEFAULT_CONTEXT);
      const numbered = ({ old, new: now, shared, isEqual }: LinePair) => ({
        old: excerpts.old.lines[old],
        new: excerpts.new.lines[now],
        shared,
        isEqual,
      });
      return new PairedLines(pairLines(excerpts).map(numbered));
    });
  }
}
