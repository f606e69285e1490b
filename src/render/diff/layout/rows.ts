import { flatMap } from '../../../collections/arrays.ts';
import { cached } from '../../../collections/cached.ts';
import { SIDES, type Side } from '../../../collections/sides.ts';
import { shownLines } from '../../notebook/rendition.ts';
import { DEFAULT_CONTEXT } from '../options.ts';
import { foldedMoveText, moveLabel, staysInFile, warningText } from '../phrases.ts';
import {
  type FileReview,
  isConflict,
  isDeclaration,
  isFoldedFile,
  MAX_WARNINGS,
  type Relocation,
  type Review,
} from '../review.ts';
import type { Excerpts } from './excerpt.ts';
import { withoutFarLines } from './far-lines.ts';
import { rowsOfGroup, withPlainSigns } from './group-rows.ts';
import { withLabels } from './labels.ts';
import { diffLines } from './line-diff.ts';
import { type FileLines, lastLineOf, numbersOf } from './marked-file.ts';
import { MarkedFiles } from './marked-files.ts';
import { MovedBlocks } from './moved-blocks.ts';
import { Nesting } from './nesting.ts';
import { excerptsOf, type MovedBlock, type Region } from './region.ts';
import { type CodeRow, type FoldRow, type Line, lineAt, linesOf, oneSidedRow, type Row } from './row.ts';

const MOVE_SIGNS = { old: '<', new: '>' } as const;

/** A warning stands under a move of up to this many lines, and under the first line of a longer one. */
const MAX_WARNED_BELOW_LENGTH = 8;

/** Lays out the files of a review as rows. */
export class Layout {
  readonly #files: MarkedFiles;
  readonly #blocks: MovedBlocks;
  readonly #nesting: Nesting;
  readonly #rowsOfBlocks = new Map<MovedBlock, Row[]>();
  #labelCount = 0;

  /** A page has room for every line and every warning. A terminal's rows skip what no hunk can reach. */
  constructor(
    readonly review: Review,
    private readonly medium: 'terminal' | 'page',
  ) {
    const mostWarnings = medium === 'page' ? undefined : MAX_WARNINGS;
    this.#nesting = new Nesting(review.comparison.matching);
    this.#files = new MarkedFiles(review);
    this.#blocks = new MovedBlocks(this.#files, (file) => medium === 'page' || !isFoldedFile(review, file));
    for (const item of review.items.filter(isConflict).slice(0, mostWarnings)) this.#warn(item as Relocation);
  }

  rowsOf({ compared }: FileReview): Row[] {
    if (!compared.oldFile && !compared.newFile) return [];
    const region = this.#files.regionOf(compared);
    const rows = this.#rowsOf(region);
    for (const side of SIDES) region[side]?.file.release();
    if (!compared.isContext) return rows;
    const isMoved = (row: Row) => row.type !== 'code' || linesOf(row).some(({ sign }) => sign === '<' || sign === '>');
    return rows.map((row) => (isMoved(row) ? row : { ...row, isNews: false, items: [] }));
  }

