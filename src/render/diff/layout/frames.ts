import type { ComparedFile } from '../../../compare/comparison.ts';
import type { Copy, Move } from '../../../edits/edit.ts';
import type { Node } from '../../../syntax/outline.ts';
import { lastAtMost, type Span } from '../../../text/source.ts';
import { DEFAULT_CONTEXT } from '../options.ts';
import { arrivalRemark, departureRemark, nestingRemark, staysInFile } from '../phrases.ts';
import { isConflict, isRelocation, type Relocation } from '../review.ts';
import { copiedLinks, type Extent, heaviestChain, type Link, matchedLinks } from './line-links.ts';
import { lastLineOf, type Marking, type Sheet } from './sheet.ts';
import type { Sheets } from './sheets.ts';

/** Old lines and new lines that are set side by side: those of a file, or of code that was moved or copied. */
export interface Frame {
  readonly item?: Relocation;
  readonly old?: Extent;
  readonly new?: Extent;
  readonly chain: readonly Link[];
  readonly chainedOldLines: readonly number[];
  /** The moves that have a link in the chain. */
  readonly chainedMoves: ReadonlySet<Move | Copy | undefined>;
  /** The frames directly inside, by their first new line. */
  readonly arrivals: Map<number, Frame>;
  /** Moves that changed the nesting and not the order, by each of their new lines. */
  readonly inPlace: Map<number, Relocation>;
}

/** Tokens that moved no further are seen at both ends at a glance, and need no note. */
const NEARBY_LINES = 5;

/**
 * Decides how each move is shown. Whole lines that came from elsewhere get a frame; whole lines that kept their order
 * stay in place; less than a line is marked where it stands.
 */
export class Frames {
  readonly #files = new Map<ComparedFile, Frame>();
  readonly #departures = new Map<Sheet, Map<number, Frame>>();
  readonly #moves = new Map<Node, Move>();

  constructor(readonly sheets: Sheets) {
    const relocations = sheets.review.items.filter(isRelocation);
    relocations.sort((a, b) => a.edit.new.first - b.edit.new.first || b.edit.new.last - a.edit.new.last);
    for (const { edit } of relocations) if (edit.type === 'move') this.#moves.set(edit.new.first, edit);

    const byNewPath = new Map(sheets.review.comparison.files.map((file) => [file.report.newPath, file]));
    const open: Frame[] = [];
    for (const item of relocations) {
      while (open.length > 0 && !holds(open[open.length - 1], item.report.new)) open.pop();
      const outer = open[open.length - 1] ?? this.ofFile(byNewPath.get(item.report.new.path) as ComparedFile);
      const frame = this.#place(item, outer);
      if (frame) open.push(frame);
    }
  }

