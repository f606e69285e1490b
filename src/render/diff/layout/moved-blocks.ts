import { cached } from '../../../text/cached.ts';
import { ink } from '../../../text/characters.ts';
import { append, range } from '../../../text/sequence.ts';
import { lastAtMost } from '../../../text/source.ts';
import { staysInFile } from '../phrases.ts';
import { isConflict, isDeclaration, isRelocation, isWritten, type Relocation } from '../review.ts';
import type { Excerpts } from './excerpt.ts';
import { pairLines } from './line-pairs.ts';
import { holds, type LineRange, lengthOf, type MarkedFile, SIDES, type Side } from './marked-file.ts';
import type { MarkedFiles } from './marked-files.ts';

/** Old lines and new lines that are compared with each other: those of a file, or of code that moved. */
export interface Region extends Partial<Record<Side, LineRange>> {
  readonly item?: Relocation;
}

/** Whole lines that are shown as having left one place and arrived at another. */
export interface MovedBlock extends Record<Side, LineRange> {
  readonly item: Relocation;
  /** Each end is one row that names the code, and not the code itself. */
  readonly isFolded: boolean;
}

/** With less in common than this share of the longer end, a move is easier to read as old lines and new lines. */
const LEAST_KEPT_SHARE = 0.5;

/** Of a few lines more must stay: two imports from one package have half their text in common by chance. */
const LEAST_KEPT_OF_SHORT = 0.75;

/** A `break` or a `}` that turns up elsewhere is not worth a label. Out of sight, it takes twice as much. */
const FEWEST_MOVED_CHARACTERS = 8;

/** Ends that are further apart than this many lines are not on one screen. */
const NEARBY_LINES = 60;

/** The longest move that is shown in full at both ends. */
const LONGEST_UNFOLDED = {
  /** What it holds is the reason for the conflict. */
  conflict: 40,
  /** The hunk for its edits would show most of it anyway, and out of its place. */
  edited: 12,
  near: 8,
  /** Also for a declaration, which its name stands for. */
  distant: 3,
};

/** A method may move within a class that moved. What moves within that method is shown as plain edits. */
const DEEPEST_BLOCK = 2;

/** The moves that are shown as such. The others stay in their place, or are shown as lines that went and came. */
export class MovedBlocks {
  /** For each line of a file, the blocks that hold it. */
  readonly #byLine = new Map<MarkedFile, Map<number, MovedBlock[]>>();
  readonly #pairs = new Map<Region, Record<Side | 'shared', number[]>>();

  constructor(private readonly files: MarkedFiles) {
    const { items, comparison } = files.review;
    const moves = items
      .filter(isRelocation)
      .filter((item) => item.edit.type === 'move' && item.outer?.edit.type !== 'copy');
    moves.sort((a, b) => a.edit.new.first - b.edit.new.first || b.edit.new.last - a.edit.new.last);
    const regions = new Map(comparison.files.map(({ report }) => [report.newPath, regionOfFile(files, report)]));
    for (const item of moves) {
      const [old, now] = SIDES.map((side) => files.of(side, item.report[side]).wholeLines(item.report[side]));
      if (!old || !now) continue;
      const around = this.#at(now.file, now.first);
      const block = { item, old, new: now, isFolded: this.#isFolded(item, old, now) };
      const outer = around[around.length - 1] ?? regions.get(item.report.new.path);
      if (around.length < DEEPEST_BLOCK && this.#fits(block) && this.#isWorthShowing(block, outer)) this.#add(block);
    }
  }

  /** The outermost blocks that leave a region's old lines, or arrive in its new ones, in order. */
  inside(region: Region, side: Side): MovedBlock[] {
    const lines = region[side];
    const blocks: MovedBlock[] = [];
    for (let line = lines?.first ?? 0; lines && this.#byLine.has(lines.file) && line <= lines.last; line++) {
      const inner = this.#at(lines.file, line).filter((block) => block !== region && contains(lines, block[side]));
      const [outermost] = inner.sort((a, b) => lengthOf(b[side]) - lengthOf(a[side]));
      if (!outermost) continue;
      blocks.push(outermost);
      line = outermost[side].last;
    }
    return blocks;
  }

  /** The lines of a region, but for those of the blocks `without`. */
  excerptsOf(region: Region, without: Record<Side, readonly MovedBlock[]> = { old: [], new: [] }): Excerpts {
    const [old, now] = SIDES.map((side) => {
      const skipped = new Set(without[side].flatMap((block) => numbersOf(block[side])));
      const lines = region[side] ? numbersOf(region[side]).filter((line) => !skipped.has(line)) : [];
      return { file: (region[side] ?? region.old ?? region.new)?.file as MarkedFile, lines, within: region.item };
    });
    return { matching: this.files.review.comparison.matching, old, new: now };
  }

  #at(file: MarkedFile, line: number): readonly MovedBlock[] {
    return this.#byLine.get(file)?.get(line) ?? [];
  }

  #add(block: MovedBlock): void {
    for (const side of SIDES) {
      const byLine = cached(this.#byLine, block[side].file, () => new Map());
      for (const line of numbersOf(block[side])) append(byLine, line, block);
    }
  }

  #isFolded(item: Relocation, old: LineRange, now: LineRange): boolean {
    if (!item.isShown) return true;
    if (this.files.review.options.fold === false) return false;
    const length = Math.max(lengthOf(old), lengthOf(now));
    if (isConflict(item)) return length > LONGEST_UNFOLDED.conflict;
    if (item.inner.some(isWritten) && staysInFile(item)) return length > LONGEST_UNFOLDED.edited;
    const isNamed = isDeclaration(this.files.review.comparison, item);
    return length > LONGEST_UNFOLDED[isNear(item) && !isNamed ? 'near' : 'distant'];
  }