  #warn(item: Relocation): void {
    const span = item.report.new;
    const line = lastLineOf(span) - span.line < MAX_WARNED_BELOW_LENGTH ? lastLineOf(span) : span.line;
    this.#files.of('new', span).remark(line, { item, text: warningText(item), isWarning: true });
  }

  #rowsOf(region: Region): Row[] {
    const blocks = { old: this.#blocks.inside(region, 'old'), new: this.#blocks.inside(region, 'new') };
    const isLiteral = this.review.options.showFormatting === true && !region.item;
    const groups = diffLines(
      this.#withinReach(excerptsOf(this.review.comparison.matching, region, blocks), region),
      isLiteral,
    );
    const staying = withPlainSigns(flatMap(groups, (group) => rowsOfGroup(group, this.#nesting, isLiteral)));

    const rows: Row[] = [];
    const waiting = { old: blocks.old.toReversed(), new: blocks.new.toReversed() };
    const addBlocksAbove = (side: Side, line: number) => {
      const left = waiting[side];
      while (left.length && left[left.length - 1][side].first < line) {
        for (const row of this.#endOf(left.pop() as MovedBlock, side)) rows.push(row);
      }
    };
    let nextOld = region.old?.first ?? 0;
    for (const row of staying) {
      // What left comes before the new lines that took its place.
      addBlocksAbove('old', row.old?.number ?? nextOld + 1);
      addBlocksAbove('new', row.new?.number ?? 0);
      if (row.old) nextOld = row.old.number + 1;
      rows.push(row);
      if (row.old) addNotes(rows, row.old);
      if (row.new) addNotes(rows, row.new);
    }
    for (const side of SIDES) addBlocksAbove(side, Number.POSITIVE_INFINITY);
    return withLabels(rows, this.review);
  }

  #withinReach(excerpts: Excerpts, region: Region): Excerpts {
    const { context = DEFAULT_CONTEXT, functionContext } = this.review.options;
    if (this.medium === 'page' || functionContext || region.item) return excerpts;
    return withoutFarLines(excerpts, context + 1, (file, line) => this.#nesting.isEnclosed(file, line));
  }

  /** The rows where a block left, or where it arrived. */
  #endOf(block: MovedBlock, side: Side): Row[] {
    const { item } = block;
    if (item.isShown) item.label ||= `M${++this.#labelCount}`;
    if (block.isFolded) return this.#foldOf(block, side);
    return flatMap(this.#inside(block), (row): Row[] => {
      const line = row.type === 'code' && row[side];
      if (!line) return [];
      const sign = line.isWhole && !line.file.isBlank(line.number) ? line.sign : MOVE_SIGNS[side];
      const label = line.number === block[side].first ? { text: moveLabel(block, side), item } : undefined;
      const rows: Row[] = [oneSidedRow({ ...line, sign, label }, true, [item, ...row.items])];
      addNotes(rows, line);
      return rows;
    });
  }

  #inside(block: MovedBlock): Row[] {
    return cached(this.#rowsOfBlocks, block, () => this.#rowsOf(block));
  }

  #foldOf(block: MovedBlock, side: Side): Row[] {
    const { item } = block;
    const rows = side === 'new' ? this.#inside(block) : plainRows(block.old);
    const isOwn = (row: Row) => row.type === 'note' && row.item === item;
    const inner = rows.filter((row) => !isOwn(row));
    const fold: FoldRow = {
      type: 'fold',
      [side]: block[side],
      sign: MOVE_SIGNS[side],
      text: foldedMoveText(
        this.review.comparison,
        block,
        side,
        inner.some((row) => row.isNews),
      ),
      rows: inner,
      block,
      isNews: item.isShown,
      items: [item],
      needsNoContext: !this.#isPlaceTelling(item, side),
    };
    return [fold, ...rows.filter(isOwn)];
  }

  /** A function may stand anywhere in its file. A statement runs where it arrives, and a chapter is read there. */
  #isPlaceTelling(item: Relocation, side: Side): boolean {
    const { comparison } = this.review;
    if (isConflict(item)) return true;
    const tree = comparison.matching.new;
    const { last } = item.edit.new;
    if (isDeclaration(comparison, item)) return tree.fileOf(last).language.profile.isReadInOrder === true;
    return staysInFile(item) || (side === 'new' && tree.parent[last] !== tree.fileOf(last).root);
  }
}

function addNotes(rows: Row[], { file, number }: Line): void {
  for (const remark of file.remarksOn(number))
    rows.push({ type: 'note', side: file.side, isNews: true, items: [remark.item], ...remark });
}

function plainRows(lines: FileLines): CodeRow[] {
  const { file } = lines;
  return shownLines(file.source, numbersOf(lines)).map((number) =>
    oneSidedRow(lineAt(file, number, MOVE_SIGNS[file.side]), false, []),
  );
}