  ofFile(file: ComparedFile): Frame {
    if (!this.#files.has(file)) this.#files.set(file, this.#frameFile(file));
    return this.#files.get(file) as Frame;
  }

  /** The frame of the moved code that began at an old line. */
  departureAt(sheet: Sheet, line: number): Frame | undefined {
    return this.#departures.get(sheet)?.get(line);
  }

  #frameFile({ report }: ComparedFile): Frame {
    const oldSheet = this.sheets.ofFile('old', report.oldPath);
    const newSheet = this.sheets.ofFile('new', report.newPath);
    const { options, comparison } = this.sheets.review;
    const margin = (options.context ?? DEFAULT_CONTEXT) + 1;
    const [head, tail] = oldSheet && newSheet ? untouchedEnds(oldSheet, newSheet, margin) : [0, 0];
    const extentOf = (sheet?: Sheet) => sheet && { sheet, first: head + 1, last: sheet.lineCount - tail };
    const [old, now] = [extentOf(oldSheet), extentOf(newSheet)];
    const whole = now && { first: now.sheet.file.root, last: now.sheet.file.root };
    const links = old && now && whole ? matchedLinks(comparison.matching, old, now, whole, this.#moves) : [];
    return frameOf(old, now, links);
  }

  #place(item: Relocation, outer: Frame): Frame | undefined {
    const { edit, report } = item;
    const keepsOrder = outer.chainedMoves.has(edit);
    const oldSheet = this.sheets.of(item, 'old', report.old);
    const newSheet = this.sheets.of(item, 'new', report.new);
    const oldLines = oldSheet.wholeLines(report.old);
    const newLines = newSheet.wholeLines(report.new);
    const marking: Marking = { item, kind: item.isShown ? 'moved' : 'ignored', leads: item.isShown };
    if (!oldLines || !newLines || (!keepsOrder && this.departureAt(oldSheet, oldLines.first))) {
      this.#markTokens(item, outer, oldSheet, newSheet, marking);
      return undefined;
    }
    oldSheet.mark(report.old, marking, oldLines);
    newSheet.mark(report.new, marking, newLines);
    if (keepsOrder) {
      for (let line = newLines.first; line <= newLines.last; line++) outer.inPlace.set(line, item);
      if (
        isConflict(item) ||
        (item.isShown && !isChangedAbove(oldSheet, report.old) && !isChangedAbove(newSheet, report.new))
      ) {
        this.sheets.label(item);
        newSheet.remark(report.new.line, nestingRemark(item));
      }
      return undefined;
    }

    const old = { sheet: oldSheet, ...oldLines };
    const now = { sheet: newSheet, ...newLines };
    const { matching } = this.sheets.review.comparison;
    const links =
      edit.type === 'copy'
        ? copiedLinks(old, now, edit.leaves)
        : matchedLinks(matching, old, now, edit.new, this.#moves, edit);
    if (item.isShown) this.sheets.label(item);
    const frame = { item, ...frameOf(old, now, links) };
    outer.arrivals.set(now.first, frame);
    if (edit.type === 'move') {
      this.#departures.set(oldSheet, (this.#departures.get(oldSheet) ?? new Map()).set(old.first, frame));
    }
    return frame;
  }

  #markTokens(item: Relocation, outer: Frame, oldSheet: Sheet, newSheet: Sheet, marking: Marking): void {
    const { old, new: now } = item.report;
    oldSheet.mark(old, marking);
    newSheet.mark(now, marking);
    const isInSight = staysInFile(item) && Math.abs(lineAfterEdits(outer, old.line) - now.line) <= NEARBY_LINES;
    if (!item.isShown || (isInSight && !isConflict(item))) return;
    this.sheets.label(item);
    const { comparison } = this.sheets.review;
    const hasOtherEnd = item.edit.type === 'move' && !staysInFile(item);
    newSheet.remark(lastLineOf(now), { ...arrivalRemark(comparison, item), hasOtherEnd });
    if (hasOtherEnd) oldSheet.remark(lastLineOf(old), { ...departureRemark(comparison, item), hasOtherEnd });
  }
}

function frameOf(old: Extent | undefined, now: Extent | undefined, links: Link[]): Frame {
  const chain = old ? heaviestChain(links, old) : [];
  const chainedOldLines = chain.map((link) => link.old);
  const chainedMoves = new Set(chain.map((link) => link.move));
  return { old, new: now, chain, chainedOldLines, chainedMoves, arrivals: new Map(), inPlace: new Map() };
}

function holds({ new: extent }: Frame, span: Span): boolean {
  return extent?.sheet.source.path === span.path && extent.first <= span.line && span.line <= extent.last;
}

/** An `if` that came or went on the line above tells why code stands deeper; without it, a note must. */
const isChangedAbove = (sheet: Sheet, { line }: Span): boolean =>
  sheet.marksOn(line - 1).some((mark) => mark.marking.leads);

/** About where an old line is found in the new file. */
function lineAfterEdits({ chain, chainedOldLines }: Frame, oldLine: number): number {
  const above = chain[lastAtMost(chainedOldLines, oldLine)];
  return above ? above.new + oldLine - above.old : oldLine;
}

/** How many lines at the start and at the end are the same on both sides, and further than `margin` from any edit. */
function untouchedEnds(old: Sheet, now: Sheet, margin: number): [number, number] {
  const shorter = Math.min(old.lineCount, now.lineCount);
  const most = (lines: number) => Math.max(0, Math.min(shorter, lines));
  let head = most(Math.min(old.touched.first, now.touched.first) - 1);
  let tail = most(Math.min(old.lineCount - old.touched.last, now.lineCount - now.touched.last));
  const headOf = (sheet: Sheet) => sheet.source.text.slice(0, sheet.startOf(head + 1));
  const tailOf = (sheet: Sheet) => sheet.source.text.slice(sheet.startOf(sheet.lineCount - tail + 1));
  if (headOf(old) !== headOf(now)) head = 0;
  tail = Math.min(tail, shorter - head);
  if (tailOf(old) !== tailOf(now)) tail = 0;
  return [most(head - margin), most(tail - margin)];
}