  /** Blocks may share lines only where one lies inside another that is folded. */
  #fits(block: MovedBlock): boolean {
    return SIDES.every((side) => {
      const lines = block[side];
      const others = new Set(numbersOf(lines).flatMap((line) => this.#at(lines.file, line)));
      const nests = (outer: MovedBlock, inner: MovedBlock) =>
        outer.isFolded && contains(outer[side], inner[side]) && lengthOf(outer[side]) > lengthOf(inner[side]);
      return [...others].every((other) => nests(other, block) || nests(block, other));
    });
  }

  #isWorthShowing(block: MovedBlock, outer: Region): boolean {
    const sharedInPlace = this.#sharedInPlace(block, outer);
    const size = Math.max(...SIDES.map((side) => inkOf(block[side])));
    if (sharedInPlace >= LEAST_KEPT_SHARE * size) return false;
    const shared = this.#pairsOf(block).shared.reduce((sum, each) => sum + each, 0);
    if (sharedInPlace >= LEAST_KEPT_SHARE * shared) return false;
    const { item } = block;
    const isJudged = item.edit.type === 'move' && (item.edit.effect?.verdict ?? 'unknown') !== 'unknown';
    const fewest = isNear(item) ? (isJudged ? 0 : FEWEST_MOVED_CHARACTERS) : 2 * FEWEST_MOVED_CHARACTERS;
    const share =
      lengthOf(block.new) <= LONGEST_UNFOLDED.distant && !isConflict(item) ? LEAST_KEPT_OF_SHORT : LEAST_KEPT_SHARE;
    return !item.isShown || (shared >= fewest && shared >= share * size);
  }

  /** How many characters of the block a diff of the region around it keeps in order, as with code that was wrapped. */
  #sharedInPlace(block: MovedBlock, outer: Region): number {
    if (outer.old?.file !== block.old.file) return 0;
    const pairs = this.#pairsOf(outer);
    let shared = 0;
    for (let nth = lastAtMost(pairs.new, block.new.last); nth >= 0 && holds(block.new, pairs.new[nth]); nth--) {
      if (holds(block.old, pairs.old[nth])) shared += pairs.shared[nth];
    }
    return shared;
  }

  /** The paired lines of a region, by their numbers. */
  #pairsOf(region: Region): Record<Side | 'shared', number[]> {
    return cached(this.#pairs, region, () => {
      const excerpts = this.excerptsOf(region);
      const pairs = pairLines(excerpts);
      const [old, now] = SIDES.map((side) => pairs.map((pair) => excerpts[side].lines[pair[side]]));
      return { old, new: now, shared: pairs.map((pair) => pair.shared) };
    });
  }
}

export function regionOfFile(files: MarkedFiles, paths: { oldPath: string | null; newPath: string | null }): Region {
  return { old: files.at('old', paths.oldPath)?.allLines, new: files.at('new', paths.newPath)?.allLines };
}

export const numbersOf = ({ first, last }: LineRange): number[] => range(first, last + 1);

const contains = (outer: LineRange, inner: LineRange): boolean => holds(outer, inner.first) && holds(outer, inner.last);

const inkOf = ({ file, first, last }: LineRange): number =>
  ink(file.source.text.slice(file.startOf(first), file.endOf(last))).length;

const isNear = (item: Relocation): boolean =>
  staysInFile(item) && Math.abs(item.report.old.line - item.report.new.line) <= NEARBY_LINES;
