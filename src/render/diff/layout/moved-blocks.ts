import { append, flatMap } from '../../../collections/arrays.ts';
import { cached } from '../../../collections/cached.ts';
import { SIDES, type Side } from '../../../collections/sides.ts';
import { staysInFile } from '../phrases.ts';
import { type FileReview, isConflict, isDeclaration, isRelocation, isWritten, type Relocation } from '../review.ts';
import { type FileLines, holds, lengthOf, type MarkedFile, numbersOf } from './marked-file.ts';
import type { MarkedFiles } from './marked-files.ts';
import { isNear, MoveWorth } from './move-worth.ts';
import type { MovedBlock, Region } from './region.ts';

/** The longest move that is shown in full at both ends. */
const MAX_UNFOLDED_LENGTH = {
  /** What it holds is the reason for the conflict. */
  conflict: 40,
  /** The hunk for its edits would show most of it anyway, and out of its place. */
  edited: 12,
  near: 8,
  /** Also for a declaration, which its name stands for. */
  distant: 3,
};

/** A method may move within a class that moved. What moves within that method is shown as plain edits. */
const MAX_BLOCK_DEPTH = 2;

/** The moves that are shown as such. The others stay in their place, or are shown as lines that went and came. */
export class MovedBlocks {
  /** For each line of a file, the blocks that hold it. */
  readonly #byLine = new Map<MarkedFile, Map<number, MovedBlock[]>>();

  constructor(
    private readonly files: MarkedFiles,
    isLaidOut: (file: FileReview) => boolean,
  ) {
    const { items, comparison } = files.review;
    const moves = items
      .filter(isRelocation)
      .filter((item) => item.edit.type === 'move' && item.outer?.edit.type !== 'copy')
      .filter((item) => isLaidOut(item.file) || !staysInFile(item));
    moves.sort((a, b) => a.edit.new.first - b.edit.new.first || b.edit.new.last - a.edit.new.last);
    const worth = new MoveWorth(comparison.matching);
    for (const item of moves) {
      const [old, now] = SIDES.map((side) => files.of(side, item.report[side]).wholeLines(item.report[side]));
      if (!old || !now || this.#at(now.file, now.first).length >= MAX_BLOCK_DEPTH) continue;
      const block = { item, old, new: now, isFolded: this.#isFolded(item, old, now) };
      const around = { old: this.#regionAround(old), new: this.#regionAround(now) };
      if (this.#fits(block) && worth.isWorthShowing(block, around)) this.#add(block);
    }
  }

  /** The outermost blocks that leave a region's old lines, or arrive in its new ones, in order. */
  inside(region: Region, side: Side): MovedBlock[] {
    const lines = region[side];
    const blocks: MovedBlock[] = [];
    const byLine = lines && this.#byLine.get(lines.file);
    for (let line = lines?.first ?? 0; lines && byLine && line <= lines.last; line++) {
      const inner = byLine.get(line)?.filter((block) => block !== region && contains(lines, block[side]));
      if (!inner?.length) continue;
      const [outermost] = inner.sort((a, b) => lengthOf(b[side]) - lengthOf(a[side]));
      blocks.push(outermost);
      line = outermost[side].last;
    }
    return blocks;
  }

  #at(file: MarkedFile, line: number): readonly MovedBlock[] {
    return this.#byLine.get(file)?.get(line) ?? [];
  }

  #regionAround(lines: FileLines): Region {
    const { file, first } = lines;
    return this.#at(file, first).findLast((block) => contains(block[file.side], lines)) ?? this.files.regionOf(file);
  }

  #add(block: MovedBlock): void {
    for (const side of SIDES) {
      const byLine = cached(this.#byLine, block[side].file, () => new Map());
      for (const line of numbersOf(block[side])) append(byLine, line, block);
    }
  }

  #isFolded(item: Relocation, old: FileLines, now: FileLines): boolean {
    if (!item.isShown) return true;
    if (this.files.review.options.fold === false) return false;
    const length = Math.max(lengthOf(old), lengthOf(now));
    if (isConflict(item)) return length > MAX_UNFOLDED_LENGTH.conflict;
    if (item.inner.some(isWritten) && staysInFile(item)) return length > MAX_UNFOLDED_LENGTH.edited;
    const isNamed = isDeclaration(this.files.review.comparison, item);
    return length > MAX_UNFOLDED_LENGTH[isNear(item) && !isNamed ? 'near' : 'distant'];
  }

  /** Blocks may share lines only where one lies inside another that is folded. */
  #fits(block: MovedBlock): boolean {
    return SIDES.every((side) => {
      const lines = block[side];
      const others = new Set(flatMap(numbersOf(lines), (line) => this.#at(lines.file, line)));
      const nests = (outer: MovedBlock, inner: MovedBlock) =>
        outer.isFolded && contains(outer[side], inner[side]) && lengthOf(outer[side]) > lengthOf(inner[side]);
      return [...others].every((other) => nests(other, block) || nests(block, other));
    });
  }
}

const contains = (outer: FileLines, inner: FileLines): boolean => holds(outer, inner.first) && holds(outer, inner.last);
